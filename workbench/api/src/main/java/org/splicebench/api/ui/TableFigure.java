package org.splicebench.api.ui;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;

/** A table of text as a figure for print: every row and column, with rules above and below. */
record TableFigure(List<List<String>> cells, List<Boolean> numeric, FontMetrics metrics) {
  private static final int PADDING = 7;

  Dimension size() {
    return new Dimension(
        IntStream.range(0, numeric.size()).map(this::width).sum(), cells.size() * lineHeight() + 4);
  }

  void paint(Graphics2D g) {
    g.setFont(metrics.getFont());
    g.setColor(Palette.foreground());
    int left = 0;
    for (int column = 0; column < numeric.size(); column++) {
      int width = width(column);
      for (int row = 0; row < cells.size(); row++) {
        String text = cells.get(row).get(column);
        g.drawString(
            text,
            numeric.get(column)
                ? left + width - PADDING - metrics.stringWidth(text)
                : left + PADDING,
            row * lineHeight() + metrics.getAscent() + 3);
      }
      left += width;
    }
    for (int row : List.of(0, 1, cells.size())) {
      g.fillRect(0, row * lineHeight() + 1, left, 1);
    }
  }

  private int lineHeight() {
    return metrics.getHeight() + 4;
  }

  private int width(int column) {
    return 2 * PADDING
        + cells.stream().mapToInt(row -> metrics.stringWidth(row.get(column))).max().orElse(0);
  }
}
