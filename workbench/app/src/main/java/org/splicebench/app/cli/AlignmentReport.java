package org.splicebench.app.cli;

import org.splicebench.align.Alignment;
import org.splicebench.align.AlignmentExperiment;
import org.splicebench.api.ui.Text;
import org.splicebench.app.store.AlignmentText;
import org.splicebench.stats.BoundaryErrors;

/** The text of {@code evaluate alignment}. */
final class AlignmentReport {
  private static final String ROW = "%-36s%14s%14s%10s%10s%n";

  private AlignmentReport() {}

  static String text(AlignmentExperiment experiment) {
    Alignment result = experiment.alignment();
    return "Forced alignment from the corpus's phones, against its own boundaries\n"
        + result.method()
        + " "
        + AlignmentText.counts(result)
        + "\n"
        + experiment.measured().count()
        + " boundaries, those of misfits included. Median offset: "
        + Text.fixed(1000 * experiment.measured().offset(), 1)
        + " ms (ours less theirs).\n\n"
        + ROW.formatted("", "within 10 ms", "within 20 ms", "MAE ms", "RMSE ms")
        + row("ours", experiment.measured())
        + row("ours, with the offset taken out", experiment.centred())
        + ROW.formatted("Matoušek et al. 2012", "82.40 %", "94.65 %", "6.45", "11.66")
        + "\nThe paper's models were trained on phoneticians' boundaries, in Czech recordings of its own.\n";
  }

  private static String row(String name, BoundaryErrors errors) {
    return ROW.formatted(
        name,
        Text.fixed(100 * errors.within10(), 2) + " %",
        Text.fixed(100 * errors.within20(), 2) + " %",
        Text.fixed(1000 * errors.mae(), 2),
        Text.fixed(1000 * errors.rmse(), 2));
  }
}
