package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.splicebench.InputException;
import org.splicebench.app.store.Json;
import org.splicebench.io.CsvTable;
import org.splicebench.joins.VerdictFile;
import org.splicebench.stats.Roc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "stats", description = "Statistics on a CSV file, printed as JSON.")
final class StatsCommand extends Subcommand {
  @Override
  public Integer call() {
    throw badUsage("Name a statistic: roc.");
  }

  @Command(
      name = "roc",
      description =
          "How well a score tells audible joins from clean ones: the ROC curve and its area.")
  int roc(
      @Parameters(
              paramLabel = "FILE.csv",
              description = "With the columns score and label (1 for audible, 0 for clean).")
          Path file) {
    List<CsvTable.Row> rows = CsvTable.read(file, "score", "label");
    double[] scores = new double[rows.size()];
    boolean[] audible = new boolean[rows.size()];
    int positives = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = rows.get(i).number("score");
      audible[i] = VerdictFile.audible(rows.get(i), "label");
      positives += audible[i] ? 1 : 0;
    }
    if (positives == 0 || positives == scores.length) {
      throw InputException.in(
          file,
          "an ROC curve needs rows with both labels, and there are "
              + positives
              + " with 1 and "
              + (scores.length - positives)
              + " with 0.");
    }
    Roc roc = new Roc(scores, audible);
    Roc.Range interval = roc.interval();
    ObjectNode root =
        Json.object()
            .put("auc", roc.auc())
            .put("low", interval.low())
            .put("high", interval.high())
            .put("audible", roc.positives())
            .put("clean", roc.negatives());
    ArrayNode curve = root.putArray("curve");
    roc.curve()
        .forEach(
            point ->
                curve
                    .addObject()
                    .put("fpr", point.falsePositiveRate())
                    .put("tpr", point.truePositiveRate()));
    terminal().print(root);
    return 0;
  }
}
