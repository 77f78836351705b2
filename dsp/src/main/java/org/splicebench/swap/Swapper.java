package org.splicebench.swap;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.corpus.Unit;
import org.splicebench.label.Annotation;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;
import org.splicebench.take.TakeMaker;

/** Makes the takes that {@link Swap} describes. */
public final class Swapper implements TakeMaker {
  /** All that a swap is made of. {@code chosen} is one of the offers. */
  public record Plan(List<Offer> offers, Offer chosen, Splice splice) {}

  private record DonorSet(List<Path> folders, boolean withVoice) {}

  private record Outside(Path path, Optional<Annotation> labels) {}

  @Override
  public String name() {
    return Swap.NAME;
  }

  @Override
  public Synthesis synthesise(Synthesiser voice, Take take, Progress progress) {
    Swap swap = Swap.of(take).orElseThrow();
    Plan plan = plan(voice, take.prompt(), swap, progress);
    return render(
        voice,
        take,
        plan.splice(),
        swap.donor().isEmpty() || swap.donor().equals(plan.chosen().donor().id())
            ? List.of()
            : List.of("The donor that was chosen is gone, so the best is used."),
        progress);
  }

  /**
   * The sound of any splice, with the take's repairs. Its joins are costed as the take's would be.
   */
  public static Synthesis render(
      Synthesiser voice, Take take, Splice splice, List<String> notices, Progress progress) {
    List<Unit> units = splice.units(voice.corpus().phoneSet());
    return voice.render(take, splice.target(units), units, notices, progress);
  }

  public static Plan plan(Synthesiser voice, Prompt recording, Swap swap, Progress progress) {
    List<WordToken> words = words(voice, recording, progress);
    WordToken original =
        words.stream()
            .filter(word -> word.number() == swap.word())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        recording.value()
                            + ": it has no word "
                            + swap.word()
                            + " with a vowel. Choose among: "
                            + words.stream()
                                .limit(40)
                                .map(word -> word.number() + " " + word.text())
                                .collect(Collectors.joining(", "))
                            + "."));
    List<Offer> offers = swap.rank(donors(voice, swap, progress), original);
    Offer chosen =
        offers.stream()
            .filter(offer -> !swap.donor().isEmpty() && offer.donor().id().equals(swap.donor()))
            .findFirst()
            .orElse(offers.get(0));
    return new Plan(offers, chosen, Splice.of(original, chosen.donor()));
  }

  /** The words of a recording of the voice, or of any labelled file. */
  public static List<WordToken> words(Synthesiser voice, Prompt recording, Progress progress) {
    Corpus corpus = voice.corpus();
    if (recording.kind() != Prompt.Kind.FILE) {
      return WordToken.in(
          corpus,
          corpus
              .recording(recording.value())
              .orElseThrow(
                  () ->
                      new InputException(
                          "This voice has no recording named \""
                              + recording.value()
                              + "\". Open the word again.")));
    }
    Path audio = recording.file();
    Optional<Annotation> edited = corpus.source().edits().of(LabelEdits.keyOf(audio));
    return corpus
        .source()
        .find(audio)
        .flatMap(files -> corpus.recording(files.name()))
        .map(own -> WordToken.in(corpus, own))
        .orElseGet(
            () ->
                WordToken.in(
                    voice.remember(
                        new Outside(audio, edited),
                        Corpus.class,
                        () -> {
                          RecordingFiles files = CorpusFolder.of(audio);
                          return CorpusIndexer.index(
                              new CorpusSource(
                                  audio.resolveSibling("."),
                                  new CorpusFolder.Contents(List.of(files), List.of()),
                                  corpus.source().settings().elsewhere(),
                                  edited
                                      .map(labels -> LabelEdits.NONE.with(files.name(), labels))
                                      .orElse(LabelEdits.NONE)),
                              corpus.store().cache(),
                              progress);
                        })));
  }

  public static Donors donors(Synthesiser voice, Swap swap, Progress progress) {
    return voice.remember(
        new DonorSet(swap.folders(), swap.withVoice()),
        Donors.class,
        () ->
            new Donors(
                Stream.concat(
                        Stream.of(voice.corpus()).filter(own -> swap.withVoice()),
                        swap.folders().stream()
                            .map(
                                folder ->
                                    voice.remember(
                                        new Outside(folder, Optional.empty()),
                                        Corpus.class,
                                        () ->
                                            CorpusIndexer.index(
                                                folder, voice.corpus().store().cache(), progress))))
                    .toList(),
                progress));
  }
}
