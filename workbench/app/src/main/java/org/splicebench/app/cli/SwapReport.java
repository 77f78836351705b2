package org.splicebench.app.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.splicebench.Progress;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.Corpus;
import org.splicebench.swap.Donors;
import org.splicebench.swap.WeightSearch;
import org.splicebench.swap.WordToken;

/** The text of {@code evaluate swap}. */
final class SwapReport {
  private static final String ROW = "%8s%8s%8s%10s%n";

  private SwapReport() {}

  static String text(Corpus corpus, Progress progress) {
    List<WordToken> words = WordToken.in(corpus);
    long speakers = words.stream().map(WordToken::speaker).distinct().count();
    WeightSearch search =
        WeightSearch.run(
            new Donors(List.of(corpus), progress), List.of("t", "k"), speakers > 1, progress);
    return "Weight search on "
        + search.heldOut().size()
        + " held-out words in /t/ or /k/, "
        + (speakers > 1
            ? "each with donors from the other " + (speakers - 1) + " speakers"
            : "with donors from the same speaker")
        + ":\n"
        + search.heldOut().stream().map(WordToken::text).collect(Collectors.joining(" "))
        + "\n\n"
        + ROW.formatted("F0", "power", "MFCC", "MCD dB")
        + search.results().stream()
            .map(
                one ->
                    ROW.formatted(
                        one.weights().f0(),
                        one.weights().power(),
                        one.weights().mfcc(),
                        Text.fixed(one.decibels(), 3)))
            .collect(Collectors.joining())
        + "\nMCD is the mean mel-cepstral distance between each new vowel and the original's.\n"
        + "Strömbergsson 2011 gives no distances. Its 38 listeners identified 80 to 90 % of new onsets, and took 62 % of modified words for originals.\n";
  }
}
