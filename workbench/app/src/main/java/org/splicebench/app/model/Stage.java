package org.splicebench.app.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.splicebench.api.Focus;
import org.splicebench.api.Jobs;
import org.splicebench.api.Session;
import org.splicebench.api.Variable;
import org.splicebench.api.Watched;
import org.splicebench.api.timeline.Scene;
import org.splicebench.app.store.ViewState;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.take.Synthesis;

/**
 * What the timeline shows and has selected: the take or, laid over it, a recording. Each has its
 * own view and selection, so that looking at a source loses nothing.
 */
public final class Stage {
  private static final double SOURCE_CONTEXT_SECONDS = 0.7;

  private final Jobs jobs;
  private final Consumer<String> failed;
  private final Variable<Optional<Synthesis>> synthesis = new Variable<>(Optional.empty());
  private final Variable<Focus> takeFocus = new Variable<>(Focus.NONE);
  private final Variable<Integer> revision = new Variable<>(0);
  private Optional<Scene> take = Optional.empty();
  private Optional<Prompt> lastPrompt = Optional.empty();
  private Optional<Source> source = Optional.empty();
  private Focus sourceFocus = Focus.NONE;
  private Viewport takeView = Viewport.ALL;
  private Viewport sourceView = Viewport.ALL;
  private final Variable<LabelEdits> edits = new Variable<>(LabelEdits.NONE);

  /** The recording last shown, kept because a long one is slow to measure again. */
  private Optional<Source> recent = Optional.empty();

  private final Object contourJob = new Object();

  public Stage(
      Watched<Session> session,
      Watched<Optional<Scene>> takeScene,
      Jobs jobs,
      Consumer<String> failed) {
    this.jobs = jobs;
    this.failed = failed;
    takeScene.watch(this::follow);
    session.watch(now -> edits.set(now.labels()));
    edits.watch(
        now -> {
          source = source.map(shown -> shown.under(now));
          changed();
        });
  }

  /** Changes whenever anything on the stage does. */
  public Watched<Integer> revision() {
    return revision;
  }

  public Watched<Optional<Synthesis>> synthesis() {
    return synthesis;
  }

  public Watched<Focus> takeFocus() {
    return takeFocus;
  }

  public Optional<Source> source() {
    return source;
  }

  public Optional<Scene> scene() {
    return source.map(Source::scene).or(() -> take);
  }

  public Focus focus() {
    return source.isPresent() ? sourceFocus : takeFocus.get();
  }

  public Viewport viewport() {
    return scene()
        .map(shown -> (source.isPresent() ? sourceView : takeView).within(shown.audio()))
        .orElse(new Viewport(0, 1));
  }

  public void setFocus(Focus focus) {
    if (source.isPresent()) {
      sourceFocus = focus;
    } else {
      takeFocus.set(focus);
    }
    changed();
  }

  public void setViewport(Viewport view) {
    scene()
        .ifPresent(
            shown -> {
              Viewport fitted = view.within(shown.audio());
              Viewport kept =
                  fitted.seconds() >= shown.audio().seconds() - 1e-9 ? Viewport.ALL : fitted;
              if (source.isPresent()) {
                sourceView = kept;
              } else {
                takeView = kept;
              }
              changed();
            });
  }

  /** Zooms around the selection if that is in view, and else around the middle. */
  public void zoom(double factor) {
    Viewport view = viewport();
    double middle = middleOf(focus());
    zoom(
        factor,
        !focus().equals(Focus.NONE) && view.contains(middle)
            ? middle
            : view.startSeconds() + view.seconds() / 2);
  }

  public void zoom(double factor, double anchorSeconds) {
    scene()
        .ifPresent(shown -> setViewport(viewport().zoomed(factor, anchorSeconds, shown.audio())));
  }

  /** Returns to the take, selects something in it and scrolls there. */
  public void selectInTake(Focus focus) {
    showTake();
    setFocus(focus);
    if (!viewport().contains(middleOf(focus))) {
      setViewport(viewport().centredOn(middleOf(focus)));
    }
  }

  public void showTake() {
    jobs.cancel(this);
    jobs.cancel(contourJob);
    source = Optional.empty();
    changed();
  }

  /** Shows a recording of the corpus with a stretch selected, and then runs {@code shown}. */
  public void showRecording(Recording recording, Focus focus, Runnable shown) {
    Optional<Source> known = recent.filter(last -> last.recording().equals(Optional.of(recording)));
    jobs.start(
        this,
        progress -> known.orElseGet(() -> Source.of(recording)),
        loaded -> {
          lay(loaded, focus);
          if (known.isEmpty()) {
            measure(loaded);
          }
          shown.run();
        },
        failed);
  }

  /** Shows a sound file that the voice does not use. {@code told} hears its faults. */
  void showFile(
      String key,
      Supplier<RecordingFiles> files,
      int channel,
      Consumer<String> told,
      Runnable shown) {
    List<String> warnings = new ArrayList<>();
    jobs.start(
        this,
        progress -> Source.of(key, files.get(), channel, warnings::add),
        loaded -> {
          lay(loaded, Focus.NONE);
          measure(loaded);
          if (!warnings.isEmpty()) {
            failed.accept(String.join(" ", warnings));
          }
          shown.run();
        },
        told);
  }

  public ViewState save(boolean loop) {
    return new ViewState(takeView.startSeconds(), takeView.endSeconds(), takeFocus.get(), loop);
  }

  /** Takes up the view of a session that is being opened, before its take is synthesised. */
  public void restore(ViewState view, Prompt prompt) {
    lastPrompt = Optional.of(prompt);
    takeView = new Viewport(view.startSeconds(), view.endSeconds());
    takeFocus.set(view.focus());
    showTake();
  }

  private void lay(Source loaded, Focus focus) {
    jobs.cancel(contourJob);
    source = Optional.of(loaded.under(edits.get()));
    sourceFocus = focus;
    sourceView =
        focus.hasStretch()
            ? new Viewport(
                focus.startSeconds() - SOURCE_CONTEXT_SECONDS,
                focus.endSeconds() + SOURCE_CONTEXT_SECONDS)
            : Viewport.ALL;
    changed();
  }

  private void measure(Source loaded) {
    jobs.start(
        contourJob,
        loaded::measure,
        contours -> {
          source = source.map(shown -> shown.with(shown.scene().annotation(), contours));
          recent = source;
          changed();
        },
        failed);
  }

  private void follow(Optional<Scene> scene) {
    take = scene;
    Optional<Synthesis> result = scene.flatMap(Scene::synthesis);
    Focus focus = takeFocus.get();
    if (result.isPresent()) {
      Optional<Prompt> prompt = Optional.of(result.get().take().prompt());
      boolean same = prompt.equals(lastPrompt);
      takeView = same ? takeView : Viewport.ALL;
      focus = same ? focus.in(result.get()) : Focus.NONE;
      lastPrompt = prompt;
    }
    // Watchers must never see a slot that the synthesis lacks, whichever of the two they hear of
    // first.
    if (focus.slot() != takeFocus.get().slot() || focus.join() != takeFocus.get().join()) {
      takeFocus.set(Focus.NONE);
    }
    synthesis.set(result);
    takeFocus.set(focus);
    changed();
  }

  private double middleOf(Focus focus) {
    return scene()
        .flatMap(Scene::synthesis)
        .filter(shown -> focus.hasJoin())
        .map(shown -> shown.rendering().joinSeconds(focus.join()))
        .orElse((focus.startSeconds() + focus.endSeconds()) / 2);
  }

  private void changed() {
    revision.set(revision.get() + 1);
  }
}
