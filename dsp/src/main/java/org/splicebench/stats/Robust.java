package org.splicebench.stats;

import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A centre and a spread that a few wild values do not move: the median, and 1.4826 × the MAD. */
public record Robust(double centre, double spread) {
  /**
   * Ignores NaN. The spread is at least {@code minimumSpread}; with no values the centre is NaN.
   */
  public static Robust of(double[] values, double minimumSpread) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        known[count++] = value;
      }
    }
    if (count == 0) {
      return new Robust(Double.NaN, minimumSpread);
    }
    double centre = new Median().evaluate(known, 0, count);
    for (int i = 0; i < count; i++) {
      known[i] = Math.abs(known[i] - centre);
    }
    return new Robust(
        centre, Math.max(minimumSpread, 1.4826 * new Median().evaluate(known, 0, count)));
  }

  /** How many spreads the value lies above the centre; 0 if either is unknown. */
  public double z(double value) {
    double z = (value - centre) / spread;
    return Double.isNaN(z) ? 0 : z;
  }
}
