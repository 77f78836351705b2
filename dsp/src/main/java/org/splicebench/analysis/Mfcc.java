package org.splicebench.analysis;

import org.splicebench.signal.Fft;
import org.splicebench.stats.Vectors;

/**
 * Mel-frequency cepstra as HTK and SPTK define them, without liftering: triangular filters on the
 * magnitude spectrum, evenly spaced in mels up to the Nyquist frequency, then cₙ = √(2/M) Σⱼ ln(mⱼ)
 * cos(πn(j − ½)/M). One instance per thread.
 */
public final class Mfcc {
  /** M, the number of filters. */
  public static final int FILTERS = 26;

  /** One step of a 16-bit sample, which is HTK's floor. */
  private static final double FLOOR = 1.0 / 32768;

  private final Fft fft;
  private final double[] power;
  private final int[] upperFilter;
  private final double[] upperShare;
  private final double[][] cosines;

  /** Computes c₁ … c{@code count} of frames of up to {@code longestFrame} samples. */
  public Mfcc(int rate, int longestFrame, int count) {
    fft = new Fft(longestFrame);
    power = new double[fft.bins()];
    upperFilter = new int[fft.bins()];
    upperShare = new double[fft.bins()];
    double spacing = mel(rate / 2.0) / (FILTERS + 1);
    for (int k = 1; k < fft.bins() - 1; k++) {
      double position = mel(k * (double) rate / fft.size()) / spacing;
      upperFilter[k] = (int) position + 1;
      upperShare[k] = position - Math.floor(position);
    }
    cosines = new double[count][FILTERS];
    for (int n = 0; n < count; n++) {
      for (int j = 0; j < FILTERS; j++) {
        cosines[n][j] =
            Math.sqrt(2.0 / FILTERS) * Math.cos(Math.PI * (n + 1) * (j + 0.5) / FILTERS);
      }
    }
  }

  /** The cepstrum of the first {@code length} samples, which are already windowed. */
  public double[] of(double[] frame, int length) {
    return ofBands(logBands(frame, length));
  }

  /** ln(mⱼ) of the same. */
  public double[] logBands(double[] frame, int length) {
    fft.power(frame, length, power);
    double[] sums = new double[FILTERS + 2];
    for (int k = 1; k < power.length - 1; k++) {
      double magnitude = Math.sqrt(power[k]);
      sums[upperFilter[k]] += upperShare[k] * magnitude;
      sums[upperFilter[k] - 1] += (1 - upperShare[k]) * magnitude;
    }
    double[] logs = new double[FILTERS];
    for (int j = 0; j < FILTERS; j++) {
      logs[j] = Math.log(Math.max(FLOOR, sums[j + 1]));
    }
    return logs;
  }

  /** The cepstrum of {@link #logBands}. */
  public double[] ofBands(double[] logs) {
    double[] cepstrum = new double[cosines.length];
    for (int n = 0; n < cepstrum.length; n++) {
      cepstrum[n] = Vectors.dot(cosines[n], logs);
    }
    return cepstrum;
  }

  /**
   * The mel-cepstral distance: the root mean square difference in dB between the spectra that two
   * cepstra stand for.
   */
  public static double decibelsBetween(double[] a, double[] b) {
    return 20 / Math.log(10) * Vectors.distance(a, b) / Math.sqrt(FILTERS);
  }

  private static double mel(double hz) {
    return 1127 * Math.log1p(hz / 700);
  }
}
