package org.splicebench.plugins.smoothing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.SpectrogramImage;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Sketch;
import org.splicebench.signal.Audio;

/**
 * The original, fusion-unit and smoothed LSF trajectories with α, and the spectrogram before and
 * after.
 */
final class RepairPlot extends Sketch {
  private static final double TOP_HZ = 4000;
  private static final double SPECTROGRAM_TOP_HZ = 5000;
  private static final int CAPTION = 16;

  private final SpectrogramImage spectrogram = new SpectrogramImage();
  private @Nullable RepairView view;

  RepairPlot(Consumer<Audio> play) {
    super("repair plot");
    setToolTipText("Click a spectrogram to hear it");
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            Optional.ofNullable(view)
                .ifPresent(
                    shown ->
                        play.accept(shown.excerpt(!box(1, 0, 0.5).contains(event.getPoint()))));
          }
        });
  }

  void setView(RepairView shown) {
    view = shown;
    repaint();
  }

  @Override
  public List<Data> data() {
    List<List<Object>> rows = new ArrayList<>();
    for (RepairView.Moment frame : view == null ? List.<RepairView.Moment>of() : view.frames()) {
      for (int j = 0; j < frame.original().size(); j++) {
        rows.add(
            List.of(
                frame.seconds(),
                j + 1,
                frame.original().get(j),
                frame.guide().isEmpty() ? "" : frame.guide().get(j),
                frame.smoothed().get(j),
                frame.alpha()));
      }
    }
    return List.of(
        new Data(
            "trajectories",
            List.of(
                "time_from_join_s", "lsf", "original_hz", "fusion_unit_hz", "smoothed_hz", "alpha"),
            rows));
  }

  @Override
  protected void draw(Graphics2D g) {
    RepairView shown = view;
    if (shown == null) {
      return;
    }
    Rectangle lsfs = box(0, 0, 0.82);
    Scale frequency = new Scale("LSF (kHz)", 0, TOP_HZ / 1000);
    int legend = lsfs.x;
    legend =
        paintLines(
            g,
            shown,
            lsfs,
            frequency,
            RepairView.Moment::original,
            Palette.tint(Palette.foreground(), 0.45),
            1,
            "Original",
            legend);
    legend =
        paintLines(
            g,
            shown,
            lsfs,
            frequency,
            RepairView.Moment::guide,
            Palette.series(1),
            1.2f,
            shown.treatment().region().filter(region -> region.guides().size() > 1).isPresent()
                ? "Fusion units' mean"
                : "Fusion unit",
            legend);
    paintLines(
        g,
        shown,
        lsfs,
        frequency,
        frame -> shown.treatment().region().isPresent() ? frame.smoothed() : List.of(),
        Palette.series(0),
        1.9f,
        "Smoothed",
        legend);
    paintFrame(g, shown, lsfs, frequency, false);
    Rectangle alphas = box(0, 0.82, 1);
    alphas.setBounds(
        alphas.x,
        lsfs.y + lsfs.height + 4,
        alphas.width,
        alphas.y + alphas.height - lsfs.y - lsfs.height - 4);
    Scale alpha = new Scale("α", 0, 1.05);
    paintLines(
        g,
        shown,
        alphas,
        alpha,
        frame -> List.of(1000 * frame.alpha()),
        Palette.series(2),
        1.5f,
        "",
        0);
    paintFrame(g, shown, alphas, alpha, true);
    paintSpectrogram(g, shown, false);
    paintSpectrogram(g, shown, true);
  }

  private void paintSpectrogram(Graphics2D g, RepairView shown, boolean after) {
    Rectangle box = box(1, after ? 0.5 : 0, after ? 1 : 0.5);
    double topHz = Math.min(SPECTROGRAM_TOP_HZ, shown.sound(after).rate() / 2.0);
    Graphics2D own = (Graphics2D) g.create(box.x, box.y, box.width, box.height);
    spectrogram.paint(
        own,
        shown.sound(after),
        shown.sound(false).peak(),
        0.005,
        new TimeAxis(
            shown.joinSeconds() + shown.startSeconds(),
            shown.joinSeconds() + shown.endSeconds(),
            box.width),
        topHz,
        box.height);
    own.dispose();
    g.setColor(Palette.foreground());
    g.drawString(after ? "After" : "Before", box.x, box.y - 3);
    paintFrame(g, shown, box, new Scale("Frequency (kHz)", 0, topHz / 1000), after);
  }

  /**
   * Draws values in thousandths of the scale, and their entry in the legend. Returns where the next
   * entry goes.
   */
  private static int paintLines(
      Graphics2D graphics,
      RepairView shown,
      Rectangle box,
      Scale scale,
      Function<RepairView.Moment, List<Double>> values,
      Color colour,
      float width,
      String name,
      int legend) {
    List<RepairView.Moment> frames =
        shown.frames().stream().filter(frame -> !values.apply(frame).isEmpty()).toList();
    if (frames.isEmpty()) {
      return legend;
    }
    TimeAxis axis = new TimeAxis(shown.startSeconds(), shown.endSeconds(), box.width);
    Graphics2D g = (Graphics2D) graphics.create(box.x, box.y, box.width, box.height);
    g.setColor(colour);
    g.setStroke(
        new BasicStroke(UIScale.scale(width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (int j = 0; j < values.apply(frames.get(0)).size(); j++) {
      Path2D line = new Path2D.Double();
      for (RepairView.Moment frame : frames) {
        double y = scale.y(values.apply(frame).get(j) / 1000, box.height);
        if (line.getCurrentPoint() == null) {
          line.moveTo(axis.x(frame.seconds()), y);
        } else {
          line.lineTo(axis.x(frame.seconds()), y);
        }
      }
      g.draw(line);
    }
    g.dispose();
    if (!name.isEmpty()) {
      graphics.setColor(colour);
      graphics.fillRect(legend, box.y - UIScale.scale(8), UIScale.scale(12), UIScale.scale(2));
      graphics.setColor(Palette.foreground());
      graphics.drawString(name, legend + UIScale.scale(15), box.y - 3);
    }
    return legend + graphics.getFontMetrics().stringWidth(name) + UIScale.scale(26);
  }

  private static void paintFrame(
      Graphics2D g, RepairView shown, Rectangle box, Scale scale, boolean ruler) {
    TimeAxis millis =
        new TimeAxis(1000 * shown.startSeconds(), 1000 * shown.endSeconds(), box.width);
    Axes.paintScale(g, scale, box, true);
    g.setColor(Palette.faint());
    g.drawRect(box.x, box.y, box.width, box.height);
    g.setColor(Palette.join());
    g.fillRect(box.x + millis.pixel(0), box.y, 1, box.height);
    if (ruler) {
      Graphics2D own = (Graphics2D) g.create();
      own.translate(box.x - UIScale.scale(Axes.MARGIN), 0);
      Axes.paintRuler(own, millis, "Time (ms)", UIScale.scale(Axes.MARGIN), box.y + box.height);
      own.dispose();
    }
  }

  /**
   * A plot in the left (0) or right (1) column, between two shares of the height, under its
   * caption.
   */
  private Rectangle box(int column, double top, double bottom) {
    int split = (int) (0.56 * getWidth());
    int left = (column == 0 ? 0 : split) + UIScale.scale(Axes.MARGIN);
    int height = getHeight() - UIScale.scale(Axes.RULER);
    int y = (int) (top * height) + UIScale.scale(CAPTION);
    return new Rectangle(
        left,
        y,
        Math.max(1, (column == 0 ? split : getWidth()) - left - UIScale.scale(10)),
        Math.max(1, (int) (bottom * height) - y));
  }
}
