package org.splicebench.app.timeline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.splicebench.api.timeline.Scale;
import org.splicebench.api.timeline.TimeAxis;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.Text;

/** Draws the timeline's margins: titles, vertical scales and the time ruler. */
final class Axes {
  private Axes() {}

  static void paintMargins(Graphics2D g, Rows rows, Rows.Row row) {
    List<Scale> scales = row.track().scales(rows.scene());
    if (scales.isEmpty()) {
      g.setColor(Palette.muted());
      Text.drawCentred(g, row.track().title(), 2, row.top(), rows.left() - 4, row.height());
    }
    for (int side = 0; side < Math.min(2, scales.size()); side++) {
      paintScale(
          g,
          scales.get(side),
          row,
          side == 0 ? rows.left() : rows.left() + rows.axis().width(),
          side == 0);
    }
  }

  static void paintRuler(Graphics2D g, Rows rows) {
    TimeAxis axis = rows.axis();
    double step =
        roundStep((axis.endSeconds() - axis.startSeconds()) * UIScale.scale(70) / axis.width());
    int height = UIScale.scale(18);
    g.setColor(Palette.muted());
    for (long i = (long) Math.ceil(axis.startSeconds() / step);
        i * step <= axis.endSeconds();
        i++) {
      int x = rows.left() + axis.pixel(i * step);
      g.drawLine(x, rows.bottom(), x, rows.bottom() + 3);
      if (x > rows.left() + UIScale.scale(20)) {
        Text.drawCentred(g, label(i * step, step), x - 60, rows.bottom() + 2, 120, height);
      }
    }
    g.setColor(Palette.foreground());
    Text.drawCentred(g, "Time (s)", 0, rows.bottom() + 2, rows.left(), height);
  }

  private static void paintScale(
      Graphics2D g, Scale scale, Rows.Row row, int edge, boolean leftSide) {
    FontMetrics metrics = g.getFontMetrics();
    double step =
        roundStep((scale.top() - scale.bottom()) * 1.25 * metrics.getHeight() / row.height());
    g.setColor(Palette.muted());
    for (long i = (long) Math.ceil(scale.bottom() / step);
        i * step <= scale.top() + step / 100;
        i++) {
      int y = row.top() + (int) Math.round(scale.y(i * step, row.height()));
      String text = label(i * step, step);
      g.drawLine(edge, y, edge + (leftSide ? -3 : 3), y);
      int baseline =
          Math.max(
              row.top() + metrics.getAscent() - 1,
              Math.min(row.top() + row.height() - 1, y + metrics.getAscent() / 2 - 1));
      g.drawString(text, leftSide ? edge - 5 - metrics.stringWidth(text) : edge + 5, baseline);
    }
    Graphics2D turned = (Graphics2D) g.create();
    turned.translate(leftSide ? 2 : edge + UIScale.scale(29), row.top() + row.height());
    turned.rotate(-Math.PI / 2);
    turned.setColor(Palette.foreground());
    // Where the name does not fit, the unit matters more.
    String label =
        metrics.stringWidth(scale.label()) <= row.height()
            ? scale.label()
            : scale.label().replaceFirst("^(\\p{L}{4})\\p{L}+ \\(", "$1. (");
    Text.drawCentred(turned, label, 0, 0, row.height(), metrics.getHeight());
    turned.dispose();
  }

  /** The least of 1, 2 or 5 times a power of ten that is not below {@code least}. */
  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }

  private static String label(double value, double step) {
    return Text.fixed(value, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
