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

/**
 * The figures within a component, laid out for export: plots as they are on screen, and whole
 * tables under them.
 */
public final class Page {
  private static final int MARGIN = 8;

  private final Map<Figure, Rectangle> places = new LinkedHashMap<>();
  private final Rectangle bounds = new Rectangle();

  /** Takes the figures that are on screen. */
  public Page(JComponent root) {
    List<Component> figures = figures(root).toList();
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
    figures.stream()
        .map(Figure.class::cast)
        .forEach(
            figure ->
                figure
                    .figureSize()
                    .ifPresent(
                        size ->
                            place(
                                figure,
                                new Rectangle(
                                    new Point(0, bounds.height + (places.isEmpty() ? 0 : MARGIN)),
                                    size))));
  }

  public boolean isEmpty() {
    return places.isEmpty();
  }

  /** The numbers behind the figures. */
  public List<Figure.Data> data() {
    return places.keySet().stream()
        .flatMap(figure -> figure.data().stream())
        .filter(data -> !data.rows().isEmpty())
        .toList();
  }

  Dimension size() {
    return new Dimension(bounds.width + 2 * MARGIN, bounds.height + 2 * MARGIN);
  }

  void paint(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
    Sketch.prepare(g, size().width, size().height);
    places.forEach(
        (figure, at) -> {
          Graphics2D own = (Graphics2D) g.create(at.x + MARGIN, at.y + MARGIN, at.width, at.height);
          figure.paintFigure(own);
          own.dispose();
        });
  }

  private void place(Figure figure, Rectangle at) {
    places.put(figure, at);
    bounds.add(at);
  }

  private static Stream<Component> figures(Component component) {
    if (!component.isShowing() || component.getWidth() <= 0 || component.getHeight() <= 0) {
      return Stream.empty();
    }
    return component instanceof Figure
        ? Stream.of(component)
        : component instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(Page::figures)
            : Stream.empty();
  }
}
