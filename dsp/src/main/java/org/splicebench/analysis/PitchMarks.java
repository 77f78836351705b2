package org.splicebench.analysis;

import java.util.Arrays;

/**
 * The instants at which a recording may be cut: one at each glottal closure, evenly spaced ones
 * where there is no voicing, and one at each end.
 */
public final class PitchMarks {
  /** The spacing aimed at where there is no voicing, which counts as the period there. */
  public static final double UNVOICED_SECONDS = 0.01;

  private final int[] positions;
  private final float[] f0Hz;
  private final int rate;
  private final int polarity;

  PitchMarks(int[] positions, float[] f0Hz, int rate, int polarity) {
    this.positions = positions;
    this.f0Hz = f0Hz;
    this.rate = rate;
    this.polarity = polarity;
  }

  public int count() {
    return positions.length;
  }

  /** The mark's sample in the sound that was analysed. */
  public int position(int mark) {
    return positions[mark];
  }

  public double seconds(int mark) {
    return positions[mark] / (double) rate;
  }

  /** 0 where unvoiced. */
  public double f0Hz(int mark) {
    return f0Hz[mark];
  }

  public boolean voiced(int mark) {
    return f0Hz[mark] > 0;
  }

  public double periodSeconds(int mark) {
    return voiced(mark) ? 1.0 / f0Hz[mark] : UNVOICED_SECONDS;
  }

  /** 1 if glottal closures point down in the recording, −1 if it is upside down. */
  public int polarity() {
    return polarity;
  }

  public int nearest(double seconds) {
    int found = Arrays.binarySearch(positions, (int) Math.round(seconds * rate));
    if (found >= 0) {
      return found;
    }
    int after = Math.min(positions.length - 1, -found - 1);
    return after > 0 && seconds - seconds(after - 1) <= seconds(after) - seconds
        ? after - 1
        : after;
  }

  int[] positions() {
    return positions;
  }

  float[] f0Values() {
    return f0Hz;
  }
}
