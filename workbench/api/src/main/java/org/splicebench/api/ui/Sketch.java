package org.splicebench.api.ui;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A component that draws itself, smoothly and in the small font, on the plots' background. */
public abstract class Sketch extends JComponent implements Figure {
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

  /**
   * Draws the image if it still fits the size and the screen, or else a new one made by {@code
   * paint}, and returns it.
   */
  public static BufferedImage cached(
      Graphics2D g, @Nullable BufferedImage kept, Dimension size, Consumer<Graphics2D> paint) {
    double density = g.getTransform().getScaleX();
    int width = Math.max(1, (int) Math.ceil(size.width * density));
    int height = Math.max(1, (int) Math.ceil(size.height * density));
    BufferedImage image = kept;
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D own = image.createGraphics();
      own.scale(density, density);
      prepare(own, size.width, size.height);
      paint.accept(own);
      own.dispose();
    }
    g.drawImage(image, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
    return image;
  }

  protected abstract void draw(Graphics2D g);

  @Override
  public final void paintFigure(Graphics2D g) {
    draw(g);
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    prepare(g, getWidth(), getHeight());
    draw(g);
    g.dispose();
  }
}
