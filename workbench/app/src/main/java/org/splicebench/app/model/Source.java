package org.splicebench.app.model;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Contours;
import org.splicebench.api.timeline.Scene;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.RecordingFiles;
import org.splicebench.io.FileNames;
import org.splicebench.io.Labels;
import org.splicebench.io.Sound;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tiling;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;

/**
 * A recording on show.
 *
 * @param key under which the session holds its corrected labels
 * @param original its labels as its files have them
 * @param recording present if the voice uses it
 */
public record Source(
    String key,
    RecordingFiles files,
    Annotation original,
    Scene scene,
    Optional<Recording> recording) {
  static Source of(Recording recording) {
    return of(
        recording.name(),
        recording.name(),
        recording.files(),
        recording.audio(recording.format().rate()),
        recording.files().readLabels(),
        Optional.of(recording));
  }

  /** Labels that cannot be read do not hide the sound. */
  static Source of(String key, RecordingFiles files, int channel, Consumer<String> warnings) {
    Sound sound = SoundFiles.read(files.audio(), channel);
    sound.warnings().forEach(warnings);
    Annotation labels = Annotation.NONE;
    try {
      labels = files.readTimed(warnings).map(Labels::annotation).orElse(labels);
    } catch (InputException e) {
      warnings.accept(e.explanation());
    }
    return of(key, FileNames.name(files.audio()), files, sound.speech(), labels, Optional.empty());
  }

  private static Source of(
      String key,
      String title,
      RecordingFiles files,
      Audio audio,
      Annotation labels,
      Optional<Recording> recording) {
    Annotation tiled = Tiling.of(labels, audio.seconds());
    return new Source(key, files, tiled, Scenes.ofRecording(title, audio, tiled), recording);
  }

  /** The prompt that would make it the take's target, if it has phones. */
  public Optional<Prompt> asTarget() {
    return recording
        .map(Prompt::like)
        .or(() -> scene.annotation().phones().map(tier -> Prompt.like(files.audio())));
  }

  Source under(LabelEdits edits) {
    return with(
        edits.of(key).map(labels -> Tiling.of(labels, scene.audio().seconds())).orElse(original),
        scene.contours());
  }

  Contours measure(Progress progress) {
    return recording
        .map(own -> Contours.of(own.audio(Analysis.RATE), own.analysis().pitch(), progress))
        .orElseGet(() -> Contours.of(scene.audio(), progress));
  }

  Source with(Annotation labels, Contours contours) {
    return new Source(
        key,
        files,
        original,
        new Scene(scene.title(), scene.audio(), labels, contours, Optional.empty(), Set.of()),
        recording);
  }
}
