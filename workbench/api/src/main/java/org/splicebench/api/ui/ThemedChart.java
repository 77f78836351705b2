package org.splicebench.api.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** A JFreeChart in the window's fonts and colours, restyled whenever the theme changes. */
public final class ThemedChart extends ChartPanel implements Figure {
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

  @Override
  public void paintFigure(Graphics2D g) {
    getChart().draw(g, new Rectangle(getSize()));
  }

  /** A row for each point, under the axes' labels. */
  @Override
  public List<Data> data() {
    List<List<Object>> rows = new ArrayList<>();
    String name = Objects.requireNonNullElse(getName(), "chart");
    if (getChart().getPlot() instanceof XYPlot plot && plot.getDataset() != null) {
      XYDataset data = plot.getDataset();
      for (int series = 0; series < data.getSeriesCount(); series++) {
        String label = plot.getRenderer().getLegendItemLabelGenerator().generateLabel(data, series);
        for (int i = 0; i < data.getItemCount(series); i++) {
          rows.add(
              List.of(
                  label.isEmpty() ? "line " + (series + 1) : label,
                  data.getXValue(series, i),
                  data.getYValue(series, i)));
        }
      }
      return List.of(
          new Data(
              name,
              List.of("series", plot.getDomainAxis().getLabel(), plot.getRangeAxis().getLabel()),
              rows));
    }
    if (getChart().getPlot() instanceof CategoryPlot plot) {
      CategoryDataset data = plot.getDataset();
      for (int row = 0; row < data.getRowCount(); row++) {
        for (int column = 0; column < data.getColumnCount(); column++) {
          rows.add(
              List.of(
                  data.getRowKey(row).toString(),
                  data.getColumnKey(column).toString(),
                  Objects.<Object>requireNonNullElse(data.getValue(row, column), "")));
        }
      }
      return List.of(
          new Data(name, List.of("series", "category", plot.getRangeAxis().getLabel()), rows));
    }
    return List.of();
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
