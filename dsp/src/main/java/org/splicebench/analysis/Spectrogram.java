package org.splicebench.analysis;

import java.util.Arrays;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Fft;
import org.splicebench.signal.Windows;

/**
 * Short-time spectra at any instant of a sound, so that a view computes only the columns that it
 * shows. The window is Gaussian: 5 ms gives a broad band, 30 ms a narrow one. One instance per
 * thread.
 */
public final class Spectrogram {
  private final Audio audio;
  private final double[] window;
  private final double[] frame;
  private final Fft fft;
  private final double scale;

  /** {@code windowSeconds} is the effective length; the window spans twice that. */
  public Spectrogram(Audio audio, double windowSeconds) {
    this.audio = audio;
    window = Windows.gaussian(Math.max(8, (int) (2 * windowSeconds * audio.rate())));
    frame = new double[window.length];
    fft = new Fft(window.length);
    double gain = Arrays.stream(window).sum() / 2;
    scale = 1 / (gain * gain);
  }

  public int bins() {
    return fft.bins();
  }

  public double binHz() {
    return audio.rate() / (double) fft.size();
  }

  /** Fills each bin with its power, on a scale where a full-scale sinusoid has 1. */
  public void powerAt(double seconds, double[] power) {
    audio.frame((int) Math.round(seconds * audio.rate()), window, frame);
    fft.power(frame, frame.length, power);
    for (int k = 0; k < fft.bins(); k++) {
      power[k] *= scale;
    }
  }
}
