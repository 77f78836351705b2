package org.splicebench.analysis;

import java.util.Arrays;
import org.splicebench.stats.Vectors;

/** An all-pole model 1 / A(z), with A(z) = 1 + a₁z⁻¹ + … + aₚz⁻ᵖ. */
public final class Lpc {
  private final double[] a;
  private final double errorPower;

  /** Takes 1, a₁ … aₚ, and the mean square of the prediction error. */
  public Lpc(double[] a, double errorPower) {
    this.a = a;
    this.errorPower = errorPower;
  }

  /**
   * Burg's method on the first {@code length} samples. Each stage minimises the sum of the forward
   * and backward prediction errors, so the model is always stable. Silence gives A(z) = 1.
   */
  public static Lpc burg(double[] frame, int length, int order) {
    double[] forward = Arrays.copyOf(frame, length);
    double[] backward = forward.clone();
    double[] a = new double[order + 1];
    a[0] = 1;
    double energy = Vectors.dot(forward, forward);
    double power = energy / Math.max(1, length);
    for (int m = 1; m <= order && m < length; m++) {
      // The errors that meet at this stage have the same index, so that the update is vectorised.
      int count = length - m;
      System.arraycopy(forward, 1, forward, 0, count);
      double cross = 0;
      double sum = 0;
      int i = 0;
      for (; i + 1 < count; i += 2) {
        double f0 = forward[i];
        double f1 = forward[i + 1];
        double b0 = backward[i];
        double b1 = backward[i + 1];
        cross += f0 * b0 + f1 * b1;
        sum += (f0 * f0 + b0 * b0) + (f1 * f1 + b1 * b1);
      }
      if (i < count) {
        cross += forward[i] * backward[i];
        sum += forward[i] * forward[i] + backward[i] * backward[i];
      }
      // A signal predicted to rounding error, such as a pure tone, needs no further poles.
      if (sum <= 1e-12 * energy) {
        break;
      }
      double k = Math.max(-0.999999, Math.min(0.999999, -2 * cross / sum));
      for (int n = 0; n < count; n++) {
        double f = forward[n];
        forward[n] += k * backward[n];
        backward[n] += k * f;
      }
      stepUp(a, m, k);
      power *= 1 - k * k;
    }
    return new Lpc(a, power);
  }

  /** The Levinson–Durbin solution for the autocorrelations r₀ … rₚ. */
  public static Lpc levinson(double[] r) {
    double[] a = new double[r.length];
    a[0] = 1;
    double power = r[0];
    for (int m = 1; m < r.length && power > 1e-12 * r[0]; m++) {
      double sum = 0;
      for (int i = 0; i < m; i++) {
        sum += a[i] * r[m - i];
      }
      double k = -sum / power;
      stepUp(a, m, k);
      power *= 1 - k * k;
    }
    return new Lpc(a, power);
  }

  public int order() {
    return a.length - 1;
  }

  /** The shared array 1, a₁ … aₚ. */
  public double[] coefficients() {
    return a;
  }

  public double errorPower() {
    return errorPower;
  }

  /** The model's power spectrum in dB, at a frequency in radians per sample. */
  public double decibelsAt(double radians) {
    double real = 0;
    double imaginary = 0;
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    for (int i = a.length - 1; i >= 0; i--) {
      double turned = real * cos - imaginary * sin + a[i];
      imaginary = real * sin + imaginary * cos;
      real = turned;
    }
    return Power.decibels(errorPower / (real * real + imaginary * imaginary));
  }

  private static void stepUp(double[] a, int m, double k) {
    for (int i = 0; i <= m / 2; i++) {
      double low = a[i];
      double high = a[m - i];
      a[i] = low + k * high;
      a[m - i] = high + k * low;
    }
  }
}
