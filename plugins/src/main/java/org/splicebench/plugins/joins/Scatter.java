package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.panel.AbstractOverlay;
import org.jfree.chart.panel.Overlay;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.ThemedChart;
import org.splicebench.stats.Ranks;

/**
 * A cloud of joins. A click picks the nearest, the wheel zooms, and a right click shows all again.
 */
final class Scatter extends JPanel {
  private static final int REACH_PIXELS = 12;
  private static final int FEW = 300;

  private final XYPlot plot = new XYPlot(null, new NumberAxis(), new NumberAxis(), new Dots());
  private final ThemedChart chart = new ThemedChart(plot, false, () -> {});
  private final Ring ring = new Ring();
  private double[][] points = {{}, {}};
  private int marked = -1;

  Scatter(String name, IntConsumer picked) {
    super(new BorderLayout());
    chart.setName(name);
    chart.setMouseWheelEnabled(true);
    chart.setMouseZoomable(true);
    chart.addOverlay(ring);
    chart.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isRightMouseButton(event)) {
              chart.restoreAutoBounds();
            } else {
              nearest(event.getPoint()).ifPresent(picked::accept);
            }
          }
        });
    add(chart);
  }

  void setPoints(String xLabel, double[] x, String yLabel, double[] y) {
    points = new double[][] {x, y};
    marked = -1;
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("joins", points);
    plot.getDomainAxis().setLabel(xLabel);
    plot.getRangeAxis().setLabel(yLabel);
    plot.setDataset(data);
    chart.restoreAutoBounds();
  }

  /** Rings one point, or none for −1. */
  void mark(int index) {
    marked = index;
    chart.repaint();
  }

  private Point2D onScreen(int index) {
    Rectangle2D area = chart.getScreenDataArea();
    return new Point2D.Double(
        plot.getDomainAxis().valueToJava2D(points[0][index], area, plot.getDomainAxisEdge()),
        plot.getRangeAxis().valueToJava2D(points[1][index], area, plot.getRangeAxisEdge()));
  }

  private Optional<Integer> nearest(Point at) {
    double[] distances =
        IntStream.range(0, points[0].length).mapToDouble(i -> onScreen(i).distance(at)).toArray();
    return Arrays.stream(Ranks.least(distances, 1))
        .boxed()
        .findFirst()
        .filter(i -> distances[i] <= UIScale.scale(REACH_PIXELS));
  }

  private final class Ring extends AbstractOverlay implements Overlay {
    @Override
    public void paintOverlay(Graphics2D graphics, ChartPanel panel) {
      if (marked >= 0 && panel.getScreenDataArea().contains(onScreen(marked))) {
        Graphics2D g = (Graphics2D) graphics.create();
        double radius = UIScale.scale(6f);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(Palette.join());
        g.setStroke(new BasicStroke(UIScale.scale(2f)));
        g.draw(
            new Ellipse2D.Double(
                onScreen(marked).getX() - radius,
                onScreen(marked).getY() - radius,
                2 * radius,
                2 * radius));
        g.dispose();
      }
    }
  }

  /**
   * Draws the whole series when asked for its first item: the library's work for each item is too
   * slow for 10,000.
   */
  private final class Dots extends AbstractXYItemRenderer {
    @Override
    public XYItemRendererState initialise(
        Graphics2D g, Rectangle2D area, XYPlot owner, XYDataset data, PlotRenderingInfo info) {
      XYItemRendererState state = super.initialise(g, area, owner, data, info);
      state.setProcessVisibleItemsOnly(false);
      return state;
    }

    @Override
    public void drawItem(
        Graphics2D graphics,
        XYItemRendererState state,
        Rectangle2D area,
        PlotRenderingInfo info,
        XYPlot owner,
        ValueAxis x,
        ValueAxis y,
        XYDataset data,
        int series,
        int item,
        CrosshairState crosshair,
        int pass) {
      if (item > 0) {
        return;
      }
      Graphics2D g = (Graphics2D) graphics.create();
      boolean few = points[0].length <= FEW;
      int size = UIScale.scale(few ? 6 : 2);
      g.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING,
          few ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
      g.setColor(Palette.translucent(Palette.series(0), few ? 0.85 : 0.4));
      for (int i = 0; i < points[0].length; i++) {
        int left = (int) x.valueToJava2D(points[0][i], area, owner.getDomainAxisEdge()) - size / 2;
        int top = (int) y.valueToJava2D(points[1][i], area, owner.getRangeAxisEdge()) - size / 2;
        if (few) {
          g.fillOval(left, top, size, size);
        } else {
          g.fillRect(left, top, size, size);
        }
      }
      g.dispose();
    }
  }
}
