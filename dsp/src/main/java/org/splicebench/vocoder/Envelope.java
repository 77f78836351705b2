package org.splicebench.vocoder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splicebench.analysis.Lpc;
import org.splicebench.analysis.Lsf;

/** An all-pole spectral envelope, as LSFs in radians over the band, and the energy of its frame. */
public final class Envelope {
  public static final int ORDER = 16;

  /**
   * The top of the band that is modelled, if the sound reaches that high. What lies above is left
   * alone.
   */
  private static final double TOP_HZ = 8000;

  private static final double LEAST_GAP = 0.008;
  private static final int MEL_POINTS = 48;

  /** The LSFs, then the natural logarithm of the energy. */
  private final double[] values;

  /**
   * Takes the LSFs followed by the log energy. LSFs that cross or touch are moved apart, so the
   * filter is stable.
   */
  public Envelope(double[] vector) {
    values = vector.clone();
    for (int j = 0; j < ORDER; j++) {
      values[j] = Math.max(values[j], (j == 0 ? 0 : values[j - 1]) + LEAST_GAP);
    }
    for (int j = ORDER - 1; j >= 0; j--) {
      values[j] = Math.min(values[j], (j == ORDER - 1 ? Math.PI : values[j + 1]) - LEAST_GAP);
    }
  }

  /** The frequency that π radians stands for at this sampling rate. */
  public static double topHz(int rate) {
    return Math.min(TOP_HZ, rate / 2.0);
  }

  public double lsf(int index) {
    return values[index];
  }

  public double logEnergy() {
    return values[ORDER];
  }

  /** A copy of the LSFs followed by the log energy. */
  public double[] vector() {
    return values.clone();
  }

  /** The envelope that lies a share of the way from this one to another. */
  public Envelope towards(Envelope other, double share) {
    double[] between = new double[values.length];
    for (int j = 0; j < between.length; j++) {
      between[j] = values[j] + share * (other.values[j] - values[j]);
    }
    return new Envelope(between);
  }

  /**
   * The RMS difference in dB between the two shapes on the mel scale, their overall levels aside.
   */
  public double decibelsFrom(Envelope other, int rate) {
    Lpc own = filter();
    Lpc theirs = other.filter();
    double topMel = Math.log1p(topHz(rate) / 700);
    double[] differences =
        IntStream.range(0, MEL_POINTS)
            .mapToDouble(
                i -> Math.PI * 700 * Math.expm1(topMel * (i + 0.5) / MEL_POINTS) / topHz(rate))
            .map(at -> own.decibelsAt(at) - theirs.decibelsAt(at))
            .toArray();
    double mean = Arrays.stream(differences).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(differences)
            .map(value -> (value - mean) * (value - mean))
            .average()
            .orElseThrow());
  }

  Lpc filter() {
    return Lsf.toLpc(Arrays.copyOf(values, ORDER), 1);
  }
}
