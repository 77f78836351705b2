package org.splicebench.plugins.joins;

import java.util.function.BiFunction;
import org.splicebench.Progress;
import org.splicebench.api.Workbench;
import org.splicebench.corpus.Unit;
import org.splicebench.render.Rendering;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/** Plays candidates, alone or as they would sound in the take. */
final class Audition {
  /** How many half-phones on each side count as context. */
  private static final int CONTEXT_SLOTS = 6;

  private final Workbench workbench;

  Audition(Workbench workbench) {
    this.workbench = workbench;
  }

  void alone(Unit unit) {
    play(
        (voice, progress) ->
            unit.recording()
                .audio(voice.corpus().rate())
                .between(unit.start().seconds(), unit.end().seconds()));
  }

  /** Plays what pinning the unit would give, without changing the take. */
  void inContext(Shortlist list, Unit unit) {
    play(
        (voice, progress) -> {
          Take take = list.synthesis().take();
          Rendering trial =
              voice
                  .synthesise(take.withChoices(take.choices().pin(list.slot(), unit)), progress)
                  .rendering();
          return trial
              .audio()
              .between(
                  trial.startSeconds(Math.max(0, list.slot() - CONTEXT_SLOTS)),
                  trial.endSeconds(
                      Math.min(trial.spans().size() - 1, list.slot() + CONTEXT_SLOTS)));
        });
  }

  /** Drops an audition that has not begun to sound. */
  void cancel() {
    workbench.jobs().cancel(this);
  }

  private void play(BiFunction<Synthesiser, Progress, Audio> sound) {
    workbench.startOnVoice(this, sound.andThen(Audio::faded), workbench::play, workbench::tell);
  }
}
