package org.splicebench.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.compare.FusionExperiment;
import org.splicebench.render.PlainJoin;
import org.splicebench.repair.FusionSettings;

/** The objective experiment of Wouters and Macon (2000) on one voice, as text. */
final class FusionReport {
  private record Method(String label, String smoothing, FusionSettings settings, String paper) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("plain joins", PlainJoin.NAME, FusionSettings.DEFAULT, ""),
          new Method("linear", "linear", FusionSettings.DEFAULT, "-5 %"),
          new Method("fusion, the paper's settings", "fusion", FusionSettings.PAPER, "-12 %"),
          new Method(
              "fusion, ours with slopes only", "fusion", FusionSettings.DEFAULT.withLevel(0), ""),
          new Method("fusion, ours", "fusion", FusionSettings.DEFAULT, ""));

  private FusionReport() {}

  static String text(FusionExperiment experiment, Progress progress) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "Unit fusion (Wouters and Macon 2000)\n\nCepstral distance from natural speech in sonorants, on "
                + experiment.sentences()
                + " held-out sentences with their durations and F0 imposed\n");
    Path folder = Files.createTempDirectory("splicebench");
    try {
      for (boolean diphones : List.of(true, false)) {
        text.append(
            String.format(
                Locale.ROOT,
                "%n%-32s%19s%19s%9s%n",
                diphones ? "one instance per diphone" : "full selection",
                "envelopes",
                "WAV files",
                diphones ? "paper" : ""));
        List<FusionExperiment.Distance> found =
            METHODS.stream()
                .map(
                    method ->
                        experiment.run(
                            method.smoothing(), method.settings(), diphones, folder, progress))
                .toList();
        for (int i = 0; i < found.size(); i++) {
          text.append(
              String.format(
                  Locale.ROOT,
                  "%-32s%s%s%9s%n",
                  METHODS.get(i).label(),
                  cell(found.get(i).envelopesDb(), found.get(0).envelopesDb()),
                  cell(found.get(i).filesDb(), found.get(0).filesDb()),
                  diphones ? METHODS.get(i).paper() : ""));
        }
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    FusionExperiment.Transparency plain = experiment.transparency(progress);
    return text.append(
            String.format(
                Locale.ROOT,
                "%nThe sinusoids alone, with nothing modified, in voiced speech: SNR %.1f dB, cepstral distance %.2f dB%n",
                plain.snrDb(),
                plain.cepstralDb()))
        .toString();
  }

  private static String cell(double decibels, double plain) {
    return String.format(
        Locale.ROOT, "%8.2f dB%+6.1f %%", decibels, plain > 0 ? 100 * (decibels / plain - 1) : 0);
  }
}
