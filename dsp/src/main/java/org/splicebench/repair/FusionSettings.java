package org.splicebench.repair;

import org.splicebench.vocoder.Resynthesis;

/**
 * The parameters of the spectral repairs.
 *
 * @param d1 D₁, how firmly slopes are imposed
 * @param d2 c in D₂ = c / g², how firmly the gaps g between neighbouring LSFs are kept
 * @param units how many fusion units' slopes are averaged
 * @param level how far, at the join, the trajectories are also drawn to the fusion units' own
 *     values; the paper takes only their slopes
 * @param fusionMillis how far fusion reaches on each side, within the phone
 * @param linearMillis the same for linear smoothing
 */
public record FusionSettings(
    double d1,
    double d2,
    int units,
    double level,
    int fusionMillis,
    int linearMillis,
    Resynthesis.Method method) {
  public static final int MOST_UNITS = 40;
  public static final FusionSettings PAPER =
      new FusionSettings(20, 0.01, 1, 0, 300, 100, Resynthesis.Method.SINUSOIDAL);
  public static final FusionSettings DEFAULT =
      new FusionSettings(40, 0.003, 8, 0.5, 300, 100, Resynthesis.Method.SINUSOIDAL);

  public FusionSettings {
    if (!(d1 >= 0 && d1 <= 10_000 && d2 >= 0 && d2 <= 10 && level >= 0 && level <= 1)
        || units < 1
        || units > MOST_UNITS
        || Math.min(fusionMillis, linearMillis) < 10
        || Math.max(fusionMillis, linearMillis) > 1000) {
      throw new IllegalArgumentException(
          "Fusion needs D1 from 0 to 10000, D2 from 0 to 10, 1 to 40 units, a level from 0 to 1, and regions of 10 to 1000 ms");
    }
  }

  public FusionSettings withWeights(double slopes, double gaps) {
    return new FusionSettings(slopes, gaps, units, level, fusionMillis, linearMillis, method);
  }

  public FusionSettings withUnits(int count) {
    return new FusionSettings(d1, d2, count, level, fusionMillis, linearMillis, method);
  }

  public FusionSettings withLevel(double share) {
    return new FusionSettings(d1, d2, units, share, fusionMillis, linearMillis, method);
  }

  public FusionSettings withRegions(int fusion, int linear) {
    return new FusionSettings(d1, d2, units, level, fusion, linear, method);
  }

  public FusionSettings withMethod(Resynthesis.Method changed) {
    return new FusionSettings(d1, d2, units, level, fusionMillis, linearMillis, changed);
  }
}
