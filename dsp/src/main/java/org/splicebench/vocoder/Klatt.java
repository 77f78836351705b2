package org.splicebench.vocoder;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.splicebench.signal.Audio;

/**
 * The voiced, cascade branch of Klatt's formant synthesiser: a polynomial glottal pulse,
 * differentiated for the radiation at the lips, through one resonator for each formant.
 */
public final class Klatt {
  private static final double OPEN_QUOTIENT = 0.6;

  /** A resonance whose frequency is a function of the time in seconds. */
  public record Formant(DoubleUnaryOperator hz, double bandwidthHz) {}

  private Klatt() {}

  /** A vowel at a steady F0, with a glottal closure at time 0. Its level is arbitrary. */
  public static Audio vowel(int rate, double seconds, double f0Hz, List<Formant> formants) {
    double[] x = new double[(int) Math.round(seconds * rate)];
    for (int n = 0; n < x.length; n++) {
      double cycles = n * f0Hz / rate;
      double open = (cycles - Math.ceil(cycles) + OPEN_QUOTIENT) / OPEN_QUOTIENT;
      x[n] = open > 0 ? 2 * open - 3 * open * open : 0;
    }
    formants.forEach(formant -> resonate(x, rate, formant));
    float[] samples = new float[x.length];
    for (int n = 0; n < x.length; n++) {
      samples[n] = (float) x[n];
    }
    return new Audio(samples, rate);
  }

  /** y[n] = A·x[n] + B·y[n−1] + C·y[n−2], with A chosen for a gain of 1 at 0 Hz. */
  private static void resonate(double[] x, int rate, Formant formant) {
    double radius = Math.exp(-Math.PI * formant.bandwidthHz() / rate);
    double c = -radius * radius;
    for (int n = 0; n < x.length; n++) {
      double b =
          2 * radius * Math.cos(2 * Math.PI * formant.hz().applyAsDouble(n / (double) rate) / rate);
      x[n] = (1 - b - c) * x[n] + (n > 0 ? b * x[n - 1] : 0) + (n > 1 ? c * x[n - 2] : 0);
    }
  }
}
