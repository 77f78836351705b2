package org.splicebench.plugins.joins;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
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
import org.splicebench.api.ui.Figure;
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
      double[] xs =
          Arrays.stream(points[0])
              .map(value -> x.valueToJava2D(value, area, owner.getDomainAxisEdge()))
              .toArray();
      double[] ys =
          Arrays.stream(points[1])
              .map(value -> y.valueToJava2D(value, area, owner.getRangeAxisEdge()))
              .toArray();
      if (xs.length > FEW && !Figure.isExport(graphics)) {
        paintCloud(graphics, area.getBounds(), xs, ys);
        return;
      }
      double size = UIScale.scale(xs.length > FEW ? 2f : 6f);
      graphics.setColor(Palette.translucent(Palette.series(0), xs.length > FEW ? 0.4 : 0.85));
      for (int i = 0; i < xs.length; i++) {
        graphics.fill(new Ellipse2D.Double(xs[i] - size / 2, ys[i] - size / 2, size, size));
      }
    }

    /** Piles the dots up in an image, which takes a tenth of the time of drawing each. */
    private void paintCloud(Graphics2D g, Rectangle area, double[] xs, double[] ys) {
      BufferedImage image =
          new BufferedImage(area.width + 2, area.height + 2, BufferedImage.TYPE_INT_ARGB);
      int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
      int colour = Palette.series(0).getRGB() & 0xFFFFFF;
      for (int i = 0; i < xs.length; i++) {
        for (int corner = 0; corner < 4 && area.contains(xs[i], ys[i]); corner++) {
          int at =
              ((int) ys[i] - area.y + corner / 2) * image.getWidth()
                  + (int) xs[i]
                  - area.x
                  + corner % 2;
          pixels[at] = (102 + (pixels[at] >>> 24) * 3 / 5) << 24 | colour;
        }
      }
      g.drawImage(image, area.x - 1, area.y - 1, null);
    }
  }
}
