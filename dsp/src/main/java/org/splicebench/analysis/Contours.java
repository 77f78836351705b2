package org.splicebench.analysis;

import java.util.function.DoubleUnaryOperator;
import org.splicebench.Progress;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Resampling;

/** F0 and formants of a sound, for display. Formants are given in voiced frames only. */
public record Contours(PitchTrack pitch, Frames formantsHz) {
  /** Row i of the formants is centred at i times this. */
  public static final double FORMANT_STEP_SECONDS = 0.01;

  public static Contours of(Audio sound, Progress progress) {
    progress.report("Tracking the F0", 0);
    Audio audio = Resampling.to(Analysis.RATE, sound);
    return of(audio, PitchTracker.track(audio, PitchTracker.Options.SPEECH, progress), progress);
  }

  /** For a sound at {@link Analysis#RATE} whose F0 is known. */
  public static Contours of(Audio audio, PitchTrack pitch, Progress progress) {
    progress.report("Tracking formants", 0);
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

  /** No F0 and no formants, for the length of the sound. */
  public static Contours blank(Audio sound) {
    return new Contours(
        new PitchTrack(new float[(int) (sound.seconds() / PitchTrack.STEP_SECONDS) + 1]),
        new Frames((int) (sound.seconds() / FORMANT_STEP_SECONDS) + 1, Formants.COUNT));
  }

  /**
   * These contours on another sound, given for each of its times the time here, or NaN for none.
   */
  public Contours moved(Audio sound, DoubleUnaryOperator timeHere) {
    Contours moved = blank(sound);
    for (int i = 0; i < moved.pitch.frames(); i++) {
      double seconds = timeHere.applyAsDouble(moved.pitch.seconds(i));
      if (!Double.isNaN(seconds)) {
        moved.pitch.values()[i] = (float) pitch.hzAt(seconds);
        moved.formantsHz.set(moved.rowAt(moved.pitch.seconds(i)), formantsHz.row(rowAt(seconds)));
      }
    }
    return moved;
  }

  /** The row of formants nearest the time. */
  public int rowAt(double seconds) {
    return (int)
        Math.max(0, Math.min(formantsHz.rows() - 1, Math.round(seconds / FORMANT_STEP_SECONDS)));
  }
}
