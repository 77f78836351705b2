package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.io.Decimals;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.ParasiteMark;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.Notation;

/**
 * A recording's phone labels from its start to its end, with no gaps, and its words.
 *
 * @param confidence the aligner's tier; empty if the labels are not its
 * @param parasites absent if the recording has no such tier
 */
public record Transcript(
    List<Interval> phones, Tier words, Tier confidence, Optional<List<ParasiteMark>> parasites) {
  private static final double OVERRUN_SECONDS = 0.1;
  private static final double SHORTEST_SECONDS = Tier.ROUNDING_SECONDS;
  private static final double SHORTEST_MEAN_SECONDS = 0.003;
  private static final int LONGEST_PHONE_LETTERS = 12;

  /**
   * Fits the labels to a sound of this length. Gaps become pauses, and adjacent pauses one.
   *
   * @param file named in errors and warnings
   */
  public static Transcript of(
      Annotation labels,
      Path file,
      double seconds,
      ImportSettings settings,
      Consumer<String> warnings) {
    Tier tier = phoneTier(labels, file, settings);
    List<Interval> spoken =
        tier.items().stream().filter(item -> !settings.isPause(item.label())).toList();
    check(spoken, tier.name(), file, seconds);
    List<Interval> phones = new ArrayList<>();
    List<Interval> crowded = new ArrayList<>();
    double at = 0;
    for (Interval item : spoken) {
      double end = Math.min(seconds, item.endSeconds());
      boolean room = end - Math.max(at, item.startSeconds()) >= SHORTEST_SECONDS / 2;
      if (!room || item.startSeconds() < at - SHORTEST_SECONDS) {
        crowded.add(item);
      }
      if (room) {
        if (item.startSeconds() - at >= SHORTEST_SECONDS) {
          phones.add(new Interval(at, item.startSeconds(), ""));
          at = item.startSeconds();
        }
        phones.add(
            new Interval(
                at,
                seconds - end < SHORTEST_SECONDS ? seconds : end,
                item.label().strip().intern()));
        at = end;
      }
    }
    if (phones.isEmpty()) {
      throw InputException.in(
          file, "no phone of its tier \"" + tier.name() + "\" has a length within the recording.");
    }
    if (seconds - at >= SHORTEST_SECONDS) {
      phones.add(new Interval(at, seconds, ""));
    }
    if (!crowded.isEmpty()) {
      warnings.accept(
          file
              + ": at "
              + Decimals.format(crowded.get(0).startSeconds(), 3)
              + " s: a phone overlaps another or has no length, and is shortened or left out ("
              + crowded.size()
              + " in all).");
    }
    Tier none = Tier.ofIntervals("", List.of());
    return new Transcript(
        phones,
        settings.words(labels).orElse(none),
        labels.tier(Annotation.CONFIDENCE).orElse(none),
        labels.titled(Annotation.PARASITES).map(marked -> ParasiteMark.in(labels)));
  }

  /**
   * The aligner's confidence in a phone; NaN if it gave none, or the phone has been moved since.
   */
  public double confidenceOf(int phone) {
    Interval own = phones.get(phone);
    int index = confidence.indexAt(own.middleSeconds());
    Interval given = index < 0 ? null : confidence.items().get(index);
    return given != null
            && Math.abs(given.startSeconds() - own.startSeconds())
                    + Math.abs(given.endSeconds() - own.endSeconds())
                < 2 * SHORTEST_SECONDS
        ? Decimals.parse(given.label()).orElse(Double.NaN)
        : Double.NaN;
  }

  static Tier phoneTier(Annotation labels, Path file, ImportSettings settings) {
    Tier tier =
        settings
            .phones(labels)
            .orElseThrow(
                () ->
                    InputException.in(
                        file,
                        settings.phoneTier().isEmpty()
                            ? "it has no tier of phones. Add an interval tier named \"phones\"."
                            : "it has no interval tier \""
                                + settings.phoneTier()
                                + "\". Choose another, or let it be guessed."));
    if (settings.phoneTier().isEmpty()
        && 2
                * tier.items().stream()
                    .filter(item -> item.label().strip().length() > LONGEST_PHONE_LETTERS)
                    .count()
            > tier.labelled()) {
      throw InputException.in(
          file,
          "its tier \""
              + tier.name()
              + "\" holds sentences, not phones. Choose the tier of phones, or add one.");
    }
    return tier;
  }

  private static void check(List<Interval> spoken, String tier, Path file, double seconds) {
    if (spoken.isEmpty()) {
      throw InputException.in(
          file, "its tier \"" + tier + "\" labels nothing but pauses. Add the phones.");
    }
    double end = spoken.stream().mapToDouble(Interval::endSeconds).max().orElseThrow();
    if (end > seconds + OVERRUN_SECONDS) {
      throw InputException.in(
          file,
          "its labels run past the end of the recording ("
              + Decimals.format(end, 2)
              + " s against "
              + Decimals.format(seconds, 2)
              + " s). Check that the two belong together.");
    }
    if (end / spoken.size() < SHORTEST_MEAN_SECONDS) {
      throw InputException.in(
          file,
          "all its labels end by "
              + Decimals.format(end, 4)
              + " s. Give the times in seconds, or in units of 100 ns.");
    }
  }

  /** The labels that are not pauses. */
  public Set<String> labels() {
    return phones.stream()
        .map(Interval::label)
        .filter(label -> !label.isEmpty())
        .collect(Collectors.toSet());
  }

  /**
   * Groups the phones into words. A pause is a word with no text, and so is a run outside any word.
   */
  public List<Word> toWords(Notation notation) {
    List<Word> all = new ArrayList<>();
    int first = 0;
    while (first < phones.size()) {
      int word = wordOf(first);
      int end = first + 1;
      while (end < phones.size() && word >= -1 && wordOf(end) == word) {
        end++;
      }
      String text = word < 0 ? "" : words.items().get(word).label().strip();
      all.add(
          new Word(
              Notation.isPause(text) && !text.matches("pause|silence") ? "" : text,
              phones.subList(first, end).stream()
                  .map(phone -> notation.parse(phone.label()))
                  .toList()));
      first = end;
    }
    return all;
  }

  /** The word's index, −1 outside any word, or −2 for a pause. */
  private int wordOf(int phone) {
    return phones.get(phone).label().isEmpty()
        ? -2
        : words.indexAt(phones.get(phone).middleSeconds());
  }
}
