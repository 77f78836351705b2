package org.splicebench.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A centre and a spread that a few wild values do not move: the median, and 1.4826 × the MAD. */
public record Robust(double centre, double spread) {
  /**
   * Ignores NaN. The spread is at least {@code minimumSpread}; with no values the centre is NaN.
   */
  public static Robust of(double[] values, double minimumSpread) {
    double[] known = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    if (known.length == 0) {
      return new Robust(Double.NaN, minimumSpread);
    }
    double centre = new Median().evaluate(known);
    double deviation =
        new Median()
            .evaluate(Arrays.stream(known).map(value -> Math.abs(value - centre)).toArray());
    return new Robust(centre, Math.max(minimumSpread, 1.4826 * deviation));
  }

  /** How many spreads the value lies above the centre; 0 if either is unknown. */
  public double z(double value) {
    double z = (value - centre) / spread;
    return Double.isNaN(z) ? 0 : z;
  }
}
