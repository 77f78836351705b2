package org.splicebench.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.jtransforms.fft.DoubleFFT_1D;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Robust;

/**
 * Formant frequencies from the roots of a Burg model with two poles for each of five formants,
 * fitted to the band below a ceiling. The window is Gaussian, of 25 ms effective length, and the
 * pre-emphasis starts at 50 Hz. One instance per thread.
 */
public final class Formants {
  public static final int COUNT = 5;
  private static final double WINDOW_SECONDS = 0.05;
  private static final double MARGIN_HZ = 50;

  private final Audio audio;
  private final double[] window;
  private final double[] frame;
  private final DoubleFFT_1D forward;
  private final DoubleFFT_1D inverse;
  private final double[] band;
  private final double bandRate;

  /** The ceiling should hold five formants: about 5000 Hz for men and 5500 Hz for women. */
  public Formants(Audio audio, int ceilingHz) {
    this.audio = audio;
    window = Windows.gaussian((int) (WINDOW_SECONDS * audio.rate()));
    frame = new double[2 * Integer.highestOneBit(window.length)];
    band =
        new double
            [Math.min(
                frame.length,
                2 * (int) Math.round(frame.length * (double) ceilingHz / audio.rate()))];
    bandRate = audio.rate() * (double) band.length / frame.length;
    forward = new DoubleFFT_1D(frame.length);
    inverse = new DoubleFFT_1D(band.length);
  }

  /**
   * The ceiling for a speaker with this F0 track: 5000 Hz if its median is under 160 Hz, else 5500.
   */
  public static int ceilingFor(PitchTrack pitch) {
    double[] voiced =
        IntStream.range(0, pitch.frames()).mapToDouble(pitch::hz).filter(hz -> hz > 0).toArray();
    return Robust.of(voiced, 0).centre() < 160 ? 5000 : 5500;
  }

  /** F1 … F5 in Hz for the frame centred at the time; 0 for those not found. */
  public double[] at(double seconds) {
    double[] a = Lpc.burg(band, fillBand(seconds), 2 * COUNT).coefficients();
    double[][] companion = new double[2 * COUNT][2 * COUNT];
    for (int i = 0; i < companion.length; i++) {
      companion[0][i] = -a[i + 1];
      if (i > 0) {
        companion[i][i - 1] = 1;
      }
    }
    try {
      EigenDecomposition roots = new EigenDecomposition(new Array2DRowRealMatrix(companion, false));
      double[] found =
          IntStream.range(0, companion.length)
              .mapToDouble(
                  i ->
                      Math.atan2(roots.getImagEigenvalue(i), roots.getRealEigenvalue(i))
                          * bandRate
                          / (2 * Math.PI))
              .filter(hz -> hz > MARGIN_HZ && hz < bandRate / 2 - MARGIN_HZ)
              .sorted()
              .toArray();
      return Arrays.copyOf(found, COUNT);
    } catch (MathIllegalStateException | MathArithmeticException e) {
      // A degenerate frame, such as digital silence, has no resonances.
      return new double[COUNT];
    }
  }

  /**
   * Cuts the frame's spectrum off at the ceiling, and returns its new length. A resampler's gentler
   * slope would draw poles away from the formants.
   */
  private int fillBand(double seconds) {
    audio.frame(audio.indexAt(seconds), window, frame);
    Arrays.fill(frame, window.length, frame.length, 0);
    forward.realForward(frame);
    System.arraycopy(frame, 0, band, 0, band.length);
    band[1] = 0;
    inverse.realInverse(band, true);
    int length = window.length * band.length / frame.length;
    double emphasis = Math.exp(-2 * Math.PI * MARGIN_HZ / bandRate);
    for (int i = length - 1; i > 0; i--) {
      band[i] -= emphasis * band[i - 1];
    }
    return length;
  }
}
