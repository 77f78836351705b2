package org.splicebench.app.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.splicebench.api.Focus;
import org.splicebench.api.Variable;
import org.splicebench.api.timeline.Scene;
import org.splicebench.app.play.Playback;
import org.splicebench.app.play.Player;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/**
 * Plays what is on the stage. If the take changes meanwhile, the new sound goes on from the same
 * phone.
 */
public final class Transport {
  private final Stage stage;
  private final Player player;
  private final Variable<Boolean> looping = new Variable<>(false);
  private @Nullable Run run;

  /** A playing of the stage's scene; {@code whole} if it ignores the selection. */
  private record Run(Playback playback, Scene scene, boolean whole) {}

  public Transport(Stage stage, Player player) {
    this.stage = stage;
    this.player = player;
    looping.watch(on -> current().ifPresent(now -> now.playback().setLooping(on)));
    stage.revision().watch(revision -> follow());
  }

  public Variable<Boolean> looping() {
    return looping;
  }

  /** Where the stage's sound has been played up to, while it plays. */
  public OptionalDouble cursorSeconds() {
    return current().stream().mapToDouble(now -> now.playback().seconds()).findFirst();
  }

  /** Plays the selected stretch; with none, from the caret to the end. */
  public void playSelection() {
    stage.scene().ifPresent(scene -> start(scene, false));
  }

  public void playAll() {
    stage.scene().ifPresent(scene -> start(scene, true));
  }

  /** Stops what is playing, or else plays the selection. */
  public void toggle() {
    if (player.playing().get().isPresent()) {
      player.stop();
    } else {
      playSelection();
    }
  }

  public boolean inLoop() {
    return looping.get() && current().isPresent();
  }

  private Optional<Run> current() {
    return Optional.ofNullable(run)
        .filter(now -> player.playing().get().equals(Optional.of(now.playback())));
  }

  private void start(Scene scene, boolean whole) {
    int[] stretch = stretch(scene.audio(), whole);
    Playback playback =
        new Playback(scene.audio(), stretch[0], stretch[1], stretch[0], looping.get());
    run = new Run(playback, scene, whole);
    player.play(playback);
  }

  /** The first sample to play, and the one after the last. */
  private int[] stretch(Audio audio, boolean whole) {
    Focus focus = whole ? Focus.NONE : stage.focus();
    int from = audio.indexAt(focus.startSeconds());
    return new int[] {
      from == audio.length() ? 0 : from,
      focus.hasStretch() ? audio.indexAt(focus.endSeconds()) : audio.length()
    };
  }

  private void follow() {
    Run now = current().orElse(null);
    Scene scene = stage.scene().orElse(null);
    if (now == null || (scene != null && scene.audio().equals(now.scene().audio()))) {
      return;
    }
    Synthesis before = now.scene().synthesis().orElse(null);
    Synthesis after = scene == null ? null : scene.synthesis().orElse(null);
    if (scene == null || before == null || after == null) {
      player.stop();
    } else if (before.take().prompt().equals(after.take().prompt())) {
      int[] stretch = stretch(after.audio(), now.whole());
      now.playback()
          .switchTo(
              after.audio(),
              stretch[0],
              stretch[1],
              seconds -> after.rendering().timeOf(before.rendering(), seconds));
      run = new Run(now.playback(), scene, now.whole());
    } else {
      start(scene, now.whole());
    }
  }
}
