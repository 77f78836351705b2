package org.splicebench.signal;

/** Analysis windows, sampled at the middle of each step so that no weight is zero. */
public final class Windows {
  private Windows() {}

  public static double[] hann(int length) {
    double[] window = new double[length];
    for (int i = 0; i < length; i++) {
      window[i] = 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length);
    }
    return window;
  }

  /** A Gaussian that falls to e⁻¹² at its ends. Its effective length is half of {@code length}. */
  public static double[] gaussian(int length) {
    double[] window = new double[length];
    for (int i = 0; i < length; i++) {
      double offset = (i + 0.5) / length - 0.5;
      window[i] = Math.exp(-48 * offset * offset);
    }
    return window;
  }
}
