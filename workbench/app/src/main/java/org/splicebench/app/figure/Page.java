package org.splicebench.app.figure;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.splicebench.api.ui.Figure;
import org.splicebench.api.ui.Sketch;
import org.splicebench.api.ui.Text;

/**
 * The figures within a component, laid out for export: captions, plots as they are on screen, and
 * whole tables beside or under them.
 */
public final class Page {
  private static final int MARGIN = 8;

  private final Map<Figure, Rectangle> places = new LinkedHashMap<>();
  private final Rectangle bounds = new Rectangle();
  private final Caption caption;

  /** Takes the figures that are on screen. */
  public Page(JComponent root) {
    List<Component> figures = showing(root).filter(Figure.class::isInstance).toList();
    Map<Component, Rectangle> plots = new LinkedHashMap<>();
    figures.stream()
        .filter(figure -> ((Figure) figure).figureSize().isEmpty())
        .forEach(
            plot ->
                plots.put(
                    plot,
                    SwingUtilities.convertRectangle(plot, new Rectangle(plot.getSize()), root)));
    Rectangle all = plots.values().stream().reduce(Rectangle::union).orElse(new Rectangle());
    plots.forEach(
        (plot, at) ->
            place((Figure) plot, new Rectangle(at.x - all.x, at.y - all.y, at.width, at.height)));
    for (Component table : figures) {
      boolean beside =
          !plots.isEmpty() && SwingUtilities.convertPoint(table, 0, 0, root).x >= all.getMaxX();
      ((Figure) table)
          .figureSize()
          .ifPresent(size -> place((Figure) table, new Rectangle(next(beside), size)));
    }
    caption = new Caption(showing(root), root.getFontMetrics(Text.small()), bounds.width);
  }

  private Point next(boolean beside) {
    return beside
        ? new Point(bounds.width + MARGIN, 0)
        : new Point(0, bounds.height + (places.isEmpty() ? 0 : MARGIN));
  }

  public boolean isEmpty() {
    return places.isEmpty();
  }

  /** The numbers behind the figures. */
  public List<Figure.Data> data() {
    List<Figure.Data> all =
        places.keySet().stream()
            .flatMap(figure -> figure.data().stream())
            .filter(data -> !data.rows().isEmpty())
            .toList();
    return all.isEmpty() ? all : Stream.concat(all.stream(), caption.data()).toList();
  }

  Dimension size() {
    return new Dimension(bounds.width + 2 * MARGIN, caption.height() + bounds.height + 2 * MARGIN);
  }

  void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
    Sketch.prepare(g, size().width, size().height);
    caption.paint(g, MARGIN, MARGIN);
    places.forEach(
        (figure, at) -> {
          Graphics2D own =
              (Graphics2D)
                  g.create(at.x + MARGIN, at.y + MARGIN + caption.height(), at.width, at.height);
          figure.paintFigure(own);
          own.dispose();
        });
  }

  private void place(Figure figure, Rectangle at) {
    places.put(figure, at);
    bounds.add(at);
  }

  /** What is on screen, but not the parts of a figure. */
  private static Stream<Component> showing(Component component) {
    if (!component.isShowing() || component.getWidth() <= 0 || component.getHeight() <= 0) {
      return Stream.empty();
    }
    return component instanceof Container container && !(component instanceof Figure)
        ? Stream.concat(
            Stream.of(component), Stream.of(container.getComponents()).flatMap(Page::showing))
        : Stream.of(component);
  }
}
