package org.splicebench.corpus;

import org.splicebench.analysis.PitchTrack;
import org.splicebench.label.Interval;
import org.splicebench.signal.Semitones;

/**
 * Half of a phone and its prosody: what a unit has, and what a target asks for.
 *
 * @param logSeconds the natural logarithm of its duration
 * @param semitones its mean F0 (see {@link Semitones}), or NaN if it is mostly unvoiced
 */
public record HalfPhone(Phone phone, Half half, double logSeconds, double semitones) {
  /** Measures a stretch of a recording. */
  public static HalfPhone measured(Phone phone, Half half, Interval label, PitchTrack pitch) {
    return new HalfPhone(
        phone, half, Math.log(label.seconds() / 2), semitonesOf(half, label, pitch));
  }

  static double semitonesOf(Half half, Interval label, PitchTrack pitch) {
    double start = half == Half.FIRST ? label.startSeconds() : label.middleSeconds();
    return Semitones.of(pitch.meanHz(start, start + label.seconds() / 2));
  }

  public double seconds() {
    return Math.exp(logSeconds);
  }

  /** 0 if unvoiced. */
  public double f0Hz() {
    return Semitones.toHz(semitones);
  }

  /**
   * A number shared by the units that can stand for one another: the same half of the same phone.
   */
  public int kind() {
    return 2 * phone.id() + half.index();
  }

  /** "IY, 2nd half". */
  public String shown() {
    return (phone.isPause() ? "pause" : phone.symbol())
        + (half == Half.FIRST ? ", 1st half" : ", 2nd half");
  }
}
