package org.splicebench.analysis;

import java.util.Arrays;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Windows;

/**
 * An estimate of the glottal flow's derivative, turned so that each closure is a positive peak.
 *
 * <p>The vocal tract is estimated from the pre-emphasised speech and inverted on the plain speech.
 * What remains is spiky on one side, so the sign of its skewness gives the recording's polarity.
 */
final class Excitation {
  private static final int ORDER = 16;
  private static final double HOP_SECONDS = 0.01;
  private static final double WINDOW_SECONDS = 0.025;
  private static final double SMOOTHING_SECONDS = 0.0008;

  private final float[] samples;
  private final int polarity;

  Excitation(Audio audio, PitchTrack pitch) {
    Audio residual = inverseFiltered(audio, pitch);
    float[] levelled = levelled(residual);
    double skew = 0;
    for (int i = 0; i < levelled.length; i++) {
      // Louder periods weigh more: they are the ones with a clear closure.
      skew += levelled[i] * Math.abs(levelled[i] * residual.samples()[i]);
    }
    polarity = skew > 0 ? -1 : 1;
    samples =
        smoothed(levelled, Windows.hann((int) (SMOOTHING_SECONDS * audio.rate()) | 1), -polarity);
  }

  /** Of about unit RMS wherever there is voicing. */
  float[] samples() {
    return samples;
  }

  /** 1 if closures are negative peaks in the recording, as in the air; −1 if it is inverted. */
  int polarity() {
    return polarity;
  }

  private static Audio inverseFiltered(Audio audio, PitchTrack pitch) {
    Audio emphasised = audio.preEmphasised(0.97);
    double[] window = Windows.hann((int) (WINDOW_SECONDS * audio.rate()));
    double[] frame = new double[window.length + ORDER + 3];
    int hop = (int) (HOP_SECONDS * audio.rate());
    double[] blend = Windows.hann(2 * hop);
    float[] x = audio.samples();
    float[] residual = new float[x.length];
    float[] error = new float[2 * hop];
    for (int centre = 0; centre < x.length + hop; centre += hop) {
      double seconds = centre / (double) audio.rate();
      if (pitch.voicedShare(seconds - 2 * HOP_SECONDS, seconds + 2 * HOP_SECONDS) == 0) {
        continue;
      }
      emphasised.frame(centre, window, frame);
      double[] a = Lpc.levinson(autocorrelation(frame, window.length)).coefficients();
      int from = Math.max(ORDER, centre - hop);
      int length = Math.min(x.length, centre + hop) - from;
      if (length > 0) {
        convolve(x, from, length, a, error);
        for (int i = 0; i < length; i++) {
          residual[from + i] += (float) (error[i] * blend[from + i - centre + hop]);
        }
      }
    }
    return new Audio(residual, audio.rate());
  }

  /**
   * Sets {@code out[i]} to Σ taps[k]·x[from + i − k]. The copy lines the arrays up, so that the
   * loop is vectorised.
   */
  private static void convolve(float[] x, int from, int length, double[] taps, float[] out) {
    float[] delayed = new float[length];
    Arrays.fill(out, 0);
    for (int k = 0; k < taps.length; k++) {
      System.arraycopy(x, from - k, delayed, 0, length);
      float tap = (float) taps[k];
      for (int i = 0; i < length; i++) {
        out[i] += tap * delayed[i];
      }
    }
  }

  /** The frame ends in {@code ORDER + 3} zeros, so that four lags can share one pass. */
  private static double[] autocorrelation(double[] frame, int length) {
    double[] sums = new double[ORDER + 4];
    for (int lag = 0; lag <= ORDER; lag += 4) {
      double r0 = 0;
      double r1 = 0;
      double r2 = 0;
      double r3 = 0;
      for (int n = 0; n < length; n++) {
        r0 += frame[n] * frame[n + lag];
        r1 += frame[n] * frame[n + lag + 1];
        r2 += frame[n] * frame[n + lag + 2];
        r3 += frame[n] * frame[n + lag + 3];
      }
      System.arraycopy(new double[] {r0, r1, r2, r3}, 0, sums, lag, 4);
    }
    double[] r = Arrays.copyOf(sums, ORDER + 1);
    r[0] *= 1 + 1e-6;
    return r;
  }

  /** Each sample as a z-score within the window around it. */
  private static float[] levelled(Audio residual) {
    int half = (int) (WINDOW_SECONDS * residual.rate() / 2);
    float[] out = new float[residual.length()];
    double sum = 0;
    double squares = 0;
    for (int n = -half; n < out.length; n++) {
      double entering = residual.at(n + half);
      double leaving = residual.at(n - half);
      sum += entering - leaving;
      squares += entering * entering - leaving * leaving;
      double mean = sum / (2 * half);
      double variance = squares / (2 * half) - mean * mean;
      if (n >= 0 && variance > 1e-14) {
        out[n] = (float) ((residual.at(n) - mean) / Math.sqrt(variance));
      }
    }
    return out;
  }

  private static float[] smoothed(float[] x, double[] kernel, int sign) {
    float[] out = new float[x.length];
    int half = kernel.length / 2;
    double[] taps = Arrays.stream(kernel).map(tap -> sign * 2 * tap / kernel.length).toArray();
    float[] block = new float[2048];
    for (int n = half; n < x.length - half; n += block.length) {
      int length = Math.min(block.length, x.length - half - n);
      convolve(x, n + half, length, taps, block);
      System.arraycopy(block, 0, out, n, length);
    }
    return out;
  }
}
