package org.splicebench.app.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Contours;
import org.splicebench.api.timeline.Scene;
import org.splicebench.label.Annotation;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/** Prepares what the timeline shows. Runs off the event thread. */
final class Scenes {
  private Scenes() {}

  /** {@code before} is the scene that this one replaces. */
  static Scene ofTake(Synthesis synthesis, Optional<Scene> before, Progress progress) {
    Contours contours =
        before
            .filter(scene -> Arrays.equals(scene.audio().samples(), synthesis.audio().samples()))
            .map(Scene::contours)
            .orElseGet(() -> Contours.of(synthesis.audio(), progress));
    Set<Integer> changed =
        before
            .flatMap(Scene::synthesis)
            .filter(old -> old.take().prompt().equals(synthesis.take().prompt()))
            .map(old -> synthesis.selection().slotsUnlike(old.selection()))
            .orElse(Set.of());
    return new Scene(
        synthesis.take().name(),
        synthesis.audio(),
        synthesis.annotation(),
        contours,
        Optional.of(synthesis),
        changed);
  }

  static Scene ofRecording(String name, Audio audio, Annotation labels, Progress progress) {
    if (audio.length() == 0) {
      throw new InputException(name + ": it holds no samples.");
    }
    return new Scene(name, audio, labels, Contours.of(audio, progress), Optional.empty(), Set.of());
  }
}
