package org.splicebench.plugins.listening;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.ThemedChart;
import org.splicebench.stats.Estimate;

/**
 * A test's results: a chart of means with their intervals, the tests, and the confusion matrices.
 */
final class ResultsView extends JPanel {
  private final RowTable<Results.Line> lines = new RowTable<>("listening results");
  private final RowTable<Results.Counts> confusions = new RowTable<>("confusions");
  private final RowTable<Results.Counts> typed = new RowTable<>("identifications");
  private final JScrollPane typedPane = new JScrollPane(typed);
  private final XYErrorRenderer renderer = new XYErrorRenderer();
  private final XYPlot plot =
      new XYPlot(null, new SymbolAxis("", new String[0]), new NumberAxis(), renderer);
  private final ThemedChart chart;

  ResultsView() {
    super(
        new MigLayout(
            "insets 0, fill, gap 4, hidemode 3",
            "[0:380:, grow 40, fill][0:600:, grow 60, fill]",
            "[0:0:, grow, fill][0:0:, grow, fill]"));
    renderer.setDrawXError(false);
    renderer.setCapLength(12);
    chart =
        new ThemedChart(
            plot,
            false,
            () -> {
              renderer.setSeriesPaint(0, Palette.series(0));
              renderer.setErrorStroke(new BasicStroke(UIScale.scale(1.7f)));
              renderer.setSeriesShape(0, new Ellipse2D.Double(-4, -4, 8, 8));
            });
    chart.setName("listening chart");
    add(chart, "spany 2");
    add(new JScrollPane(lines), "wrap");
    add(new JScrollPane(confusions), "split 2, grow, w 0:300:");
    add(typedPane, "grow, w 0:300:");
  }

  void display(Results results) {
    List<Results.Line> groups = results.groups();
    YIntervalSeries series = new YIntervalSeries("mean");
    for (int i = 0; i < groups.size(); i++) {
      Estimate one = groups.get(i).estimate();
      series.add(
          i,
          one.value(),
          Double.isNaN(one.low()) ? one.value() : one.low(),
          Double.isNaN(one.high()) ? one.value() : one.high());
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    SymbolAxis names =
        new SymbolAxis(
            "Condition, with its 95 % interval",
            groups.stream().map(Results.Line::name).toArray(String[]::new));
    names.setGridBandsVisible(false);
    plot.setDomainAxis(names);
    plot.setDataset(data);
    int options = results.design().options().size();
    double least = results.design() == Design.MOS ? 1 : results.design() == Design.CMOS ? -3 : 0;
    plot.getRangeAxis().setLabel(results.measure());
    plot.getRangeAxis().setRange(least - 0.04 * options, least + options - 1 + 0.04 * options);
    chart.updateUI();

    List<Column<Results.Line>> columns =
        new ArrayList<>(
            List.of(
                Column.text(
                    "Condition",
                    "A difference is between answers of one listener to one item",
                    150,
                    Results.Line::name),
                Column.number("n", "Answers, or pairs of them", 0, line -> line.estimate().count()),
                Column.number(
                    results.binary() ? "Share" : "Mean",
                    results.measure(),
                    2,
                    line -> line.estimate().value()),
                Column.number(
                    "Low",
                    "The lower end of the 95 % confidence interval",
                    2,
                    line -> line.estimate().low()),
                Column.number("High", "Its upper end", 2, line -> line.estimate().high())));
    columns.addAll(
        results.binary()
            ? List.of(
                Column.number(
                    "p, binomial",
                    "The exact two-sided test against one half",
                    4,
                    Results.Line::binomial))
            : List.of(
                Column.number("p, t", "The two-sided t test against 0", 4, Results.Line::t),
                Column.number(
                    "p, Wilcoxon",
                    "The two-sided signed-rank test against 0",
                    4,
                    Results.Line::wilcoxon)));
    lines.show(columns, Stream.concat(groups.stream(), results.differences().stream()).toList());
    matrix(confusions, "Answers to", results.confusions(), results.design().options());
    matrix(typed, "First letter typed for", results.identifications(), List.of());
    typedPane.setVisible(results.design().typed());
    revalidate();
  }

  private static void matrix(
      RowTable<Results.Counts> table, String title, List<Results.Counts> rows, List<String> order) {
    table.show(
        Stream.concat(
                Stream.of(
                    Column.text(
                        title, "How often each answer was given", 110, Results.Counts::name)),
                rows.stream()
                    .flatMap(row -> row.answers().keySet().stream())
                    .distinct()
                    .sorted(
                        Comparator.<String>comparingInt(order::indexOf)
                            .thenComparing(answer -> answer))
                    .map(
                        answer ->
                            Column.<Results.Counts>number(
                                answer,
                                answer,
                                0,
                                row -> (double) row.answers().getOrDefault(answer, 0L))))
            .toList(),
        rows);
  }
}
