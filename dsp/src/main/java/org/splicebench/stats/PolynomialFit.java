package org.splicebench.stats;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;

/** Least-squares polynomials through values at fixed, unevenly spaced times. */
public final class PolynomialFit {
  /**
   * The pseudo-inverse of the Vandermonde matrix: each coefficient as a weighted sum of the values.
   */
  private final double[][] weights;

  /** The order is lowered if there are too few times for it. The times must differ. */
  public PolynomialFit(double[] times, int order) {
    int terms = Math.min(order + 1, times.length);
    // Times scaled to ±1 keep the powers comparable.
    double span = Math.max(1e-9, Arrays.stream(times).map(Math::abs).max().orElseThrow());
    double[][] powers = new double[times.length][terms];
    for (int i = 0; i < times.length; i++) {
      for (int k = 0; k < terms; k++) {
        powers[i][k] = k == 0 ? 1 : powers[i][k - 1] * times[i] / span;
      }
    }
    weights =
        new QRDecomposition(new Array2DRowRealMatrix(powers, false))
            .getSolver()
            .getInverse()
            .getData();
    double scale = 1;
    for (double[] row : weights) {
      for (int i = 0; i < row.length; i++) {
        row[i] /= scale;
      }
      scale *= span;
    }
  }

  /** The coefficient of t to this power; 0 above the order. */
  public double coefficient(int power, double[] values) {
    return power < weights.length ? Vectors.dot(weights[power], values) : 0;
  }

  /** The fit's value at a time. */
  public double at(double time, double[] values) {
    double sum = 0;
    for (int power = weights.length - 1; power >= 0; power--) {
      sum = sum * time + coefficient(power, values);
    }
    return sum;
  }
}
