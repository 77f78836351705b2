package org.splicebench.analysis;

import org.splicebench.signal.Audio;

/** Signal power in dB, where a mean square of 1 is 0 dB. */
public final class Power {
  private static final double FLOOR = 1e-12;

  private Power() {}

  /** Never below −120 dB, so digital silence is a number like any other. */
  public static double decibels(double meanSquare) {
    return 10 * Math.log10(Math.max(FLOOR, meanSquare));
  }

  /**
   * The weighted mean square around {@code centre}, in dB. Weights outside the sound don't count.
   */
  public static double at(Audio audio, int centre, double[] weights) {
    float[] x = audio.samples();
    int first = centre - weights.length / 2;
    double sum = 0;
    double total = 0;
    for (int i = Math.max(0, -first); i < Math.min(weights.length, x.length - first); i++) {
      sum += weights[i] * x[first + i] * x[first + i];
      total += weights[i];
    }
    return decibels(total > 0 ? sum / total : 0);
  }
}
