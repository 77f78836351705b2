package org.splicebench.plugins.joins;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.LineChart;
import org.splicebench.api.ui.Palette;
import org.splicebench.api.ui.RowTable;
import org.splicebench.cost.CostInfo;
import org.splicebench.joins.RecordingTuning;

/** The trials of a search for weights, as they come in. */
final class SearchView extends JPanel {
  private final LineChart chart = new LineChart("search", "Trial", "Mel-cepstral distance (dB)");
  private final RowTable<Integer> table = new RowTable<>("trials");

  SearchView() {
    super(
        new MigLayout(
            "insets 0, gap 1, fill", "[0:0:, grow, fill][430!, fill]", "[0:0:, grow, fill]"));
    add(chart, "w 0:0:, h 0:0:");
    add(new JScrollPane(table), "h 0:0:");
  }

  void display(List<RecordingTuning.Trial> trials, List<CostInfo> costs) {
    List<Integer> numbers = IntStream.range(0, trials.size()).boxed().toList();
    Function<ToDoubleFunction<RecordingTuning.Trial>, List<Point2D>> points =
        value ->
            numbers.stream()
                .<Point2D>map(i -> new Point2D.Double(i, value.applyAsDouble(trials.get(i))))
                .toList();
    chart.setLines(
        List.of(
            new LineChart.Line(
                "Tried",
                Palette::muted,
                LineChart.Style.DOTS,
                points.apply(RecordingTuning.Trial::distanceDb)),
            new LineChart.Line(
                "Kept: tiny gains are passed over",
                () -> Palette.series(0),
                LineChart.Style.SOLID,
                points.apply(RecordingTuning.Trial::bestDb))));
    List<Column<Integer>> columns =
        new ArrayList<>(
            List.of(
                Column.number("Trial", "In the order tried", 0, i -> i),
                Column.text(
                    "Weight changed",
                    "From the weights kept so far",
                    130,
                    i -> trials.get(i).change()),
                Column.number(
                    "Distance",
                    "From the real recordings, in dB",
                    3,
                    i -> trials.get(i).distanceDb())));
    costs.forEach(
        cost ->
            columns.add(
                Column.number(
                    cost.label(),
                    "Its weight in this trial",
                    2,
                    i -> trials.get(i).settings().weight(cost).effective())));
    table.show(columns, numbers);
  }
}
