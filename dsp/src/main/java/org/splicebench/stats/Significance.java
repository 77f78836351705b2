package org.splicebench.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Two-sided p values. Each is NaN where its test is not defined. */
public final class Significance {
  private static final int MOST_EXACT = 200;

  private Significance() {}

  /** Student's t test that the differences have a mean of 0. */
  public static double t(double[] differences) {
    return differences.length < 2 || StatUtils.variance(differences) == 0
        ? Double.NaN
        : new TTest().tTest(0, differences);
  }

  /** The exact test that yes is as likely as no. */
  public static double binomial(int yes, int count) {
    return count == 0
        ? Double.NaN
        : Math.min(
            1,
            2
                * new BinomialDistribution(null, count, 0.5)
                    .cumulativeProbability(Math.min(yes, count - yes)));
  }

  /**
   * Wilcoxon's signed-rank test. Zeros are dropped and ties share their ranks. It is exact up to
   * 200 differences, and beyond that normal, with the correction for ties.
   */
  public static double wilcoxon(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(value -> value != 0).toArray();
    if (signed.length == 0) {
      return Double.NaN;
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    double all = Arrays.stream(ranks).sum();
    double plus =
        IntStream.range(0, ranks.length)
            .filter(i -> signed[i] > 0)
            .mapToDouble(i -> ranks[i])
            .sum();
    double lesser = Math.min(plus, all - plus);
    if (signed.length > MOST_EXACT) {
      return 2
          * new NormalDistribution(null, all / 2, Math.sqrt(Vectors.dot(ranks, ranks) / 4))
              .cumulativeProbability(lesser);
    }
    // The chance of each sum of doubled ranks, up to the one that was seen.
    double[] chances = new double[(int) Math.round(2 * lesser) + 1];
    chances[0] = 1;
    for (double rank : ranks) {
      int step = (int) Math.round(2 * rank);
      for (int sum = chances.length - 1; sum >= 0; sum--) {
        chances[sum] = (chances[sum] + (sum >= step ? chances[sum - step] : 0)) / 2;
      }
    }
    return Math.min(1, 2 * Arrays.stream(chances).sum());
  }
}
