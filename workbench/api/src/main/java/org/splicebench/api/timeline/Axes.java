package org.splicebench.api.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;

/** Draws the scales around a plot, in the graphics' present font. */
public final class Axes {
  /** The room that a vertical scale needs beside its plot, in unscaled pixels. */
  public static final int MARGIN = 50;

  /** The room that a ruler needs under its plot, in unscaled pixels. */
  public static final int RULER = 20;

  private Axes() {}

  /** Draws the axis's ticks under the plot, and its label in the margin to the left. */
  public static void paintRuler(Graphics2D g, TimeAxis axis, String label, int left, int bottom) {
    double step =
        roundStep((axis.endSeconds() - axis.startSeconds()) * UIScale.scale(60) / axis.width());
    int height = UIScale.scale(RULER - 2);
    int labelEnd = Math.max(left, g.getFontMetrics().stringWidth(label) + 4);
    g.setColor(Palette.muted());
    for (long i = (long) Math.ceil(axis.startSeconds() / step);
        i * step <= axis.endSeconds();
        i++) {
      int x = left + axis.pixel(i * step);
      g.drawLine(x, bottom, x, bottom + 3);
      if (x > labelEnd + UIScale.scale(20)) {
        Text.drawCentred(g, number(i * step, step), x - 60, bottom + 2, 120, height);
      }
    }
    g.setColor(Palette.foreground());
    Text.drawCentred(g, label, 0, bottom + 2, labelEnd, height);
  }

  /** Draws a scale along the left or the right edge of the plot. */
  public static void paintScale(Graphics2D g, Scale scale, Rectangle plot, boolean leftSide) {
    FontMetrics metrics = g.getFontMetrics();
    int edge = leftSide ? plot.x : plot.x + plot.width;
    double step =
        roundStep(
            (scale.top() - scale.bottom()) * 1.3 * metrics.getHeight() / Math.max(1, plot.height));
    g.setColor(Palette.muted());
    for (long i = (long) Math.ceil(scale.bottom() / step);
        i * step <= scale.top() + step / 100;
        i++) {
      int y = plot.y + (int) Math.round(scale.y(i * step, plot.height));
      String text = number(i * step, step);
      g.drawLine(edge, y, edge + (leftSide ? -3 : 3), y);
      int baseline =
          Math.max(
              plot.y + metrics.getAscent() - 1,
              Math.min(plot.y + plot.height - 1, y + metrics.getAscent() / 2 - 1));
      g.drawString(text, leftSide ? edge - 5 - metrics.stringWidth(text) : edge + 5, baseline);
    }
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(
        leftSide ? edge - UIScale.scale(MARGIN - 1) : edge + UIScale.scale(29),
        plot.y + plot.height);
    turned.rotate(-Math.PI / 2);
    turned.setColor(Palette.foreground());
    Text.drawCentred(
        turned,
        fitting(scale.label(), metrics, plot.height),
        0,
        0,
        plot.height,
        metrics.getHeight());
    turned.dispose();
  }

  /**
   * "Frequency (kHz)" shrinks to "Freq. (kHz)", then to "kHz". "FS" alone would say nothing, so
   * that keeps its name.
   */
  private static String fitting(String label, FontMetrics metrics, int room) {
    String shortest =
        label.endsWith("(FS)") ? "Ampl." : label.replaceFirst(".*[( ]([^( )]+)\\)?$", "$1");
    return Stream.of(label, label.replaceFirst("^(\\p{L}{4})\\p{L}+ \\(", "$1. ("))
        .filter(text -> metrics.stringWidth(text) <= room)
        .findFirst()
        .orElse(shortest);
  }

  /** The least of 1, 2 or 5 times a power of ten that is not below {@code least}. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }

  private static String number(double value, double step) {
    return Text.fixed(value, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
