package org.splicebench.plugins.smoothing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.timeline.Axes;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.SpectrogramImage;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Sketch;
import org.splicebench.api.ui.Text;
import org.splicebench.render.Rendering;

/**
 * Versions one above another, each stretched phone by phone onto the first one's time axis. They
 * zoom together.
 */
final class LaneStack extends Sketch {
  private static final int LINE = 18;
  private static final int STRIP = 5;
  private static final double FULL_DIFFERENCE_DB = 5;
  private static final double TOP_HZ = 5000;
  private static final double SHORTEST_SECONDS = 0.02;

  private final SpectrogramImage spectrogram = new SpectrogramImage();
  private List<Lane> lanes = List.of();
  private boolean hidden;
  private int heard;
  private double startSeconds;
  private double endSeconds;
  private OptionalDouble cursor = OptionalDouble.empty();
  private @Nullable BufferedImage drawn;

  LaneStack(IntConsumer clicked, Runnable zoomed) {
    super("lanes");
    setToolTipText(
        Text.tooltip(
            "Click a lane, or press its number, to hear it. The wheel zooms, and scrolls with Shift; what is in view is what loops. Orange marks the phones that differ from the first lane."));
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            IntStream.range(0, lanes.size())
                .filter(i -> box(i).contains(event.getPoint()))
                .findFirst()
                .ifPresent(clicked);
          }
        });
    addMouseWheelListener(
        event -> {
          double span = endSeconds - startSeconds;
          double scale =
              event.isShiftDown()
                  ? 1
                  : Math.max(
                      Math.pow(1.3, event.getPreciseWheelRotation()), SHORTEST_SECONDS / span);
          double anchor = axis().seconds(event.getX() - box(0).x);
          setView(
              anchor
                  - (anchor - startSeconds) * scale
                  + (event.isShiftDown() ? event.getPreciseWheelRotation() * span / 10 : 0),
              span * scale);
          zoomed.run();
        });
  }

  /**
   * With {@code blind}, only the lanes' numbers are shown. The view stays unless {@code showAll} is
   * set.
   */
  void setLanes(List<Lane> shown, boolean blind, boolean showAll) {
    boolean whole =
        showAll
            || lanes.isEmpty()
            || endSeconds - startSeconds >= lanes.get(0).sound().seconds() - 1e-6;
    lanes = shown;
    hidden = blind;
    setView(startSeconds, whole ? Double.MAX_VALUE : endSeconds - startSeconds);
  }

  /** The start and the end of the view, in a lane's own time. */
  double[] viewIn(Lane lane) {
    return DoubleStream.of(startSeconds, endSeconds)
        .map(seconds -> lane.timeOf(lanes.get(0), seconds))
        .toArray();
  }

  /** Marks the lane that is heard and, while it plays, the time reached in it. */
  void setHeard(int lane, OptionalDouble seconds) {
    heard = lane;
    cursor =
        seconds.stream()
            .filter(time -> lane < lanes.size())
            .map(time -> lanes.get(0).timeOf(lanes.get(lane), time))
            .findFirst();
    repaint();
  }

  @Override
  public void updateUI() {
    drawn = null;
  }

  @Override
  public List<Data> data() {
    return List.of(
        new Data(
            "phones",
            List.of("version", "phone", "start_s", "end_s", "distance_from_first_db"),
            lanes.stream()
                .filter(lane -> !hidden)
                .flatMap(
                    lane ->
                        IntStream.range(0, lane.differencesDb().size())
                            .mapToObj(
                                i ->
                                    List.<Object>of(
                                        lane.name(),
                                        lane.version().slots().get(2 * i).phone().symbol(),
                                        lane.version().timing().startSeconds(2 * i),
                                        lane.version().timing().endSeconds(2 * i + 1),
                                        lane.differencesDb().get(i))))
                .toList()));
  }

  @Override
  protected void draw(Graphics2D g) {
    if (lanes.isEmpty()) {
      return;
    }
    if (Figure.isExport(g)) {
      paintLanes(g);
      return;
    }
    drawn = Sketch.cached(g, drawn, getSize(), this::paintLanes);
    Rectangle box = box(Math.min(heard, lanes.size() - 1));
    g.setColor(Palette.accent());
    g.setStroke(new BasicStroke(UIScale.scale(2f)));
    g.drawRect(box.x, box.y + 1, box.width, box.height - 2);
    g.setColor(Palette.series(2));
    cursor.ifPresent(
        seconds ->
            g.fillRect(
                box.x + Math.max(0, Math.min(box.width, axis().pixel(seconds))),
                box.y,
                UIScale.scale(2),
                box.height));
  }

  private void setView(double start, double span) {
    double total = lanes.isEmpty() ? 1 : lanes.get(0).sound().seconds();
    startSeconds = Math.max(0, Math.min(total - span, start));
    endSeconds = startSeconds + Math.min(total, span);
    drawn = null;
    repaint();
  }

  private void paintLanes(Graphics2D g) {
    TimeAxis axis = axis();
    for (int i = 0; i < lanes.size(); i++) {
      Rectangle box = box(i);
      Graphics2D own = (Graphics2D) g.create(box.x, box.y, box.width, box.height);
      paintLane(own, i, axis, box.height);
      own.dispose();
      if (!hidden) {
        Axes.paintScale(
            g,
            new Scale("Frequency (kHz)", 0, topHz() / 1000),
            new Rectangle(
                box.x, box.y + UIScale.scale(STRIP), box.width, box.height - UIScale.scale(STRIP)),
            true);
      }
    }
    Graphics2D labels =
        (Graphics2D) g.create(box(0).x, 0, axis.width(), getHeight() - UIScale.scale(Axes.RULER));
    forEachPhone(
        axis,
        (phone, span) -> {
          labels.setColor(Palette.translucent(Palette.foreground(), 0.25));
          labels.fillRect(span.x + span.width, 0, 1, hidden ? UIScale.scale(LINE) : getHeight());
          labels.setColor(Palette.foreground());
          Text.drawCentred(
              labels,
              lanes.get(0).version().slots().get(2 * phone).phone().symbol(),
              span.x,
              0,
              span.width,
              UIScale.scale(LINE));
        });
    labels.dispose();
    Axes.paintRuler(g, axis, "Time (s)", box(0).x, getHeight() - UIScale.scale(Axes.RULER));
  }

  private void paintLane(Graphics2D g, int index, TimeAxis axis, int height) {
    Lane lane = lanes.get(index);
    int strip = UIScale.scale(STRIP);
    if (hidden) {
      g.setColor(Palette.tint(Palette.foreground(), 0.07));
      g.fillRect(0, 0, axis.width(), height);
    } else {
      forEachPhone(
          axis,
          (phone, span) -> {
            g.setColor(
                Palette.tint(
                    Palette.join(),
                    Math.min(1, lane.differencesDb().get(phone) / FULL_DIFFERENCE_DB)));
            g.fillRect(span.x, 0, span.width, strip);
          });
      g.translate(0, strip);
      spectrogram.paint(
          g,
          lane.sound(),
          lanes.get(0).sound().peak(),
          0.005,
          axis,
          seconds -> lane.timeOf(lanes.get(0), seconds),
          topHz(),
          height - strip);
    }
    String name = " " + (index + 1) + (hidden ? " " : "  " + lane.name() + " ");
    g.setColor(Palette.translucent(Palette.background(), 0.9));
    g.fillRect(2, 2, g.getFontMetrics().stringWidth(name), g.getFontMetrics().getHeight());
    g.setColor(Palette.foreground());
    g.drawString(name, 2, 2 + g.getFontMetrics().getAscent());
  }

  private void forEachPhone(TimeAxis axis, BiConsumer<Integer, Rectangle> work) {
    Rendering timing = lanes.get(0).version().timing();
    for (int phone = timing.slotAt(axis.startSeconds()) / 2;
        phone <= timing.slotAt(axis.endSeconds()) / 2;
        phone++) {
      int left = Math.max(0, axis.pixel(timing.startSeconds(2 * phone)));
      work.accept(
          phone,
          new Rectangle(
              left,
              0,
              Math.min(axis.width(), axis.pixel(timing.endSeconds(2 * phone + 1))) - left,
              0));
    }
  }

  private double topHz() {
    return Math.min(TOP_HZ, lanes.get(0).sound().rate() / 2.0);
  }

  private TimeAxis axis() {
    return new TimeAxis(startSeconds, endSeconds, box(0).width);
  }

  private Rectangle box(int lane) {
    int height =
        Math.max(
            2 * UIScale.scale(STRIP),
            (getHeight() - UIScale.scale(LINE + Axes.RULER)) / Math.max(1, lanes.size()));
    int left = UIScale.scale(Axes.MARGIN);
    return new Rectangle(
        left,
        UIScale.scale(LINE) + lane * height,
        Math.max(1, getWidth() - left - UIScale.scale(10)),
        height - UIScale.scale(4));
  }
}
