package org.splicebench.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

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
    double x = 1;
    int next = 1;
    for (int k = 0; k < order; k++) {
      double[] c = series[k % 2];
      double y = chebyshev(c, x);
      double beyond = 0;
      while (next <= GRID && (beyond = chebyshev(c, COSINES[next])) * y > 0) {
        x = COSINES[next++];
        y = beyond;
      }
      if (next > GRID) {
        return false;
      }
      x = refine(c, x, y, COSINES[next], beyond);
      lsf[k] = Math.acos(x);
      if (!(lsf[k] > (k == 0 ? 0 : lsf[k - 1]) && lsf[k] < Math.PI)) {
        return false;
      }
    }
    return true;
  }

  /** Regula falsi, in the Illinois form that cannot stall on one side. */
  private static double refine(double[] c, double x0, double y0, double x1, double y1) {
    for (int i = 0; i < 30 && y1 != 0; i++) {
      double x = x1 - y1 * (x1 - x0) / (y1 - y0);
      if (Math.abs(x - x1) < 1e-10) {
        return x;
      }
      double y = chebyshev(c, x);
      if (y * y1 < 0) {
        x0 = x1;
        y0 = y1;
      } else {
        y0 /= 2;
      }
      x1 = x;
      y1 = y;
    }
    return x1;
  }

  private static double chebyshev(double[] c, double x) {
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
