package org.splicebench.swap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;

/**
 * The paper's search of 27 weightings. Each gives held-out words their own onsets again from other
 * donors, and is scored by how near the new vowels are to the old.
 *
 * @param results the best first
 */
public record WeightSearch(List<WordToken> heldOut, List<Result> results) {
  public static final int WORDS = 15;

  /** The mean mel-cepstral distance over the vowels, in dB. */
  public record Result(SwapWeights weights, double decibels) {}

  /**
   * The words are drawn by seed from those that begin with one of the onsets, and have a donor of
   * their vowel.
   */
  public static WeightSearch run(
      Donors donors, List<String> onsets, boolean withoutOwn, Progress progress) {
    List<WordToken> pool =
        onsets.stream()
            .flatMap(donors::of)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(pool, new Random(1));
    List<WordToken> heldOut = new ArrayList<>();
    for (WordToken word : pool) {
      heldOut.add(word);
      if (!heldOut.stream()
          .allMatch(
              one ->
                  pool.stream()
                      .anyMatch(
                          other ->
                              allowed(one, other, heldOut, withoutOwn)
                                  && other.onset().equals(one.onset())
                                  && one.vowelDistance(other) == 0))) {
        heldOut.remove(heldOut.size() - 1);
      }
      if (heldOut.size() == WORDS) {
        break;
      }
    }
    if (heldOut.size() < WORDS) {
      throw new InputException(
          "The weight search needs "
              + WORDS
              + " words in /"
              + String.join("/ or /", onsets)
              + "/ that each have another donor of the same onset and vowel"
              + (withoutOwn ? " by another speaker" : "")
              + ", and there are "
              + heldOut.size()
              + ". Add donors.");
    }
    List<SwapWeights> grid = SwapWeights.grid();
    List<List<Double>> distances =
        Parallel.map(
            heldOut,
            "Searching weights",
            progress,
            word -> {
              Map<WordToken, Double> known = new HashMap<>();
              return grid.stream()
                  .map(
                      weights ->
                          known.computeIfAbsent(
                              donors
                                  .rank(
                                      word,
                                      word.onset(),
                                      weights,
                                      other -> allowed(word, other, heldOut, withoutOwn))
                                  .get(0)
                                  .donor(),
                              donor -> Splice.of(word, donor).vowelDistanceDb()))
                  .toList();
            });
    return new WeightSearch(
        List.copyOf(heldOut),
        IntStream.range(0, grid.size())
            .mapToObj(
                i ->
                    new Result(
                        grid.get(i),
                        distances.stream().mapToDouble(own -> own.get(i)).average().orElseThrow()))
            .sorted(Comparator.comparingDouble(Result::decibels))
            .toList());
  }

  public SwapWeights best() {
    return results.get(0).weights();
  }

  private static boolean allowed(
      WordToken word, WordToken donor, List<WordToken> heldOut, boolean withoutOwn) {
    return heldOut.stream().noneMatch(donor::sameAs) && !(withoutOwn && donor.sameSpeaker(word));
  }
}
