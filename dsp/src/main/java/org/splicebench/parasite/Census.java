package org.splicebench.parasite;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.io.TextFile;
import org.splicebench.prompt.Prompt;
import org.splicebench.select.Parasites;
import org.splicebench.take.CarriedParasite;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/**
 * How many sentences of a list would contain a parasite.
 *
 * @param affected those that do when parasites are kept
 * @param unavoidable how many still do when they are penalised
 * @param unsaid how many more the voice cannot say
 */
public record Census(int said, List<Prompt> affected, int unavoidable, int unsaid) {
  private enum Result {
    UNSAID,
    CLEAN,
    AVOIDABLE,
    UNAVOIDABLE
  }

  /** Selects units for each sentence with the take's costs. */
  public static Census of(Synthesiser voice, Take take, List<Prompt> sentences, Progress progress) {
    List<Result> results =
        Parallel.map(
            sentences,
            "Selecting units",
            progress,
            sentence -> {
              Predicate<Parasites> has =
                  treatment ->
                      !CarriedParasite.in(
                              voice
                                  .select(
                                      take.withPrompt(sentence)
                                          .withChoices(
                                              take.choices()
                                                  .withoutPins()
                                                  .withParasites(treatment)),
                                      Progress.NONE)
                                  .units(),
                              voice.corpus())
                          .isEmpty();
              try {
                return !has.test(Parasites.KEEP)
                    ? Result.CLEAN
                    : has.test(Parasites.PENALISE) ? Result.UNAVOIDABLE : Result.AVOIDABLE;
              } catch (InputException e) {
                return Result.UNSAID;
              }
            });
    int unsaid = Collections.frequency(results, Result.UNSAID);
    return new Census(
        results.size() - unsaid,
        IntStream.range(0, results.size())
            .filter(i -> results.get(i) == Result.AVOIDABLE || results.get(i) == Result.UNAVOIDABLE)
            .mapToObj(sentences::get)
            .toList(),
        Collections.frequency(results, Result.UNAVOIDABLE),
        unsaid);
  }

  /** A sentence from each line of a file. Anything before a tab is its name. */
  public static List<Prompt> sentencesIn(Path file) {
    return TextFile.read(file)
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(line -> Prompt.parse(line.substring(line.lastIndexOf('\t') + 1)))
        .toList();
  }
}
