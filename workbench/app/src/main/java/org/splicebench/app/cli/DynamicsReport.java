package org.splicebench.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.JoinSample;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.io.Decimals;
import org.splicebench.joins.AucTable;
import org.splicebench.joins.JoinMeasures;
import org.splicebench.joins.JoinTable;
import org.splicebench.joins.JudgedJoins;
import org.splicebench.joins.SlopeBreak;
import org.splicebench.joins.Verdict;
import org.splicebench.joins.VerdictFit;
import org.splicebench.take.Synthesiser;

/** The experiments of Kirkpatrick et al. (2007) on one voice, as text. */
final class DynamicsReport {
  private static final int JOINS = 10_000;
  private static final Map<SpectralBlock, Double> PAPER_R =
      new TreeMap<>(
          Map.of(
              SpectralBlock.MFCC_D1,
              0.7748,
              SpectralBlock.MFCC_D2,
              0.7522,
              SpectralBlock.LSF_D1,
              0.7345,
              SpectralBlock.LSF_D2,
              0.7272));

  private final Synthesiser voice;
  private final CostSettings costs;
  private final Progress progress;
  private final StringBuilder text = new StringBuilder();

  DynamicsReport(Synthesiser voice, CostSettings costs, Progress progress) {
    this.voice = voice;
    this.costs = costs;
    this.progress = progress;
  }

  String text(Optional<List<Verdict>> verdicts) {
    text.append("Spectral dynamics as a join cost (Kirkpatrick et al. 2007)\n");
    correlations();
    stimuli();
    text.append("\nDetecting audible joins (the paper's Tables 1 and 2)\n");
    verdicts.ifPresentOrElse(
        given -> detection(JudgedJoins.of(given, voice.corpus())),
        () -> text.append("This needs listeners' verdicts: give them with --verdicts.\n"));
    return text.toString();
  }

  private void correlations() {
    Corpus corpus = voice.corpus();
    JoinTable vowels =
        new JoinTable(
            JoinSample.of(corpus, JoinSample.midVowel(corpus), JOINS), voice, costs, progress);
    JoinTable all =
        new JoinTable(JoinSample.of(corpus, unit -> true, JOINS), voice, costs, progress);
    text.append("\nCorrelation r of static with dynamic distance (the paper's Table 3), on ")
        .append(vowels.joins().size())
        .append(" mid-vowel joins and ")
        .append(all.joins().size())
        .append(" of all kinds\n");
    row("measure", "mid-vowel", "all", "paper");
    PAPER_R.forEach(
        (block, paper) ->
            row(
                block.info().label(),
                number(vowels.correlation(block).orElse(Double.NaN)),
                number(all.correlation(block).orElse(Double.NaN)),
                number(paper)));
  }

  private void stimuli() {
    JoinMeasures measures = new JoinMeasures(voice, costs.spectral(), progress);
    List<SpectralBlock> blocks =
        List.of(SpectralBlock.MFCC, SpectralBlock.MFCC_D1, SpectralBlock.LSF, SpectralBlock.LSF_D1);
    text.append(
        "\nConstructed Klatt vowels in which one formant's slope breaks; distances in this voice's spreads\n");
    row("mismatch", blocks.stream().map(block -> block.info().label()).toArray(String[]::new));
    for (int formant = 1; formant <= 3; formant++) {
      for (int mismatch : List.of(2, 4, 8, 16)) {
        double[] measured = measures.of(new SlopeBreak(formant, mismatch).units(voice.corpus()));
        row(
            "F" + formant + ", " + mismatch + " Hz/ms",
            blocks.stream()
                .map(block -> number(measured[measures.indexOf(block)]))
                .toArray(String[]::new));
      }
    }
  }

  private void detection(JudgedJoins judged) {
    List<AucTable.Row> rows = AucTable.of(judged, voice, costs, progress);
    text.append(judged.count(true))
        .append(" audible and ")
        .append(judged.count(false))
        .append(" clean verdicts")
        .append(
            judged.lost() > 0
                ? "; " + judged.lost() + " more name joins that this voice does not have"
                : "")
        .append('\n');
    row("measure", "AUC", "95 % from", "to", "paper");
    rows.forEach(
        one ->
            row(
                one.measure(),
                number(one.roc().auc()),
                number(one.interval().low()),
                number(one.interval().high()),
                number(one.paper())));
    try {
      VerdictFit fit = VerdictFit.of(judged, voice, costs, progress);
      text.append("\nWeights fitted to the verdicts: cross-validated AUC ")
          .append(number(fit.crossValidatedAuc()))
          .append(", against ")
          .append(number(fit.presentAuc()))
          .append(" before\n");
      voice
          .catalogue()
          .costs()
          .joinInfos()
          .forEach(
              cost ->
                  text.append("--cost ")
                      .append(cost.name())
                      .append('=')
                      .append(Decimals.format(fit.settings().weight(cost).effective(), 2))
                      .append(' '));
      text.append(
              fit.settings().spectral().pca()
                  ? "--pca " + fit.settings().spectral().components()
                  : "")
          .append('\n');
    } catch (InputException e) {
      text.append('\n').append(e.explanation()).append('\n');
    }
  }

  private void row(String name, String... cells) {
    text.append(String.format(Locale.ROOT, "%-34s", name));
    Stream.of(cells).forEach(cell -> text.append(String.format(Locale.ROOT, "%12s", cell)));
    text.append('\n');
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.3f", value);
  }
}
