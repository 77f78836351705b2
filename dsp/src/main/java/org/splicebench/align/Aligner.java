package org.splicebench.align;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.Transcript;
import org.splicebench.io.Decimals;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.label.Tiling;
import org.splicebench.learn.Features;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;

/**
 * Finds the times of the words and phones in recordings, with models that it trains on them.
 *
 * @param reading gives the channel, and the labels that mean a pause
 * @param dictionary as {@link DictionaryFile#readAll} gives it; may be empty
 * @param model a model to use as it is, in place of training one
 * @param borrowing whether training may start from the sample voice's model, where that helps
 */
public record Aligner(
    ImportSettings reading,
    Spelling spelling,
    Map<String, List<List<String>>> dictionary,
    Optional<AlignerModel> model,
    boolean borrowing) {
  public static final Aligner DEFAULT =
      new Aligner(ImportSettings.DEFAULT, Spelling.AUTO, Map.of(), Optional.empty(), true);

  /** Anything quieter is not speech. */
  private static final double LEAST_PEAK = 1e-4;

  private record Prepared(Spoken spoken, List<Passage> passages, double seconds, String problem) {
    Stream<Passage> open() {
      return passages.stream().filter(passage -> !passage.trusted());
    }
  }

  /**
   * An outcome for each recording, in their order. No file is changed.
   *
   * @throws InputException if there is something to align, but too little to train on
   */
  public Alignment align(List<Spoken> recordings, Progress progress) {
    Pronouncer pronouncer =
        new Pronouncer(
            model
                .filter(own -> spelling == Spelling.AUTO && dictionary.isEmpty())
                .map(own -> own.english() ? Spelling.ENGLISH : Spelling.LETTERS)
                .orElse(spelling),
            dictionary,
            reading,
            recordings.stream().flatMap(spoken -> spoken.said().stream()).toList());
    List<List<Script>> scripts =
        recordings.stream()
            .map(
                spoken ->
                    spoken.said().stream()
                        .map(said -> pronouncer.script(said, spoken.key()))
                        .toList())
            .toList();
    List<Prepared> prepared =
        Parallel.mapInParts(
            IntStream.range(0, recordings.size()).boxed().toList(),
            "Analysing recordings",
            progress,
            (i, own) -> prepare(recordings.get(i), scripts.get(i), own));
    List<Passage> all = prepared.stream().flatMap(one -> one.passages().stream()).toList();
    List<Passage> open = prepared.stream().flatMap(Prepared::open).toList();
    Optional<Training> training =
        all.isEmpty()
            ? Optional.empty()
            : Optional.of(new Training(all, model, borrowing, progress));
    List<Optional<Placed>> placed =
        Parallel.mapInParts(
            open,
            "Aligning",
            progress,
            (passage, own) -> Placed.of(passage, training.orElseThrow(), own));
    Misfits misfits =
        new Misfits(placed.stream().flatMap(Optional::stream).map(Placed::fit).toList());
    Iterator<Optional<Placed>> next = placed.iterator();
    List<Outcome> outcomes = new ArrayList<>();
    for (Prepared one : prepared) {
      outcomes.add(
          outcome(one, Stream.generate(next::next).limit(one.open().count()).toList(), misfits));
    }
    return new Alignment(
        outcomes,
        pronouncer.oddWords(),
        training.map(done -> done.method).orElse("")
            + (pronouncer.usedLetters()
                ? " Each letter is taken for a phone; a dictionary gives better ones."
                : ""),
        training.map(done -> done.model));
  }

  private Prepared prepare(Spoken spoken, List<Script> scripts, Progress progress) {
    if (scripts.isEmpty() && !(spoken.trusted() && model.isEmpty())) {
      return new Prepared(spoken, List.of(), 0, spoken.problem());
    }
    try {
      Path file = spoken.files().audio();
      requireWords(scripts, file);
      Audio audio = SoundFiles.read(file, reading.channel()).speech();
      if (audio.peak() < LEAST_PEAK) {
        throw InputException.in(file, "it is silent. Check the recording and its channel.");
      }
      Frames statics = Features.statics(audio, Passage.STEP_SECONDS, progress);
      String speaker = spoken.files().speaker();
      if (scripts.isEmpty()) {
        List<Interval> phones =
            Transcript.of(spoken.labels(), file, audio.seconds(), reading, warning -> {}).phones();
        Script script =
            new Script(
                phones.stream()
                    .map(phone -> Script.Entry.phone(phone.label(), phone.label().isEmpty()))
                    .toList());
        return new Prepared(
            spoken,
            List.of(
                new Passage(
                    speaker,
                    0,
                    audio.seconds(),
                    statics,
                    script,
                    phones.stream().map(Interval::endSeconds).toList())),
            audio.seconds(),
            "");
      }
      List<Passage> passages = new ArrayList<>();
      for (int i = 0; i < scripts.size(); i++) {
        double start =
            Math.max(
                spoken.said().get(i).startSeconds(),
                passages.isEmpty() ? 0 : passages.get(passages.size() - 1).endSeconds());
        double end = Math.max(start, Math.min(audio.seconds(), spoken.said().get(i).endSeconds()));
        if (!scripts.get(i).entries().isEmpty()) {
          passages.add(
              new Passage(
                  speaker,
                  start,
                  end,
                  statics.between(Passage.frameAt(start), Passage.frameAt(end)),
                  scripts.get(i),
                  List.of()));
        }
      }
      return new Prepared(spoken, passages, audio.seconds(), "");
    } catch (InputException e) {
      return new Prepared(spoken, List.of(), 0, e.explanation());
    }
  }

  private static void requireWords(List<Script> scripts, Path file) {
    long entries =
        scripts.stream()
            .flatMap(script -> script.entries().stream())
            .filter(entry -> !entry.pause())
            .count();
    long unknown =
        scripts.stream()
            .flatMap(script -> script.entries().stream())
            .filter(entry -> entry.versions().equals(List.of(List.of(Script.UNKNOWN))))
            .count();
    if (!scripts.isEmpty() && 2 * unknown >= entries) {
      throw InputException.in(
          file,
          entries == 0
              ? "its transcript has no words. Write down what is said."
              : unknown
                  + " of its "
                  + entries
                  + " words are unknown. Add them to a dictionary, or take letters for phones.");
    }
  }

  private static Outcome outcome(
      Prepared prepared, List<Optional<Placed>> results, Misfits misfits) {
    Spoken spoken = prepared.spoken();
    if (!prepared.problem().isEmpty()) {
      return Outcome.skipped(spoken, prepared.problem());
    }
    if (results.isEmpty()) {
      return new Outcome(spoken, Outcome.State.KEPT, spoken.labels(), Double.NaN, "");
    }
    List<Placed> placed = results.stream().flatMap(Optional::stream).toList();
    if (placed.isEmpty()) {
      return Outcome.skipped(
          spoken,
          spoken.files().audio()
              + ": its transcript does not fit: the sound is too short to hold it. Check that they belong together.");
    }
    // Of a recording in many passages, those that fit are kept and the rest left blank.
    List<Placed> fitting = placed.stream().filter(misfits::passes).toList();
    boolean fits = 2 * fitting.size() > results.size();
    List<Placed> used = fits ? fitting : placed;
    int left = results.size() - fitting.size();
    String why =
        placed.stream()
            .flatMap(one -> misfits.judge(one).stream())
            .findFirst()
            .orElse(left == 0 ? "" : "an interval is too short to hold its text.");
    return new Outcome(
        spoken,
        fits ? Outcome.State.ALIGNED : Outcome.State.MISFIT,
        tiers(spoken.labels(), used, prepared.seconds()),
        used.stream()
            .flatMap(one -> one.confidences().stream())
            .mapToDouble(Double::doubleValue)
            .average()
            .orElse(0),
        why.isEmpty()
            ? ""
            : spoken.files().audio()
                + ": "
                + why
                + (fits && left > 0
                    ? " Left without phones: " + left + " of " + results.size() + " intervals."
                    : ""));
  }

  private static Annotation tiers(Annotation given, List<Placed> placed, double seconds) {
    List<Interval> words = placed.stream().flatMap(one -> one.words().stream()).toList();
    Annotation labels =
        words.isEmpty() || given.tier(Spoken.WORDS).filter(tier -> tier.labelled() > 0).isPresent()
            ? given
            : given.with(Tier.ofIntervals(Spoken.WORDS, words));
    return Tiling.of(
        labels
            .with(
                Tier.ofIntervals(
                    Spoken.PHONES, placed.stream().flatMap(one -> one.phones().stream()).toList()))
            .with(
                Tier.ofIntervals(
                    Annotation.CONFIDENCE,
                    placed.stream()
                        .flatMap(
                            one ->
                                IntStream.range(0, one.phones().size())
                                    .mapToObj(
                                        i ->
                                            one.phones()
                                                .get(i)
                                                .withLabel(
                                                    Decimals.format(one.confidences().get(i), 2))))
                        .toList())),
        seconds);
  }
}
