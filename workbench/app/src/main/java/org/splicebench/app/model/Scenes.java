package org.splicebench.app.model;

import java.util.Optional;
import java.util.Set;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Contours;
import org.splicebench.api.timeline.Scene;
import org.splicebench.label.Annotation;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;

/**
 * Prepares what the timeline shows, off the event thread. F0 and formants take as long to measure
 * as a take does to synthesise, so a scene is first shown without them, and then again {@link
 * #measured}.
 */
final class Scenes {
  private Scenes() {}

  /**
   * {@code before} is the scene that this one replaces; units that it shares keep their contours
   * meanwhile.
   */
  static Scene ofTake(Synthesis synthesis, Optional<Scene> before) {
    Audio audio = synthesis.audio();
    Synthesis old =
        before
            .flatMap(Scene::synthesis)
            .filter(earlier -> earlier.take().prompt().equals(synthesis.take().prompt()))
            .orElse(null);
    Set<Integer> changed =
        old == null ? Set.of() : synthesis.selection().slotsUnlike(old.selection());
    Contours contours =
        old == null
            ? Contours.blank(audio)
            : before
                .orElseThrow()
                .contours()
                .moved(
                    audio,
                    seconds ->
                        changed.contains(synthesis.rendering().slotAt(seconds))
                            ? Double.NaN
                            : old.rendering().timeOf(synthesis.rendering(), seconds));
    return new Scene(
        synthesis.take().name(),
        audio,
        synthesis.annotation(),
        contours,
        Optional.of(synthesis),
        changed);
  }

  static Scene ofRecording(String name, Audio audio, Annotation labels) {
    if (audio.length() == 0) {
      throw new InputException(name + ": it holds no samples.");
    }
    return new Scene(name, audio, labels, Contours.blank(audio), Optional.empty(), Set.of());
  }

  static Scene measured(Scene scene, Progress progress) {
    return new Scene(
        scene.title(),
        scene.audio(),
        scene.annotation(),
        Contours.of(scene.audio(), progress),
        scene.synthesis(),
        scene.changedSlots());
  }
}
