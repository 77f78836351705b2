package org.splicebench.analysis;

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
    double[] frame = new double[window.length];
    int hop = (int) (HOP_SECONDS * audio.rate());
    double[] blend = Windows.hann(2 * hop);
    float[] x = audio.samples();
    float[] residual = new float[x.length];
    for (int centre = 0; centre < x.length + hop; centre += hop) {
      double seconds = centre / (double) audio.rate();
      if (pitch.voicedShare(seconds - 2 * HOP_SECONDS, seconds + 2 * HOP_SECONDS) == 0) {
        continue;
      }
      emphasised.frame(centre, window, frame);
      double[] a = Lpc.levinson(autocorrelation(frame)).coefficients();
      for (int n = Math.max(ORDER, centre - hop); n < Math.min(x.length, centre + hop); n++) {
        double error = 0;
        for (int k = 0; k <= ORDER; k++) {
          error += a[k] * x[n - k];
        }
        residual[n] += (float) (error * blend[n - centre + hop]);
      }
    }
    return new Audio(residual, audio.rate());
  }

  private static double[] autocorrelation(double[] frame) {
    double[] r = new double[ORDER + 1];
    for (int lag = 0; lag <= ORDER; lag++) {
      double sum = 0;
      for (int n = lag; n < frame.length; n++) {
        sum += frame[n] * frame[n - lag];
      }
      r[lag] = sum;
    }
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
    for (int k = 0; k < kernel.length; k++) {
      float weight = (float) (sign * 2 * kernel[k] / kernel.length);
      for (int n = half; n < x.length - half; n++) {
        out[n] += weight * x[n + k - half];
      }
    }
    return out;
  }
}
