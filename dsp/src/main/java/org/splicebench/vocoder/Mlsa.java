package org.splicebench.vocoder;

import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * The mel log spectrum approximation filter (Imai 1983), which gives a sound the spectrum exp Σ cₘ
 * z̃⁻ᵐ. The exponential is a Padé approximant of order 5, in two stages: one for the first
 * coefficient, and one for the rest.
 */
public final class Mlsa {
  private static final double[] PADE = {
    0.4999391, 0.1107098, 0.01369984, 0.0009564853, 0.00003041721
  };

  private final double alpha;
  private final int first;
  private final int last;

  /** For each power of the basic filter, its last input and then its delays. */
  private final double[][] delays;

  private Mlsa(double alpha, int first, int last) {
    this.alpha = alpha;
    this.first = first;
    this.last = last;
    delays = new double[PADE.length][last + 1];
  }

  /**
   * Filters the excitation. Row t of the cepstra holds at sample t · {@code step}, and they change
   * linearly between.
   */
  public static float[] filter(float[] excitation, Frames cepstra, int step, double alpha) {
    int order = cepstra.width() - 1;
    Mlsa tilt = new Mlsa(alpha, 1, 1);
    Mlsa rest = new Mlsa(alpha, 2, order);
    float[] out = new float[excitation.length];
    for (int t = 0; t * step < out.length; t++) {
      double[] b = unwarped(cepstra, t, alpha);
      double[] change = Vectors.minus(unwarped(cepstra, t + 1, alpha), b);
      for (int i = t * step; i < Math.min(out.length, (t + 1) * step); i++) {
        out[i] = (float) rest.next(tilt.next(excitation[i] * Math.exp(b[0]), b), b);
        Vectors.accumulate(b, 1.0 / step, change);
      }
    }
    return out;
  }

  /** bₘ = cₘ − α·bₘ₊₁, with which no branch is free of delay. */
  private static double[] unwarped(Frames cepstra, int row, double alpha) {
    double[] b = cepstra.row(Math.min(row, cepstra.rows() - 1));
    for (int m = b.length - 2; m >= 0; m--) {
      b[m] -= alpha * b[m + 1];
    }
    return b;
  }

  private double next(double x, double[] b) {
    double fed = x;
    double forward = 0;
    for (int power = PADE.length - 1; power >= 0; power--) {
      double v = basic(delays[power], b);
      if (power + 1 < PADE.length) {
        delays[power + 1][0] = v;
      }
      fed += (power % 2 == 0 ? 1 : -1) * PADE[power] * v;
      forward += PADE[power] * v;
    }
    delays[0][0] = fed;
    return fed + forward;
  }

  private double basic(double[] e, double[] b) {
    double before = e[1];
    e[1] = (1 - alpha * alpha) * e[0] + alpha * e[1];
    double sum = first == 1 ? b[1] * e[1] : 0;
    for (int m = 2; m <= last; m++) {
      double old = e[m];
      e[m] = before + alpha * (old - e[m - 1]);
      before = old;
      sum += b[m] * e[m];
    }
    return sum;
  }
}
