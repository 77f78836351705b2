package org.splicebench.api.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import javax.swing.Icon;

/** Small icons drawn as shapes, so that they are sharp at any scale and follow the theme. */
public enum Glyph implements Icon {
  PLAY,
  STOP,
  LOOP,
  PLUS,
  CLOSE;

  private static final int SIZE = 12;

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.translate(x, y);
    UIScale.scaleGraphics(g);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(
        component.isEnabled()
            ? component.getForeground()
            : Palette.tint(Palette.foreground(), 0.35));
    g.setStroke(new BasicStroke(1.6f));
    switch (this) {
      case PLAY -> g.fillPolygon(new int[] {2, 11, 2}, new int[] {1, 6, 11}, 3);
      case STOP -> g.fillRect(1, 1, 10, 10);
      case LOOP -> {
        g.draw(new Arc2D.Double(1, 1, 9.5, 9.5, 40, 290, Arc2D.OPEN));
        g.fillPolygon(new int[] {12, 12, 7}, new int[] {0, 5, 5}, 3);
      }
      case PLUS -> {
        g.drawLine(6, 1, 6, 11);
        g.drawLine(1, 6, 11, 6);
      }
      case CLOSE -> {
        g.drawLine(2, 2, 10, 10);
        g.drawLine(2, 10, 10, 2);
      }
    }
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return UIScale.scale(SIZE);
  }

  @Override
  public int getIconHeight() {
    return UIScale.scale(SIZE);
  }
}
