package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Function;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.Scene;
import org.splicebench.api.timeline.Track;
import org.splicebench.api.timeline.TrackView;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/** The samples, with a marker at each artificial join. */
final class WaveformTrack implements Track {
  private static final double DOT_PIXELS = 6;

  private final Function<Audio, Peaks> peaks;

  WaveformTrack(Function<Audio, Peaks> peaks) {
    this.peaks = peaks;
  }

  @Override
  public String title() {
    return "Waveform";
  }

  @Override
  public double stretch() {
    return 1;
  }

  @Override
  public List<Scale> scales(Scene scene) {
    double peak = peaks.apply(scene.audio()).peak();
    double top = peak > 0.2 ? Math.ceil(peak * 11) / 10 : Math.max(1e-4, 1.1 * peak);
    return List.of(new Scale("Amplitude (FS)", -top, top));
  }

  @Override
  public void paint(Graphics2D g, TrackView view) {
    Scale scale = scales(view.scene()).get(0);
    g.setColor(Palette.faint());
    g.drawLine(0, view.height() / 2, view.width(), view.height() / 2);
    g.setColor(Palette.tint(Palette.foreground(), 0.8));
    double samplesPerPixel =
        (view.axis().endSeconds() - view.axis().startSeconds())
            * view.scene().audio().rate()
            / view.width();
    if (samplesPerPixel > 1) {
      paintEnvelope(g, view, scale);
    } else {
      paintSamples(g, view, scale, 1 / samplesPerPixel);
    }
    view.scene().synthesis().ifPresent(synthesis -> paintJoins(g, view, synthesis));
  }

  @Override
  public String describe(TrackView view, double x, double y) {
    Audio audio = view.scene().audio();
    int index = audio.indexAt(view.axis().seconds(x));
    return "sample " + index + ": " + Text.fixed(audio.at(index), 4);
  }

  /** One column for each pixel of the screen, however dense they are. */
  private void paintEnvelope(Graphics2D graphics, TrackView view, Scale scale) {
    Audio audio = view.scene().audio();
    Peaks known = peaks.apply(audio);
    double density = Figure.density(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.scale(1 / density, 1 / density);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    // Abutting slivers would show their seams in a vector picture; as one shape they do not.
    Path2D whole = new Path2D.Float();
    for (int x = 0; x < view.width() * density; x++) {
      int from = audio.indexAt(view.axis().seconds(x / density));
      int to = Math.min(audio.length(), audio.indexAt(view.axis().seconds((x + 1) / density)) + 1);
      if (to > from) {
        float[] range = known.range(from, to);
        int top = (int) (density * scale.y(range[1], view.height()));
        Rectangle column =
            new Rectangle(x, top, 1, (int) (density * scale.y(range[0], view.height())) - top + 1);
        if (Figure.isExport(g)) {
          whole.append(column, false);
        } else {
          g.fillRect(column.x, column.y, column.width, column.height);
        }
      }
    }
    if (Figure.isExport(g)) {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.fill(whole);
    }
    g.dispose();
  }

  private static void paintSamples(
      Graphics2D g, TrackView view, Scale scale, double pixelsPerSample) {
    Audio audio = view.scene().audio();
    int from = Math.max(0, audio.indexAt(view.axis().startSeconds()) - 1);
    int to = Math.min(audio.length(), audio.indexAt(view.axis().endSeconds()) + 2);
    Line2D.Double step = new Line2D.Double();
    for (int i = from; i < to; i++) {
      step.setLine(
          step.x2,
          step.y2,
          view.axis().x(i / (double) audio.rate()),
          scale.y(audio.at(i), view.height()));
      if (i > from) {
        g.draw(step);
      }
      if (pixelsPerSample >= DOT_PIXELS) {
        g.fill(new Ellipse2D.Double(step.x2 - 2, step.y2 - 2, 4, 4));
      }
    }
  }

  private static void paintJoins(Graphics2D g, TrackView view, Synthesis synthesis) {
    int size = UIScale.scale(4);
    for (double seconds : synthesis.rendering().cutSeconds()) {
      int x = view.axis().pixel(seconds);
      g.setColor(Palette.series(3));
      g.fillRect(x - 1, 0, 2, view.height());
      g.drawString(
          "cut",
          x > view.width() - UIScale.scale(24) ? x - UIScale.scale(20) : x + 3,
          view.height() - 2);
    }
    for (int join : synthesis.artificialJoins()) {
      int x = view.axis().pixel(synthesis.rendering().joinSeconds(join));
      g.setColor(Palette.translucent(Palette.join(), 0.65));
      g.fillRect(x, 0, 1, view.height());
      g.setColor(Palette.join());
      g.fillPolygon(
          new int[] {x - size, x + size + 1, x + 1, x}, new int[] {0, 0, 2 * size, 2 * size}, 4);
    }
  }
}
