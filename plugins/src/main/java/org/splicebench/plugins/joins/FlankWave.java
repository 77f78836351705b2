package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import org.splicebench.analysis.Side;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Palette;
import org.splicebench.joins.Flank;
import org.splicebench.signal.Audio;

/** Draws one side's waveform and pitch marks, dimmed past the cut. */
final class FlankWave {
  private FlankWave() {}

  /** {@code sign} turns over a recording of the other polarity, as rendering does. */
  static void paint(Graphics2D g, Flank flank, int sign, TimeAxis axis, Scale scale, int height) {
    Color colour = Trajectories.colour(flank.side());
    flank
        .marksBetween(axis.startSeconds(), axis.endSeconds())
        .forEach(
            mark -> {
              g.setColor(
                  Palette.tint(Palette.foreground(), flank.marks().voiced(mark) ? 0.6 : 0.25));
              g.fillRect(
                  axis.pixel(flank.seconds(mark)), height - UIScale.scale(5), 1, UIScale.scale(5));
            });
    Audio audio = flank.audio();
    int cut = audio.indexAt(flank.cut().seconds());
    for (double end : new double[] {axis.startSeconds(), axis.endSeconds()}) {
      g.setColor(flank.sounds(end) ? colour : Palette.tint(colour, 0.35));
      int last = audio.indexAt(flank.cut().seconds() + end);
      Line2D.Double step =
          new Line2D.Double(0, 0, axis.x(0), scale.y(sign * audio.at(cut), height));
      // Step by step: one long path that crosses itself so often is many times slower to smooth.
      for (int i = cut; i != last; i += Integer.signum(last - cut)) {
        step.setLine(
            step.x2,
            step.y2,
            axis.x((i - cut) / (double) audio.rate()),
            scale.y(sign * audio.at(i), height));
        g.draw(step);
      }
    }
    String name =
        flank.unit().recording().name()
            + (flank.unit().phone().word().isEmpty() ? "" : ": " + flank.unit().phone().word());
    // Over the dimmed half, where it hides nothing that is heard.
    int x = flank.side() == Side.LEFT ? axis.width() - g.getFontMetrics().stringWidth(name) - 4 : 4;
    g.setColor(Palette.translucent(Palette.background(), 0.8));
    g.fillRect(x - 2, 0, g.getFontMetrics().stringWidth(name) + 4, g.getFontMetrics().getHeight());
    g.setColor(Palette.foreground());
    g.drawString(name, x, g.getFontMetrics().getAscent());
  }
}
