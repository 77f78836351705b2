package org.splicebench.app.model;

import java.util.Arrays;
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
  private record Run(Playback playback, Scene scene, Focus focus, boolean whole) {}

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
    stage.scene().ifPresent(scene -> start(scene, false, -1));
  }

  public void playAll() {
    stage.scene().ifPresent(scene -> start(scene, true, -1));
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

  private void start(Scene scene, boolean whole, double atSeconds) {
    Audio audio = scene.audio();
    Focus focus = whole ? Focus.NONE : stage.focus();
    int from = audio.indexAt(focus.startSeconds());
    int to = focus.hasStretch() ? audio.indexAt(focus.endSeconds()) : audio.length();
    Playback playback =
        new Playback(
            audio, from == audio.length() ? 0 : from, to, audio.indexAt(atSeconds), looping.get());
    run = new Run(playback, scene, focus, whole);
    player.play(playback);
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
    } else if (Arrays.equals(before.audio().samples(), after.audio().samples())) {
      run = new Run(now.playback(), scene, now.focus(), now.whole());
    } else {
      boolean sameSentence = before.take().prompt().equals(after.take().prompt());
      start(
          scene,
          now.whole(),
          sameSentence
              ? after.rendering().timeOf(before.rendering(), now.playback().seconds())
              : -1);
    }
  }
}
