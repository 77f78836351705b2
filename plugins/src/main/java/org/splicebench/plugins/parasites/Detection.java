package org.splicebench.plugins.parasites;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.Views;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.Recording;
import org.splicebench.io.FileNames;
import org.splicebench.label.Annotation;
import org.splicebench.label.ParasiteMark;
import org.splicebench.parasite.Detector;
import org.splicebench.parasite.Kind;
import org.splicebench.parasite.ParasiteModel;
import org.splicebench.parasite.ParasiteTraining;
import org.splicebench.parasite.Scores;
import org.splicebench.parasite.Speech;

/** The model in use, and the jobs that train it and run it over the voice. */
final class Detection {
  private final Workbench workbench;
  private final Views views;
  private final Kinds kinds;
  private final Review review;

  /** Empty for the built-in one. */
  final Variable<Optional<ParasiteModel>> model = new Variable<>(Optional.empty());

  final Variable<List<Scores>> scores = new Variable<>(List.of());
  final Variable<String> state =
      new Variable<>(
          "The built-in model knows only parasites that were constructed in the sample voice. Use it for a first pass, then review and train.");

  private record Result(Recording recording, Annotation labels, List<ParasiteMark> finds) {}

  Detection(Workbench workbench, Views views, Kinds kinds, Review review) {
    this.workbench = workbench;
    this.views = views;
    this.kinds = kinds;
    this.review = review;
  }

  void train() {
    List<Kind> all = kinds.all();
    start(
        scores,
        (corpus, progress) ->
            ParasiteTraining.on(
                Speech.in(corpus),
                all,
                "marked in " + FileNames.name(corpus.folder().toAbsolutePath().normalize()),
                progress),
        training -> {
          model.set(Optional.of(training.model()));
          scores.set(training.scores());
          state.set(
              "Trained on "
                  + training.model().origin()
                  + ". "
                  + String.join(" ", training.warnings()));
        });
  }

  void find(Detector detector) {
    Optional<ParasiteModel> own = model.get();
    Optional<Path> folder = workbench.session().get().corpus();
    start(
        review,
        (corpus, progress) -> {
          ParasiteModel used = own.orElseGet(ParasiteModel::bundled);
          return Map.entry(
              used.origin(),
              Parallel.map(
                  Speech.in(corpus),
                  "Finding parasites",
                  progress,
                  speech -> {
                    Recording recording = corpus.recording(speech.name()).orElseThrow();
                    return new Result(
                        recording, recording.files().readLabels(), used.find(speech, detector));
                  }));
        },
        done -> {
          if (folder.equals(workbench.session().get().corpus())) {
            adopt(done.getValue());
            state.set(
                Text.count(
                        review.finds().stream()
                            .filter(find -> find.mark().state() == ParasiteMark.State.FOUND)
                            .count(),
                        "find")
                    + " to review, by a model of "
                    + done.getKey()
                    + ".");
          }
        });
  }

  private void adopt(List<Result> results) {
    workbench.edit(
        "Find Parasites",
        session -> {
          Map<String, Annotation> changed = new HashMap<>();
          results.forEach(
              one ->
                  Review.withFinds(
                          session.labels().of(one.recording().name()).orElse(one.labels()),
                          one.finds(),
                          one.recording().seconds())
                      .ifPresent(labels -> changed.put(one.recording().name(), labels)));
          return session.withLabels(session.labels().withAll(changed));
        });
    review.finds().stream()
        .filter(find -> find.mark().state() == ParasiteMark.State.FOUND)
        .findFirst()
        .ifPresentOrElse(review::open, () -> workbench.tell("No new parasite was found."));
  }

  void open() {
    views
        .chooseFile("Open Parasite Model", "Parasite models", ParasiteModel.EXTENSION)
        .ifPresent(
            file ->
                workbench
                    .jobs()
                    .start(
                        this,
                        progress -> ParasiteModel.read(file),
                        read -> {
                          model.set(Optional.of(read));
                          scores.set(List.of());
                          state.set("The model was trained on " + read.origin() + ".");
                        },
                        views::showError));
  }

  void save() {
    model
        .get()
        .ifPresent(
            own ->
                views
                    .chooseOutput(
                        "Save Parasite Model", "model", "Parasite models", ParasiteModel.EXTENSION)
                    .ifPresent(
                        file ->
                            workbench.write(file, progress -> own.write(file), views::showError)));
  }

  /**
   * The work gets the voice with the session's newest labels, which the window's own may not have
   * yet.
   */
  private <T> void start(Object key, BiFunction<Corpus, Progress, T> work, Consumer<T> done) {
    Session session = workbench.session().get();
    workbench
        .voice()
        .get()
        .ifPresentOrElse(
            voice ->
                workbench
                    .jobs()
                    .start(
                        key,
                        progress ->
                            work.apply(
                                CorpusIndexer.revise(
                                    voice.corpus(), session.reading(), session.labels(), progress),
                                progress),
                        done,
                        views::showError),
            () -> state.set("Open a voice with phone labels first."));
  }
}
