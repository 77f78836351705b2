package org.splicebench.app.cli;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splicebench.api.ui.Text;
import org.splicebench.parasite.ParasiteExperiment;
import org.splicebench.parasite.Scores;
import org.splicebench.stats.BoundaryErrors;

/** Scores of parasite detection as text, in the form of the paper's tables. */
final class ParasitesReport {
  private static final String ROW = "%-9s%-5s%6s%6s%7s%7s%7s%8s%7s%9s%9s%9s%9s%n";

  private ParasitesReport() {}

  static String text(ParasiteExperiment experiment) {
    return experiment.data()
        + "\n\n"
        + ours(experiment.scores())
        + "\nMatoušek et al. 2012, on real parasites in Czech recordings of their own:\n\n"
        + table(Scores.PAPER)
        + "\nBoundary errors are of the edges that do not lie in a pause.\n";
  }

  static String ours(List<Scores> scores) {
    return table(scores.stream().flatMap(one -> one.rows().stream()).toList());
  }

  private static String table(List<Scores.Row> rows) {
    return ROW.formatted(
            "kind", "by", "P", "N", "TPR", "FPR", "ACC", "chance", "kappa", "MAE ms", "RMSE ms",
            "10 ms %", "20 ms %")
        + rows.stream()
            .map(
                row -> {
                  Function<ToDoubleFunction<BoundaryErrors>, String> edge =
                      figure ->
                          row.edges()
                              .map(edges -> Text.fixed(figure.applyAsDouble(edges), 2))
                              .orElse("");
                  return ROW.formatted(
                      row.kind(),
                      row.detector(),
                      row.positives(),
                      row.negatives(),
                      Text.fixed(row.truePositiveRate(), 2),
                      Text.fixed(row.falsePositiveRate(), 2),
                      Text.fixed(row.accuracy(), 2),
                      Text.fixed(row.chance(), 2),
                      Text.fixed(row.kappa(), 2),
                      edge.apply(edges -> 1000 * edges.mae()),
                      edge.apply(edges -> 1000 * edges.rmse()),
                      edge.apply(edges -> 100 * edges.within10()),
                      edge.apply(edges -> 100 * edges.within20()));
                })
            .collect(Collectors.joining());
  }
}
