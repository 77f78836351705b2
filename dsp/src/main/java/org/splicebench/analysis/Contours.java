package org.splicebench.analysis;

import org.splicebench.Progress;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;

/** F0 and formants of a sound, for display. Formants are given in voiced frames only. */
public record Contours(PitchTrack pitch, Frames formantsHz) {
  /** Row i of the formants is centred at i times this. */
  public static final double FORMANT_STEP_SECONDS = 0.01;

  public static Contours of(Audio sound, Progress progress) {
    Audio audio = Resampling.to(Analysis.RATE, sound);
    PitchTrack pitch = PitchTracker.track(audio, PitchTracker.Options.SPEECH);
    Formants formants = new Formants(audio, Formants.ceilingFor(pitch));
    Frames rows = new Frames((int) (audio.seconds() / FORMANT_STEP_SECONDS) + 1, Formants.COUNT);
    for (int i = 0; i < rows.rows(); i++) {
      progress.report("Tracking formants", i / (double) rows.rows());
      if (pitch.hzAt(i * FORMANT_STEP_SECONDS) > 0) {
        rows.set(i, formants.at(i * FORMANT_STEP_SECONDS));
      }
    }
    return new Contours(pitch, rows);
  }
}
