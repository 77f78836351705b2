package org.splicebench.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Line spectral frequencies of an all-pole model of even order p: the angles of the roots of A(z) ±
 * z⁻⁽ᵖ⁺¹⁾A(1/z). Each polynomial is a Chebyshev series in cos ω, and their roots alternate.
 */
public final class Lsf {
  private static final int GRID = 128;
  private static final double[] COSINES =
      IntStream.rangeClosed(0, GRID).mapToDouble(i -> Math.cos(Math.PI * i / GRID)).toArray();

  private Lsf() {}

  /** The p frequencies in radians, ascending within (0, π). */
  public static double[] of(Lpc lpc) {
    if (lpc.order() % 2 != 0) {
      throw new IllegalArgumentException("The order must be even, such as 16, not " + lpc.order());
    }
    double[] a = lpc.coefficients().clone();
    double[] lsf = new double[lpc.order()];
    // Roots too close to tell apart are moved apart by widening the resonances a little.
    for (double shrink = 0.9995; !findRoots(a, lsf); shrink *= shrink) {
      for (int i = 1; i < a.length; i++) {
        a[i] = Double.isFinite(a[i]) ? a[i] * Math.pow(shrink, i) : 0;
      }
    }
    return lsf;
  }

  /** The model with the given frequencies (radians, ascending) and prediction error power. */
  public static Lpc toLpc(double[] lsf, double errorPower) {
    double[] sum = polynomial(lsf, 0, 1);
    double[] difference = polynomial(lsf, 1, -1);
    double[] a = new double[lsf.length + 1];
    Arrays.setAll(a, i -> (sum[i] + difference[i]) / 2);
    return new Lpc(a, errorPower);
  }

  private static double[] polynomial(double[] lsf, int first, int sign) {
    double[] p = new double[lsf.length + 2];
    p[0] = 1;
    p[1] = sign;
    for (int k = first; k < lsf.length; k += 2) {
      double middle = -2 * Math.cos(lsf[k]);
      for (int i = p.length - 1; i > 0; i--) {
        p[i] += middle * p[i - 1] + (i > 1 ? p[i - 2] : 0);
      }
    }
    return p;
  }

  private static boolean findRoots(double[] a, double[] lsf) {
    int order = lsf.length;
    double[][] series = new double[2][order / 2 + 1];
    series[0][0] = 1;
    series[1][0] = 1;
    for (int i = 1; i <= order / 2; i++) {
      series[0][i] = a[i] + a[order + 1 - i] - series[0][i - 1];
      series[1][i] = a[i] - a[order + 1 - i] + series[1][i - 1];
    }
    double[][] roots = {roots(series[0]), roots(series[1])};
    if (roots[0].length + roots[1].length < order) {
      return false;
    }
    for (int k = 0; k < order; k++) {
      lsf[k] = FastMath.acos(roots[k % 2][k / 2]);
      if (!(lsf[k] > (k == 0 ? 0 : lsf[k - 1]) && lsf[k] < Math.PI)) {
        return false;
      }
    }
    return true;
  }

  /** The roots of a Chebyshev series, descending; none unless the grid parts them all. */
  private static double[] roots(double[] c) {
    double[] y = onGrid(c);
    double[] roots = new double[c.length - 1];
    int[] cells = new int[roots.length];
    int found = 0;
    for (int i = 0; i < GRID && found < roots.length; i++) {
      if ((y[i] > 0) != (y[i + 1] > 0)) {
        cells[found] = i;
        roots[found++] = COSINES[i] + (COSINES[i + 1] - COSINES[i]) * y[i] / (y[i] - y[i + 1]);
      }
    }
    if (found < roots.length) {
      return new double[0];
    }
    // Newton's method, on all roots in step so that none waits for another. Each keeps to its cell.
    for (int pass = 0; pass < 40; pass++) {
      double moved = 0;
      for (int k = 0; k < roots.length; k++) {
        double x = roots[k] - newtonStep(c, roots[k]);
        if (x > COSINES[cells[k]] || x < COSINES[cells[k] + 1]) {
          boolean above = (value(c, roots[k]) > 0) != (y[cells[k]] > 0);
          x = (roots[k] + COSINES[cells[k] + (above ? 0 : 1)]) / 2;
        }
        moved += Math.abs(x - roots[k]);
        roots[k] = x;
      }
      if (moved < 1e-7) {
        return roots;
      }
    }
    return new double[0];
  }

  /** Clenshaw's recurrence at every point of the grid. */
  private static double[] onGrid(double[] c) {
    double[] b1 = new double[COSINES.length];
    double[] b2 = new double[COSINES.length];
    for (int i = 0; i < c.length; i++) {
      double share = i == c.length - 1 ? 0.5 : 1;
      recur(b1, b2, 2 * share, share * c[i]);
      double[] newest = b2;
      b2 = b1;
      b1 = newest;
    }
    return b1;
  }

  private static void recur(double[] b1, double[] b2, double factor, double term) {
    for (int g = 0; g < COSINES.length; g++) {
      b2[g] = factor * COSINES[g] * b1[g] - b2[g] + term;
    }
  }

  /** The series over its derivative. */
  private static double newtonStep(double[] c, double x) {
    double b1 = 0;
    double b2 = 0;
    double d1 = 0;
    double d2 = 0;
    for (int i = 0; i < c.length - 1; i++) {
      double d0 = 2 * x * d1 + (2 * b1 - d2);
      double b0 = 2 * x * b1 + (c[i] - b2);
      d2 = d1;
      d1 = d0;
      b2 = b1;
      b1 = b0;
    }
    return (x * b1 - b2 + c[c.length - 1] / 2) / (b1 + x * d1 - d2);
  }

  private static double value(double[] c, double x) {
    double b1 = 0;
    double b2 = 0;
    for (int i = 0; i < c.length - 1; i++) {
      double b0 = 2 * x * b1 - b2 + c[i];
      b2 = b1;
      b1 = b0;
    }
    return x * b1 - b2 + c[c.length - 1] / 2;
  }
}
