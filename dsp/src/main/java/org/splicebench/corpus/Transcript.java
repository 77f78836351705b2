package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splicebench.InputException;
import org.splicebench.io.Decimals;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.Notation;

/** A recording's phone labels from its start to its end, with no gaps, and its words. */
public record Transcript(List<Interval> phones, Tier words) {
  private static final double OVERRUN_SECONDS = 0.1;
  private static final double SHORTEST_SECONDS = 0.0005;

  /** Reads the labels and fits them to the sound. Gaps become pauses, and adjacent pauses one. */
  public static Transcript read(RecordingFiles files, double seconds) {
    requireLabels(files);
    Path file = files.labels().get(0);
    Annotation annotation = files.readLabels();
    Tier tier =
        annotation
            .phones()
            .orElseThrow(
                () ->
                    InputException.in(
                        file, "it has no tier of phones. Add an interval tier named \"phones\"."));
    List<Interval> phones = new ArrayList<>();
    double at = 0;
    for (Interval item : tier.items()) {
      if (Notation.isPause(item.label())) {
        continue;
      }
      if (item.endSeconds() > seconds + OVERRUN_SECONDS) {
        throw InputException.in(
            file,
            "its labels run past the end of the recording ("
                + Decimals.format(item.endSeconds(), 2)
                + " s against "
                + Decimals.format(seconds, 2)
                + " s). Check that the two belong together.");
      }
      double end = Math.min(seconds, item.endSeconds());
      if (end - Math.max(at, item.startSeconds()) < SHORTEST_SECONDS) {
        continue;
      }
      if (item.startSeconds() - at >= SHORTEST_SECONDS) {
        phones.add(new Interval(at, item.startSeconds(), ""));
        at = item.startSeconds();
      }
      phones.add(
          new Interval(at, seconds - end < SHORTEST_SECONDS ? seconds : end, item.label().strip()));
      at = end;
    }
    if (phones.isEmpty()) {
      throw InputException.in(
          file, "its tier \"" + tier.name() + "\" labels nothing but pauses. Add the phones.");
    }
    if (seconds - at >= SHORTEST_SECONDS) {
      phones.add(new Interval(at, seconds, ""));
    }
    return new Transcript(phones, annotation.words().orElse(Tier.ofIntervals("words", List.of())));
  }

  static void requireLabels(RecordingFiles files) {
    if (files.labels().isEmpty()) {
      throw InputException.in(
          files.audio(),
          "it has no labels. Put a TextGrid or xlabel file of the same name beside it or in a sibling folder.");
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
