package org.splicebench.api.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.Objects;
import java.util.stream.Stream;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/** A JFreeChart in the window's fonts and colours, restyled whenever the theme changes. */
public final class ThemedChart extends ChartPanel {
  private final @Nullable Runnable paints;

  /** {@code paints} sets the colours of the series; it is called again on each change of theme. */
  public ThemedChart(Plot plot, boolean legend, Runnable paints) {
    super(new JFreeChart(null, Text.small(), plot, legend), true);
    this.paints = paints;
    // Outside these sizes the panel would stretch its text.
    setMinimumDrawWidth(0);
    setMinimumDrawHeight(0);
    setMaximumDrawWidth(Integer.MAX_VALUE);
    setMaximumDrawHeight(Integer.MAX_VALUE);
    setPreferredSize(UIScale.scale(new Dimension(240, 140)));
    setPopupMenu(null);
    setMouseZoomable(false);
    restyle();
  }

  @Override
  public void updateUI() {
    super.updateUI();
    restyle();
  }

  private void restyle() {
    // The superclass's constructor gets here before there is a chart.
    if (paints == null) {
      return;
    }
    JFreeChart chart = getChart();
    chart.setBackgroundPaint(Palette.background());
    chart.getPlot().setBackgroundPaint(Palette.background());
    chart.getPlot().setOutlineVisible(false);
    chart.getPlot().setNoDataMessageFont(Text.small());
    chart.getPlot().setNoDataMessagePaint(Palette.muted());
    if (chart.getLegend() != null) {
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemFont(Text.small());
      chart.getLegend().setItemPaint(Palette.foreground());
    }
    if (chart.getPlot() instanceof XYPlot plot) {
      plot.setDomainGridlinePaint(Palette.faint());
      plot.setRangeGridlinePaint(Palette.faint());
      Stream.of(plot.getDomainAxis(), plot.getRangeAxis(), plot.getRangeAxis(1))
          .filter(Objects::nonNull)
          .forEach(ThemedChart::style);
    } else if (chart.getPlot() instanceof CategoryPlot plot) {
      plot.setRangeGridlinePaint(Palette.faint());
      style(plot.getDomainAxis());
      style(plot.getRangeAxis());
    }
    paints.run();
  }

  private static void style(Axis axis) {
    axis.setLabelFont(Text.small());
    axis.setLabelPaint(Palette.foreground());
    axis.setTickLabelFont(Text.small());
    axis.setTickLabelPaint(Palette.muted());
    axis.setAxisLinePaint(Palette.faint());
    axis.setTickMarkPaint(Palette.faint());
  }
}
