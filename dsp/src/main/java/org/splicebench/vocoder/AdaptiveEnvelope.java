package org.splicebench.vocoder;

import java.util.HashMap;
import java.util.Map;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Fft;
import org.splicebench.signal.Windows;

/**
 * A power spectrum with no trace of the harmonics, standing in for STRAIGHT: a Hann window of three
 * periods, then the mean over one harmonic's width. White noise of variance 1 gives 1 everywhere.
 * One instance per thread.
 */
public final class AdaptiveEnvelope {
  public static final int BINS = 257;
  private static final int SIZE = 4 * (BINS - 1);
  private static final double UNVOICED_HZ = 200;

  /** About a third of a 16-bit step, so that digital silence has a logarithm. */
  private static final double FLOOR = 1e-10;

  private final Audio audio;
  private final Fft fft = new Fft(SIZE);
  private final Map<Integer, double[]> windows = new HashMap<>();
  private final double[] frame = new double[SIZE];
  private final double[] power = new double[SIZE / 2 + 1];
  private final double[] below = new double[SIZE / 2 + 1];

  public AdaptiveEnvelope(Audio audio) {
    this.audio = audio;
  }

  /** From 0 to the Nyquist frequency. {@code f0Hz} is 0 where unvoiced. */
  public double[] at(double seconds, double f0Hz) {
    double hz = f0Hz > 0 ? f0Hz : UNVOICED_HZ;
    double[] window =
        windows.computeIfAbsent((int) Math.min(SIZE, 3 * audio.rate() / hz), Windows::hann);
    audio.frame(audio.indexAt(seconds), window, frame);
    fft.power(frame, window.length, power);
    for (int k = 1; k < below.length; k++) {
      below[k] = below[k - 1] + (power[k - 1] + power[k]) / 2;
    }
    double width = hz * SIZE / audio.rate();
    double scale = 1 / (width * 0.375 * window.length);
    double[] envelope = new double[BINS];
    for (int k = 0; k < BINS; k++) {
      // Under the first harmonic a voice has no energy to measure.
      double centre =
          Math.min(SIZE / 2.0 - width / 2, Math.max(2 * k, f0Hz > 0 ? width : width / 2));
      envelope[k] =
          FLOOR
              + Math.max(0, scale * (integral(centre + width / 2) - integral(centre - width / 2)));
    }
    return envelope;
  }

  private double integral(double bin) {
    int whole = Math.min(below.length - 2, (int) bin);
    return below[whole] + (bin - whole) * (below[whole + 1] - below[whole]);
  }
}
