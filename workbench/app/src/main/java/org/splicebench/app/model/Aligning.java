package org.splicebench.app.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.splicebench.align.Aligner;
import org.splicebench.align.AlignerModel;
import org.splicebench.align.Alignment;
import org.splicebench.align.Outcome;
import org.splicebench.align.Spelling;
import org.splicebench.align.Spoken;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.app.store.AlignmentText;
import org.splicebench.app.store.SampleVoice;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusFolder;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.DictionaryFile;
import org.splicebench.label.Annotation;
import org.splicebench.take.Synthesiser;

/**
 * Runs the aligner on the session's folder or on one recording, and puts its labels into the
 * session.
 */
public final class Aligning {
  private final Desk desk;
  private final Object oneJob = new Object();
  private final Variable<Spelling> spelling = new Variable<>(Spelling.AUTO);
  private final Variable<Optional<Path>> savedModel = new Variable<>(Optional.empty());
  private final Variable<Optional<Alignment>> result = new Variable<>(Optional.empty());
  private final Variable<Integer> unlabelled = new Variable<>(0);
  private final Variable<Boolean> running = new Variable<>(false);

  Aligning(Desk desk) {
    this.desk = desk;
    Variable<Optional<Path>> folder = new Variable<>(Optional.empty());
    desk.session().watch(session -> folder.set(session.corpus()));
    folder.watch(changed -> forget());
    desk.voice().watch(voice -> survey());
    desk.pipeline().problem().watch(problem -> survey());
  }

  public Variable<Spelling> spelling() {
    return spelling;
  }

  /** The file of the model to use; empty to train one. */
  public Variable<Optional<Path>> savedModel() {
    return savedModel;
  }

  /** Of the last run on the folder. */
  public Watched<Optional<Alignment>> result() {
    return result;
  }

  /** How many recordings have text and no phones, while aligning them is still to be offered. */
  public Watched<Integer> unlabelled() {
    return unlabelled;
  }

  public Watched<Boolean> running() {
    return running;
  }

  /** Scans the session's folder. */
  public static CorpusSource sourceOf(Session session) {
    return CorpusSource.of(
        session.corpus().orElseGet(SampleVoice::folder), session.reading(), session.labels());
  }

  /** Aligns every recording of the folder that has no phones of the user's. */
  public void alignFolder(Consumer<String> failed) {
    Session before = desk.session().get();
    Supplier<Aligner> aligner = aligner(Optional.empty());
    running.set(true);
    desk.jobs()
        .start(
            this,
            progress -> aligner.get().align(Spoken.in(sourceOf(before), false, progress), progress),
            done -> {
              Map<String, Annotation> labels = new HashMap<>(done.labels(Outcome.State.ALIGNED));
              // What the user corrected in the meantime stays.
              desk.session().get().labels().keysUnlike(before.labels()).forEach(labels::remove);
              result.set(Optional.of(done));
              unlabelled.set(0);
              desk.edit("Align", session -> session.withLabels(session.labels().withAll(labels)));
              running.set(false);
              desk.tell(AlignmentText.counts(done));
            },
            message -> {
              running.set(false);
              failed.accept(message);
            });
  }

  /**
   * Aligns one recording. {@code force} is asked whether to use labels whose transcript does not
   * fit.
   */
  public void alignOne(
      Source source, String text, Predicate<String> force, Consumer<String> failed) {
    boolean inFolder = LabelEdits.fileOf(source.key()).isEmpty();
    // For English from another speaker, the sample voice's model is the more general.
    Supplier<Aligner> aligner =
        aligner(
            result.get().flatMap(Alignment::model).filter(model -> inFolder || !model.english()));
    LabelEdits before = desk.session().get().labels();
    Spoken spoken = Spoken.typed(source.key(), source.files(), source.scene().annotation(), text);
    desk.jobs()
        .start(
            oneJob,
            progress -> aligner.get().align(List.of(spoken), progress),
            done -> {
              Outcome outcome = done.outcomes().get(0);
              if (outcome.state() == Outcome.State.SKIPPED) {
                failed.accept(outcome.note());
              } else if (!desk.session()
                  .get()
                  .labels()
                  .of(source.key())
                  .equals(before.of(source.key()))) {
                failed.accept(
                    "The labels were changed while the aligner ran, and are kept. Align again.");
              } else if (outcome.state() == Outcome.State.ALIGNED || force.test(outcome.note())) {
                use(outcome);
                desk.tell(
                    done.method()
                        + done.oddWords().stream()
                            .filter(word -> word.guess().isEmpty())
                            .map(word -> " \"" + word.word() + "\" is unknown.")
                            .collect(Collectors.joining()));
              }
            },
            failed);
  }

  /** Puts a recording's new labels into the session, even those of a misfit. */
  public void use(Outcome outcome) {
    desk.edit(
        "Align",
        session ->
            session.withLabels(session.labels().with(outcome.spoken().key(), outcome.labels())));
  }

  /** Drops all that belongs to the session that is being closed. */
  void forget() {
    desk.jobs().cancel(this);
    desk.jobs().cancel(oneJob);
    desk.jobs().cancel(unlabelled);
    running.set(false);
    result.set(Optional.empty());
    unlabelled.set(0);
  }

  /** The settings as they are now. The files are read when it is called. */
  private Supplier<Aligner> aligner(Optional<AlignerModel> otherwise) {
    Session session = desk.session().get();
    Spelling chosen = spelling.get();
    Optional<Path> file = savedModel.get();
    return () ->
        new Aligner(
            session.reading(),
            chosen,
            session.dictionary().map(DictionaryFile::readAll).orElse(Map.of()),
            file.map(AlignerModel::read).or(() -> otherwise),
            true);
  }

  /** Only the recordings that the voice leaves out are read. */
  private void survey() {
    Session session = desk.session().get();
    Optional<Corpus> corpus = desk.voice().get().map(Synthesiser::corpus);
    if (session.corpus().isEmpty()
        || corpus
            .map(open -> open.skipped().isEmpty() || result.get().isPresent())
            .orElse(desk.pipeline().problem().get().isEmpty())) {
      desk.jobs().cancel(unlabelled);
      unlabelled.set(0);
      return;
    }
    desk.jobs()
        .start(
            unlabelled,
            progress -> {
              CorpusSource all = corpus.map(Corpus::source).orElseGet(() -> sourceOf(session));
              List<RecordingFiles> left =
                  all.recordings().stream()
                      .filter(
                          files -> corpus.flatMap(open -> open.recording(files.name())).isEmpty())
                      .toList();
              return (int)
                  Spoken.in(
                          new CorpusSource(
                              all.folder(),
                              new CorpusFolder.Contents(left, List.of()),
                              all.settings(),
                              all.edits()),
                          false,
                          progress)
                      .stream()
                      .filter(spoken -> !spoken.said().isEmpty())
                      .count();
            },
            unlabelled::set,
            message -> unlabelled.set(0));
  }
}
