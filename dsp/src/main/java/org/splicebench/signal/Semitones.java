package org.splicebench.signal;

/** Pitch on the musical scale, counted from 100 Hz. */
public final class Semitones {
  private static final double PER_NEPER = 12 / Math.log(2);

  private Semitones() {}

  /** NaN for 0 Hz, which stands for unvoiced. */
  public static double of(double hz) {
    return hz > 0 ? PER_NEPER * Math.log(hz / 100) : Double.NaN;
  }

  /** 0 Hz for NaN. */
  public static double toHz(double semitones) {
    return Double.isNaN(semitones) ? 0 : 100 * Math.exp(semitones / PER_NEPER);
  }
}
