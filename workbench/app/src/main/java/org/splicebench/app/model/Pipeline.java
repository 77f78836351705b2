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
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Keeps the voice and the current take's scene up to date with the session, in the background. */
public final class Pipeline {
  private record Source(
      Optional<Path> corpus, Optional<Path> dictionary, Optional<Path> fusionCorpus) {}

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
  private @Nullable Source source;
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
    if (scene.get().isPresent() && !synthesising) {
      work.run();
    } else if (problem.get().isEmpty()) {
      waiting.add(work);
    }
  }

  private void update() {
    Source wanted =
        new Source(
            session.get().corpus(), session.get().dictionary(), session.get().fusionCorpus());
    if (!wanted.equals(source)) {
      open(wanted);
    } else {
      voice.get().ifPresent(this::synthesise);
    }
  }

  private void open(Source wanted) {
    Optional<Corpus> same =
        voice
            .get()
            .map(Synthesiser::corpus)
            .filter(corpus -> source != null && source.corpus().equals(wanted.corpus()));
    source = wanted;
    problem.set("");
    forgetScene();
    voice.set(Optional.empty());
    jobs.start(
        voiceJob,
        progress ->
            opened(same.orElseGet(() -> voices.index(wanted.corpus(), progress)), wanted, progress),
        opened -> {
          voiceWarning = opened.warning();
          voice.set(Optional.of(opened.voice()));
          update();
        },
        this::fail);
  }

  /** A bad dictionary or fusion corpus does not cost the user the voice. */
  private Opened opened(Corpus corpus, Source wanted, Progress progress) {
    try {
      return new Opened(
          voices.synthesiser(corpus, wanted.dictionary(), wanted.fusionCorpus(), progress),
          corpus.cacheProblem());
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
        result -> {
          synthesising = false;
          scene.set(Optional.of(result));
          update();
          if (!synthesising) {
            jobs.startSoon(
                contourJob,
                progress -> Scenes.measured(result, progress),
                measured -> scene.set(Optional.of(measured)),
                message -> {});
          }
          while (!synthesising && !waiting.isEmpty()) {
            waiting.remove(0).run();
          }
        },
        message -> {
          fail(message);
          update();
        });
  }

  private void fail(String message) {
    synthesising = false;
    waiting.clear();
    scene.set(Optional.empty());
    problem.set(message);
  }
}
