package org.splicebench.stats;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean or a share, with its 95 % confidence interval. The ends are NaN where there are too few
 * values.
 */
public record Estimate(int count, double value, double low, double high) {
  /** By Student's t. */
  public static Estimate ofMean(double[] values) {
    int n = values.length;
    double mean = StatUtils.mean(values);
    double reach =
        n < 2
            ? Double.NaN
            : new TDistribution(null, n - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(values) / n);
    return new Estimate(n, mean, mean - reach, mean + reach);
  }

  /** By Clopper and Pearson's exact method. */
  public static Estimate ofShare(int yes, int count) {
    return new Estimate(
        count,
        yes / (double) count,
        yes == 0
            ? 0
            : new BetaDistribution(null, yes, count - yes + 1).inverseCumulativeProbability(0.025),
        yes == count
            ? 1
            : new BetaDistribution(null, yes + 1, count - yes).inverseCumulativeProbability(0.975));
  }
}
