package org.splicebench.app.cli;

import java.util.stream.Collectors;
import org.splicebench.api.ui.Text;
import org.splicebench.hybrid.HybridExperiment;

/** The text of {@code evaluate hybrid}. */
final class HybridReport {
  private static final String ROW = "%-32s%10s%15s%15s%11s%10s%n";

  private HybridReport() {}

  static String text(HybridExperiment result) {
    return "Trained on "
        + result.voice()
        + "; "
        + Text.count(result.sentences(), "recording")
        + " held out.\n\n"
        + ROW.formatted(
            "Compensation", "phones", "Eq. 1 lowered", "MCD lowered", "before dB", "after dB")
        + row("training data", result.inside())
        + row("held out, cluster chosen blind", result.heldOut())
        + ROW.formatted("Huang et al. 2013, training data", "", "90.9 %", "", "", "")
        + "\n"
        + ROW.formatted("Held out", "join cost", "MCD dB", "", "", "")
        + result.systems().stream()
            .map(
                one ->
                    ROW.formatted(
                        one.method().label(),
                        Text.fixed(one.joinCost(), 4),
                        Text.fixed(one.decibels(), 2),
                        "",
                        "",
                        ""))
            .collect(Collectors.joining())
        + "\n"
        + ROW.formatted("Attribute, in held-out frames", "network", "majority", "", "", "")
        + result.network().stream()
            .map(
                one ->
                    ROW.formatted(
                        one.attribute().label(),
                        percent(one.network()),
                        percent(one.majority()),
                        "",
                        "",
                        ""))
            .collect(Collectors.joining())
        + "\nDistances are mel-cepstral, from the natural phone, state by state. The paper's corpus was 5,406 Mandarin sentences of its own.\n";
  }

  private static String row(String name, HybridExperiment.Compensation one) {
    return ROW.formatted(
        name,
        one.phones(),
        percent(one.lowered()),
        percent(one.loweredDb()),
        Text.fixed(one.beforeDb(), 2),
        Text.fixed(one.afterDb(), 2));
  }

  private static String percent(double share) {
    return Text.fixed(100 * share, 1) + " %";
  }
}
