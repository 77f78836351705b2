package org.splicebench.swap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.io.CsvTable;
import org.splicebench.io.WavWriter;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Rendering;
import org.splicebench.take.Synthesiser;

/** Swaps two onsets both ways in many words, and writes each word as it was and as it becomes. */
public final class Stimuli {
  /** The list of the files, which a listening test can be built from. */
  public static final String LIST = "stimuli.csv";

  private Stimuli() {}

  /**
   * Every word in {@code other} gets the swap's onset, and the reverse. Returns how many words that
   * was.
   *
   * @throws InputException if there is none, or the folder already holds stimuli
   */
  public static int write(
      Synthesiser voice,
      List<WordToken> words,
      Swap swap,
      String other,
      Path folder,
      Progress progress) {
    if (Files.exists(folder.resolve(LIST))) {
      throw InputException.in(
          folder, "it holds stimuli already, which a test may be using. Choose an empty folder.");
    }
    Donors donors = Swapper.donors(voice, swap, progress);
    Predicate<WordToken> fromOther = Donors.beginsWith(other, words);
    Predicate<WordToken> fromOwn = Donors.beginsWith(swap.onset(), words);
    if (words.stream().anyMatch(fromOther.and(fromOwn))) {
      throw new InputException(
          "/" + other + "/ and /" + swap.onset() + "/ are the same onset. Choose two that differ.");
    }
    List<WordToken> chosen = words.stream().filter(fromOther.or(fromOwn)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "No word begins with /"
              + other
              + "/ or /"
              + swap.onset()
              + "/. Choose onsets that the recordings have.");
    }
    List<List<List<Object>>> rows =
        Parallel.map(
            chosen,
            "Swapping",
            progress,
            word -> {
              Swap own = swap.withOnset(fromOther.test(word) ? swap.onset() : other);
              Splice splice = Splice.of(word, own.rank(donors, word).get(0).donor());
              Rendering made =
                  Swapper.render(
                          voice,
                          own.take("", Prompt.like(word.recording())),
                          splice,
                          List.of(),
                          Progress.NONE)
                      .rendering();
              String stem = word.recording().name().replace('/', '_') + "-" + word.number();
              WavWriter.write(folder.resolve(stem + "-original.wav"), word.audio(), 16);
              WavWriter.write(folder.resolve(stem + "-modified.wav"), splice.wordIn(made), 16);
              String rest =
                  IntStream.range(word.vowel(), word.end())
                      .mapToObj(i -> word.phone(i).symbol())
                      .collect(Collectors.joining(" "));
              return List.of(
                  List.<Object>of(
                      stem + "-original.wav",
                      "original",
                      word.onset(),
                      rest,
                      word.text(),
                      word.speaker(),
                      "",
                      "",
                      ""),
                  List.<Object>of(
                      stem + "-modified.wav",
                      "modified",
                      splice.donor().onset(),
                      rest,
                      word.text(),
                      word.speaker(),
                      splice.donor().id(),
                      splice.vowelDistanceDb(),
                      String.join(" ", splice.notices())));
            });
    CsvTable.write(
        folder.resolve(LIST),
        List.of("file", "condition", "onset", "rest", "word", "speaker", "donor", "mcd", "notice"),
        rows.stream().flatMap(List::stream));
    return chosen.size();
  }
}
