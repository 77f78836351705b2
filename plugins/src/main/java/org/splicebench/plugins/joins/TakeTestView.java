package org.splicebench.plugins.joins;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.jfree.chart.axis.NumberAxis;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.RowTable;
import org.splicebench.api.ui.Text;
import org.splicebench.joins.TakeTest;
import org.splicebench.stats.Estimate;

/** Says whether one take's costs bring held-out recordings nearer the real ones than another's. */
final class TakeTestView extends JPanel {
  private final RowTable<TakeTest.Row> table = new RowTable<>("takes tested");
  private final LineChart chart =
      new LineChart("differences", "Recording, in order of the difference", "Difference (dB)");

  TakeTestView() {
    super(
        new MigLayout(
            "insets 0, gap 1, fill", "[0:0:, grow, fill][430!, fill]", "[0:0:, grow, fill]"));
    chart.plot().getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    add(chart, "w 0:0:, h 0:0:");
    add(new JScrollPane(table), "h 0:0:");
  }

  /** Shows the result, and returns it in words. */
  String display(TakeTest test) {
    List<TakeTest.Row> rows = test.rows();
    String first = rows.get(0).take();
    table.show(
        List.of(
            Column.text("Take", "Only its costs are used", 80, TakeTest.Row::take),
            Column.number(
                "dB",
                "The mean mel-cepstral distance from the real recordings",
                3,
                TakeTest.Row::meanDb),
            Column.number(
                "Difference",
                "From the first take, recording by recording. Below 0 is nearer.",
                3,
                row -> row.difference().value()),
            Column.number(
                "95 % from",
                "The lower end of its confidence interval", 3, row -> row.difference().low()),
            Column.number("to", "The upper end", 3, row -> row.difference().high()),
            Column.number("p, Wilcoxon", "The two-sided signed-rank test", 4, TakeTest.Row::p)),
        rows);
    List<LineChart.Line> lines =
        new ArrayList<>(
            List.of(
                LineChart.Line.of(
                    first,
                    Palette::muted,
                    LineChart.Style.DASHED,
                    1,
                    test.recordings().size(),
                    2,
                    x -> 0)));
    for (TakeTest.Row row : rows.subList(1, rows.size())) {
      int series = lines.size() - 1;
      List<Double> sorted = row.differencesDb().stream().sorted().toList();
      lines.add(
          new LineChart.Line(
              row.take(),
              () -> Palette.series(series),
              LineChart.Style.DOTS,
              IntStream.range(0, sorted.size())
                  .<Point2D>mapToObj(i -> new Point2D.Double(i + 1, sorted.get(i)))
                  .toList()));
    }
    chart.setLines(lines);
    return "On "
        + test.recordings().size()
        + " held-out recordings, against "
        + first
        + ": "
        + rows.stream().skip(1).map(TakeTestView::verdict).collect(Collectors.joining("; "))
        + ". This is distance from the real speech, not a listener's verdict.";
  }

  private static String verdict(TakeTest.Row row) {
    Estimate change = row.difference();
    String size = Text.fixed(Math.abs(change.value()), 3) + " dB ";
    return row.take()
        + (change.high() < 0
            ? " is " + size + "nearer"
            : change.low() > 0 ? " is " + size + "further" : " shows no clear difference");
  }
}
