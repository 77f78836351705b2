package org.splicebench.plugins.parasites;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.splicebench.api.Watched;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.RowTable;
import org.splicebench.parasite.Scores;
import org.splicebench.stats.BoundaryErrors;

/** Cross-validated scores above the paper's, in the form of its tables. */
final class ScoresTable {
  private record Line(String source, Scores.Row row) {}

  private static final List<Column<Line>> COLUMNS =
      List.of(
          Column.text(
              "Data",
              "Yours are by 10-fold cross-validation, whose folds also chose the settings. The paper's are from its Czech recordings",
              48,
              Line::source),
          Column.text(
              "Kind",
              "The kind, and the detector",
              92,
              line -> line.row().kind() + " " + line.row().detector()),
          figure("P", "Places with the parasite", 0, Scores.Row::positives),
          figure("N", "Places without it", 0, Scores.Row::negatives),
          figure("TPR", "The share of parasites that were found", 2, Scores.Row::truePositiveRate),
          figure(
              "FPR",
              "The share of clean places that raised an alarm",
              2,
              Scores.Row::falsePositiveRate),
          figure("ACC", "Accuracy", 2, Scores.Row::accuracy),
          figure("Chance", "The accuracy of guessing", 2, Scores.Row::chance),
          figure("κ", "Cohen's κ. From 0.70 it counts as satisfactory", 2, Scores.Row::kappa),
          edge(
              "MAE",
              "The mean error in ms, of the edges that lie in no pause",
              edges -> 1000 * edges.mae()),
          edge("RMSE", "Their root mean square error, in ms", edges -> 1000 * edges.rmse()),
          edge("10 ms", "The percentage of them within 10 ms", edges -> 100 * edges.within10()),
          edge("20 ms", "The percentage of them within 20 ms", edges -> 100 * edges.within20()));

  private ScoresTable() {}

  static JComponent of(Watched<List<Scores>> scores) {
    RowTable<Line> table = new RowTable<>("parasite scores");
    scores.watch(
        ours ->
            table.show(
                COLUMNS,
                Stream.concat(
                        ours.stream()
                            .flatMap(one -> one.rows().stream())
                            .map(row -> new Line("Yours", row)),
                        Scores.PAPER.stream().map(row -> new Line("Paper", row)))
                    .toList()));
    return new JScrollPane(table);
  }

  private static Column<Line> figure(
      String title, String tip, int decimals, ToDoubleFunction<Scores.Row> value) {
    return new Column<>(title, tip, 36, decimals, 0, line -> value.applyAsDouble(line.row()));
  }

  private static Column<Line> edge(
      String title, String tip, ToDoubleFunction<BoundaryErrors> value) {
    return figure(title, tip, 1, row -> row.edges().map(value::applyAsDouble).orElse(Double.NaN));
  }
}
