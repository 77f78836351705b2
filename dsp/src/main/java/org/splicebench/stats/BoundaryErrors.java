package org.splicebench.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How far boundaries lie from their references.
 *
 * @param offset the median error, positive if ours are late; all times are in seconds
 */
public record BoundaryErrors(
    int count, double offset, double mae, double rmse, double within10, double within20) {
  /** Times in files are rounded, so that an error of exactly 20 ms may read as a little more. */
  private static final double SLACK = 1e-6;

  /** With no errors given, every figure is NaN. */
  public static BoundaryErrors of(double[] errors) {
    return new BoundaryErrors(
        errors.length,
        errors.length == 0
            ? Double.NaN
            : Arrays.stream(errors).sorted().skip(errors.length / 2).findFirst().orElseThrow(),
        mean(errors, Math::abs),
        Math.sqrt(mean(errors, e -> e * e)),
        mean(errors, e -> Math.abs(e) <= 0.01 + SLACK ? 1 : 0),
        mean(errors, e -> Math.abs(e) <= 0.02 + SLACK ? 1 : 0));
  }

  /** The same, once the median error is taken from each. */
  public static BoundaryErrors centred(double[] errors) {
    double offset = of(errors).offset();
    return of(Arrays.stream(errors).map(error -> error - offset).toArray());
  }

  private static double mean(double[] errors, DoubleUnaryOperator measure) {
    return Arrays.stream(errors).map(measure).average().orElse(Double.NaN);
  }
}
