package org.splicebench.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How well a score tells positive cases, which should score higher, from negative ones. */
public final class Roc {
  private static final int RESAMPLES = 1000;
  private static final long SEED = 2007;

  /** The rates of calling positive all that score at least the threshold. */
  public record Point(double falsePositiveRate, double truePositiveRate) {}

  /** A 95 % confidence interval. */
  public record Range(double low, double high) {}

  /** Each case's rank among the distinct scores, from the lowest. */
  private final int[] positives;

  private final int[] negatives;
  private final int levels;

  /** There must be cases of both kinds. */
  public Roc(double[] scores, boolean[] positive) {
    double[] distinct =
        Arrays.stream(scores).map(score -> score + 0.0).sorted().distinct().toArray();
    levels = distinct.length;
    positives =
        IntStream.range(0, scores.length)
            .filter(i -> positive[i])
            .map(i -> Arrays.binarySearch(distinct, scores[i] + 0.0))
            .toArray();
    negatives =
        IntStream.range(0, scores.length)
            .filter(i -> !positive[i])
            .map(i -> Arrays.binarySearch(distinct, scores[i] + 0.0))
            .toArray();
    if (positives.length == 0 || negatives.length == 0) {
      throw new IllegalArgumentException("An ROC curve needs both positive and negative cases");
    }
  }

  public int positives() {
    return positives.length;
  }

  public int negatives() {
    return negatives.length;
  }

  /**
   * The area under the curve: the chance that a positive outscores a negative, a tie counting half.
   */
  public double auc() {
    return area(counts(positives, i -> i), counts(negatives, i -> i));
  }

  /** From (0, 0) to (1, 1), with a point for each distinct score. */
  public List<Point> curve() {
    int[] hits = counts(positives, i -> i);
    int[] alarms = counts(negatives, i -> i);
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    int hit = 0;
    int alarm = 0;
    for (int level = levels - 1; level >= 0; level--) {
      hit += hits[level];
      alarm += alarms[level];
      points.add(new Point(alarm / (double) negatives.length, hit / (double) positives.length));
    }
    return points;
  }

  /** The AUC's percentile interval, from a seeded bootstrap that resamples each kind separately. */
  public Range interval() {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] areas = new double[RESAMPLES];
    Arrays.setAll(
        areas,
        trial ->
            area(
                counts(positives, i -> random.nextInt(positives.length)),
                counts(negatives, i -> random.nextInt(negatives.length))));
    Arrays.sort(areas);
    return new Range(areas[RESAMPLES / 40], areas[RESAMPLES - 1 - RESAMPLES / 40]);
  }

  private int[] counts(int[] cases, IntUnaryOperator pick) {
    int[] counts = new int[levels];
    for (int i = 0; i < cases.length; i++) {
      counts[cases[pick.applyAsInt(i)]]++;
    }
    return counts;
  }

  private double area(int[] hits, int[] alarms) {
    double wins = 0;
    long below = 0;
    for (int level = 0; level < levels; level++) {
      wins += hits[level] * (below + alarms[level] / 2.0);
      below += alarms[level];
    }
    return wins / positives.length / negatives.length;
  }
}
