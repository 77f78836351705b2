package org.splicebench.app.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.api.Jobs;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.timeline.Scene;
import org.splicebench.app.store.Voices;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Keeps the voice and the current take's scene up to date with the session, in the background. */
public final class Pipeline {
  /** All of a session that its voice depends on. */
  private record Makings(
      Optional<Path> corpus,
      Optional<Path> dictionary,
      Optional<Path> fusionCorpus,
      ImportSettings reading,
      LabelEdits labels) {
    boolean sameFiles(Makings other) {
      return corpus.equals(other.corpus)
          && dictionary.equals(other.dictionary)
          && fusionCorpus.equals(other.fusionCorpus);
    }
  }

  /** A revised voice, with the take that was current when it was asked for, if it can say that. */
  private record Revised(Synthesiser voice, Optional<Scene> scene) {}

  private record Opened(Synthesiser voice, Optional<String> warning) {}

  private final Document document;
  private final Watched<Session> session;
  private final Voices voices;
  private final Jobs jobs;
  private final Object voiceJob = new Object();
  private final Object contourJob = new Object();
  private final Variable<Optional<Synthesiser>> voice = new Variable<>(Optional.empty());
  private final Variable<Optional<Scene>> scene = new Variable<>(Optional.empty());
  private final Variable<String> problem = new Variable<>("");
  private final List<Runnable> waiting = new ArrayList<>();
  private Optional<String> voiceWarning = Optional.empty();
  private @Nullable Makings source;
  private boolean revising;
  private @Nullable Take requested;
  private boolean synthesising;

  Pipeline(Document document, Voices voices, Jobs jobs) {
    this.document = document;
    this.session = document.session();
    this.voices = voices;
    this.jobs = jobs;
  }

  /** Begins to follow the session. */
  public void start() {
    document.revision().watch(revision -> update());
  }

  public Watched<Optional<Synthesiser>> voice() {
    return voice;
  }

  public Watched<Optional<Scene>> scene() {
    return scene;
  }

  /** Why there is no voice or no scene; empty while all is well or still under way. */
  public Watched<String> problem() {
    return problem;
  }

  /** Why the voice lacks its dictionary or fusion corpus, if it does. */
  public Optional<String> voiceWarning() {
    return voiceWarning;
  }

  /** Reads the voice and the dictionary again, noticing changed files. */
  public void reload() {
    source = null;
    update();
  }

  /** Drops the scene and any work on it, as another session is about to be opened. */
  void forgetScene() {
    jobs.cancel(contourJob);
    jobs.cancel(this);
    requested = null;
    synthesising = false;
    waiting.clear();
    scene.set(Optional.empty());
    if (!problem.get().isEmpty() && voice.get().isEmpty()) {
      source = null;
    }
  }

  /** Tries the take again if it failed or was cancelled. */
  public void retry() {
    if (!problem.get().isEmpty()) {
      requested = null;
      if (voice.get().isEmpty()) {
        reload();
      } else {
        update();
      }
    }
  }

  /** Runs the work once the scene is that of the present take; never, if that fails. */
  public void whenCurrent(Runnable work) {
    if (scene.get().isPresent() && !busy()) {
      work.run();
    } else if (problem.get().isEmpty()) {
      waiting.add(work);
    }
  }

  private void update() {
    Session now = session.get();
    Makings wanted =
        new Makings(
            now.corpus(), now.dictionary(), now.fusionCorpus(), now.reading(), now.labels());
    if (wanted.equals(source)) {
      voice.get().filter(current -> !revising).ifPresent(this::synthesise);
    } else if (source != null && source.sameFiles(wanted) && voice.get().isPresent()) {
      revise(voice.get().get(), wanted);
    } else {
      open(wanted);
    }
  }

  /** The old voice and its take stay on show until the new ones are both ready. */
  private void revise(Synthesiser old, Makings wanted) {
    source = wanted;
    revising = true;
    jobs.cancel(this);
    jobs.cancel(contourJob);
    synthesising = false;
    Take take = session.get().take();
    jobs.startSoon(
        voiceJob,
        progress -> {
          Synthesiser revised = revised(old, wanted, progress);
          try {
            return new Revised(
                revised,
                Optional.of(Scenes.ofTake(revised.synthesise(take, progress), Optional.empty())));
          } catch (InputException e) {
            // The ordinary synthesis that follows reports it.
            return new Revised(revised, Optional.empty());
          }
        },
        revised -> {
          // No watcher may see the old voice's units beside the new voice.
          scene.set(Optional.empty());
          problem.set("");
          voice.set(Optional.of(revised.voice()));
          revising = false;
          requested = revised.scene().isPresent() ? take : null;
          revised.scene().ifPresentOrElse(this::deliver, this::update);
        },
        message -> {
          revising = false;
          scene.set(Optional.empty());
          voice.set(Optional.empty());
          fail(message);
        });
  }

  /**
   * One at a time: a cancelled revision may still be under way, and each is as large as a voice.
   */
  private synchronized Synthesiser revised(Synthesiser old, Makings wanted, Progress progress) {
    return old.on(CorpusIndexer.revise(old.corpus(), wanted.reading(), wanted.labels(), progress));
  }

  private void open(Makings wanted) {
    Optional<Corpus> same =
        voice
            .get()
            .map(Synthesiser::corpus)
            .filter(corpus -> source != null && source.corpus().equals(wanted.corpus()));
    source = wanted;
    revising = false;
    problem.set("");
    forgetScene();
    voice.set(Optional.empty());
    jobs.start(
        voiceJob,
        progress ->
            opened(
                same.map(
                        corpus ->
                            CorpusIndexer.revise(
                                corpus, wanted.reading(), wanted.labels(), progress))
                    .orElseGet(
                        () ->
                            voices.index(
                                wanted.corpus(), wanted.reading(), wanted.labels(), progress)),
                wanted,
                progress),
        opened -> {
          voiceWarning = opened.warning();
          voice.set(Optional.of(opened.voice()));
          update();
        },
        this::fail);
  }

  /** A bad dictionary or fusion corpus does not cost the user the voice. */
  private Opened opened(Corpus corpus, Makings wanted, Progress progress) {
    try {
      return new Opened(
          voices.synthesiser(corpus, wanted.dictionary(), wanted.fusionCorpus(), progress),
          corpus.source().strayEdits().or(corpus::cacheProblem));
    } catch (InputException e) {
      return new Opened(
          voices.synthesiser(corpus, Optional.empty()),
          Optional.of(
              "The voice is used without its "
                  + Stream.concat(
                          wanted.dictionary().map(file -> "dictionary").stream(),
                          wanted.fusionCorpus().map(folder -> "fusion corpus").stream())
                      .collect(Collectors.joining(" and "))
                  + ". "
                  + e.explanation()));
    }
  }

  private void synthesise(Synthesiser synthesiser) {
    Take take = session.get().take();
    // While a slider moves, each result is shown before the newest weights are taken up.
    if (take.equals(requested)
        || (synthesising && requested != null && requested.prompt().equals(take.prompt()))) {
      return;
    }
    requested = take;
    synthesising = true;
    problem.set("");
    jobs.cancel(contourJob);
    Optional<Scene> before = scene.get();
    jobs.start(
        this,
        progress -> Scenes.ofTake(synthesiser.synthesise(take, progress), before),
        this::deliver,
        message -> {
          fail(message);
          update();
        });
  }

  private void deliver(Scene result) {
    synthesising = false;
    scene.set(Optional.of(result));
    update();
    if (!busy()) {
      jobs.startSoon(
          contourJob,
          progress -> Scenes.measured(result, progress),
          measured -> scene.set(Optional.of(measured)),
          message -> {});
    }
    while (!busy() && !waiting.isEmpty()) {
      waiting.remove(0).run();
    }
  }

  private boolean busy() {
    return synthesising || revising;
  }

  private void fail(String message) {
    synthesising = false;
    waiting.clear();
    scene.set(Optional.empty());
    problem.set(message);
  }
}
