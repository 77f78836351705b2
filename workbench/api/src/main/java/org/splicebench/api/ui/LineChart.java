package org.splicebench.api.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** A chart of lines or dots on two named axes. */
public final class LineChart extends JPanel {
  private final XYPlot plot;
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private List<Line> lines = List.of();

  /** How a series is drawn. */
  public enum Style {
    SOLID,
    DASHED,
    DOTS
  }

  /** A series of points. One with an empty name stays out of the legend. */
  public record Line(String name, Supplier<Color> colour, Style style, List<Point2D> points) {
    /** The function at {@code count} even steps from one end to the other. */
    public static Line of(
        String name,
        Supplier<Color> colour,
        Style style,
        double from,
        double to,
        int count,
        DoubleUnaryOperator y) {
      return new Line(
          name,
          colour,
          style,
          IntStream.range(0, count)
              .mapToDouble(i -> from + (to - from) * i / (count - 1))
              .<Point2D>mapToObj(x -> new Point2D.Double(x, y.applyAsDouble(x)))
              .toList());
    }
  }

  public LineChart(String name, String xLabel, String yLabel) {
    super(new BorderLayout());

    NumberAxis x = new NumberAxis(xLabel);
    NumberAxis y = new NumberAxis(yLabel);
    x.setAutoRangeIncludesZero(false);
    y.setAutoRangeIncludesZero(false);
    x.setLowerMargin(0.01);
    x.setUpperMargin(0.01);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDefaultCreateEntities(false);
    plot = new XYPlot(null, x, y, renderer);
    add(new ThemedChart(plot, true, this::restyle)).setName(name);
  }

  public XYPlot plot() {
    return plot;
  }

  public void setLines(List<Line> shown) {
    lines = shown;
    DefaultXYDataset data = new DefaultXYDataset();
    for (int i = 0; i < shown.size(); i++) {
      List<Point2D> points = shown.get(i).points();
      data.addSeries(
          i,
          new double[][] {
            points.stream().mapToDouble(Point2D::getX).toArray(),
            points.stream().mapToDouble(Point2D::getY).toArray()
          });
    }
    renderer.setLegendItemLabelGenerator((dataset, series) -> shown.get(series).name());
    restyle();
    plot.setDataset(data);
  }

  private void restyle() {
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      float[] dashes = line.style() == Style.DASHED ? new float[] {4, 4} : null;
      renderer.setSeriesPaint(i, line.colour().get(), false);
      renderer.setSeriesStroke(
          i,
          new BasicStroke(
              UIScale.scale(dashes == null ? 1.7f : 1.1f),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_BEVEL,
              1,
              dashes,
              0),
          false);
      renderer.setSeriesVisibleInLegend(i, !line.name().isEmpty(), false);
      renderer.setSeriesLinesVisible(i, line.style() != Style.DOTS);
      renderer.setSeriesShapesVisible(i, line.style() == Style.DOTS);
      renderer.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5), false);
    }
  }
}
