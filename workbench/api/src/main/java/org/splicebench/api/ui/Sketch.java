package org.splicebench.api.ui;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JComponent;

/** A component that draws itself, smoothly and in the small font, on the plots' background. */
public abstract class Sketch extends JComponent {
  protected Sketch(String name) {
    setName(name);
    setOpaque(true);
  }

  /** Sets up a graphics as {@link #draw} gets it. */
  public static void prepare(Graphics2D g, int width, int height) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(Text.small());
    g.setColor(Palette.background());
    g.fillRect(0, 0, width + 1, height + 1);
  }

  protected abstract void draw(Graphics2D g);

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    prepare(g, getWidth(), getHeight());
    draw(g);
    g.dispose();
  }
}
