package org.splicebench.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.api.json.Json;
import org.splicebench.api.ui.Text;
import org.splicebench.io.CsvTable;
import org.splicebench.joins.VerdictFile;
import org.splicebench.stats.Agreement;
import org.splicebench.stats.Roc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "stats", description = "Statistics on a CSV file, printed as JSON.")
final class StatsCommand extends BuiltInCommand {
  @Override
  public Integer call() {
    throw badUsage("Name a statistic: roc or kappa.");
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

  @Command(name = "kappa", description = "How well listeners agree: Fleiss' kappa.")
  int kappa(
      @Parameters(
              paramLabel = "FILE.csv",
              description =
                  "With the columns listener, item and answer. An empty answer counts as not given.")
          Path file) {
    Map<String, Map<String, String>> byItem = new LinkedHashMap<>();
    for (CsvTable.Row row : CsvTable.read(file, "listener", "item", "answer")) {
      if (!row.text("answer").isEmpty()) {
        Stream.of("listener", "item")
            .filter(column -> row.text(column).isEmpty())
            .findFirst()
            .ifPresent(
                column -> {
                  throw row.fault(column, "a name");
                });
        String earlier =
            byItem
                .computeIfAbsent(row.text("item"), item -> new HashMap<>())
                .put(row.text("listener"), row.text("answer"));
        if (earlier != null && !earlier.equals(row.text("answer"))) {
          throw row.fault(
              "answer", "\"" + earlier + "\", as this listener answered this item before");
        }
      }
    }
    Agreement agreement =
        Agreement.of(
            byItem.values().stream().map(answers -> List.copyOf(answers.values())).toList());
    if (Double.isNaN(agreement.kappa())) {
      throw InputException.in(
          file,
          agreement.items() == 0
              ? "no item has answers from two listeners, so there is no agreement to measure."
              : "every answer is the same, so kappa is not defined.");
    }
    if (agreement.items() < byItem.size()) {
      terminal()
          .warn(
              "Left out, with one answer only: "
                  + Text.count(byItem.size() - agreement.items(), "item")
                  + ".");
    }
    terminal()
        .print(
            Json.object()
                .put("fleissKappa", agreement.kappa())
                .put("observed", agreement.observed())
                .put("chance", agreement.chance())
                .put("items", agreement.items()));
    return 0;
  }
}
