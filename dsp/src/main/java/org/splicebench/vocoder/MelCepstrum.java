package org.splicebench.vocoder;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.splicebench.stats.BandedSystem;
import org.splicebench.stats.Vectors;

/**
 * Mel-generalised cepstral analysis (Tokuda et al. 1994). It fits H = (1 + γ Σ cₘ z̃⁻ᵐ)^(1/γ),
 * which is exp Σ cₘ z̃⁻ᵐ for γ = 0, to a power spectrum I by Newton's method on the mean of I/|H|²
 * + ln|H|². z̃⁻¹ = (z⁻¹ − α)/(1 − αz⁻¹) warps the frequency axis. It may be used from several
 * threads.
 */
public final class MelCepstrum {
  private static final int MOST_STEPS = 50;

  private final int order;
  private final double alpha;
  private final double gamma;
  private final double tolerance;

  /** cos mω̃ and sin mω̃ for m up to twice the order, at each bin. */
  private final double[][] cos;

  private final double[][] sin;

  /** Each bin's weight in a mean over ω, and over ω̃. */
  private final double[] plain;

  private final double[] warped;

  /**
   * For spectra of {@code bins} from 0 to π, and γ from −1 to 0. It stops once a step gains less
   * than {@code tolerance}.
   */
  public MelCepstrum(int order, double alpha, double gamma, int bins, double tolerance) {
    this.order = order;
    this.alpha = alpha;
    this.gamma = gamma;
    this.tolerance = tolerance;
    cos = new double[2 * order + 1][bins];
    sin = new double[2 * order + 1][bins];
    plain = new double[bins];
    warped = new double[bins];
    for (int k = 0; k < bins; k++) {
      double omega = Math.PI * k / (bins - 1);
      double bent = omega + 2 * Math.atan2(alpha * Math.sin(omega), 1 - alpha * Math.cos(omega));
      plain[k] = (k == 0 || k == bins - 1 ? 0.5 : 1) / (bins - 1);
      warped[k] =
          plain[k] * (1 - alpha * alpha) / (1 - 2 * alpha * Math.cos(omega) + alpha * alpha);
      for (int m = 0; m < cos.length; m++) {
        cos[m][k] = Math.cos(m * bent);
        sin[m][k] = Math.sin(m * bent);
      }
    }
  }

  /** c₀ … c{@code order} of a spectrum that is nowhere 0. */
  public double[] of(double[] power) {
    double[] logs = new double[power.length];
    Arrays.setAll(logs, k -> warped[k] * Math.log(power[k]));
    double[] c = new double[order + 1];
    Arrays.setAll(c, m -> Vectors.dot(logs, cos[m]) / (m == 0 ? 2 : 1));
    Fit fit = new Fit(power, gamma == 0 ? c : flat(power));
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] change = fit.newton();
      if (fit.promise < tolerance) {
        return Vectors.minus(fit.c, change);
      }
      Fit next = new Fit(power, Vectors.minus(fit.c, change));
      for (int halved = 0; halved < 30 && !(next.error < fit.error); halved++) {
        Vectors.accumulate(change, -0.5, change);
        next = new Fit(power, Vectors.minus(fit.c, change));
      }
      if (!(next.error < fit.error)) {
        break;
      }
      fit = next;
    }
    return fit.c;
  }

  /** The mean of |H|², which is the power of the filter's output. */
  public double power(double[] c) {
    return Vectors.dot(plain, Arrays.stream(new Fit(plain, c).logPower).map(Math::exp).toArray());
  }

  private double[] flat(double[] power) {
    double[] c = new double[order + 1];
    c[0] = (Math.pow(Vectors.dot(plain, power), gamma / 2) - 1) / gamma;
    return c;
  }

  /**
   * One set of coefficients against one spectrum. With A = 1 + γ Σ cₘ z̃⁻ᵐ, the mean of ln|H|²
   * follows from A at z⁻¹ = 0. That makes the error convex, and its Hessian a Toeplitz plus a
   * Hankel matrix.
   */
  private final class Fit {
    final double[] c;
    final double[] logPower = new double[plain.length];
    final double gain;
    final double[] ratio = new double[plain.length];
    final double[] real = new double[plain.length];
    final double[] imaginary = new double[plain.length];
    double error;

    /** What the last Newton step expects to gain. */
    double promise;

    Fit(double[] power, double[] c) {
      this.c = c;
      for (int m = 0; m <= order; m++) {
        Vectors.accumulate(real, c[m], cos[m]);
        if (gamma != 0) {
          Vectors.accumulate(imaginary, -gamma * c[m], sin[m]);
        }
      }
      for (int k = 0; k < real.length; k++) {
        double sum = real[k];
        real[k] = 1 + gamma * sum;
        logPower[k] =
            gamma == 0
                ? 2 * sum
                : Math.log(real[k] * real[k] + imaginary[k] * imaginary[k]) / gamma;
        ratio[k] = power[k] * Math.exp(-logPower[k]);
        error += plain[k] * ratio[k];
      }
      double first = 0;
      for (int m = order; m >= 0; m--) {
        first = c[m] - alpha * first;
      }
      gain = 1 + gamma * first;
      error += gamma == 0 ? 2 * first : 2 * Math.log(gain) / gamma;
    }

    double[] newton() {
      double[] gradient = moments(order, 1, k -> -2 * ratio[k]);
      double[] hankel = moments(2 * order, 2, k -> 2 * (1 + gamma) * ratio[k]);
      double[] toeplitz =
          gamma == 0
              ? hankel
              : moments(
                  order, 0, k -> 2 * ratio[k] / (real[k] * real[k] + imaginary[k] * imaginary[k]));
      double term = 2 / gain;
      for (int m = 0; m < hankel.length; m++) {
        if (m <= order) {
          gradient[m] += term;
        }
        hankel[m] -= gamma * term / gain;
        term *= -alpha;
      }
      double[] change = solve(gradient, toeplitz, hankel);
      promise = Vectors.dot(change, gradient) / 2;
      return change;
    }

    /** The mean of weight · Re(e^(−jmω̃) / A^power) for each m. */
    private double[] moments(int most, int power, IntToDoubleFunction weight) {
      double[] even = new double[real.length];
      double[] odd = new double[real.length];
      for (int k = 0; k < even.length; k++) {
        even[k] = plain[k] * weight.applyAsDouble(k);
        for (int p = 0; p < power && gamma != 0; p++) {
          double size = real[k] * real[k] + imaginary[k] * imaginary[k];
          double re = (even[k] * real[k] + odd[k] * imaginary[k]) / size;
          odd[k] = (odd[k] * real[k] - even[k] * imaginary[k]) / size;
          even[k] = re;
        }
      }
      double[] moments = new double[most + 1];
      Arrays.setAll(
          moments, m -> Vectors.dot(even, cos[m]) + (gamma == 0 ? 0 : Vectors.dot(odd, sin[m])));
      return moments;
    }

    private double[] solve(double[] gradient, double[] toeplitz, double[] hankel) {
      BandedSystem system = new BandedSystem(order + 1, order);
      for (int m = 0; m <= order; m++) {
        system.addRight(m, gradient[m]);
        for (int n = 0; n <= m; n++) {
          system.add(m, n, toeplitz[m - n] + hankel[m + n]);
        }
      }
      return system.solve();
    }
  }
}
