package org.splicebench.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Power spectra and autocorrelations of real frames. It reuses its buffers: one per thread. */
public final class Fft {
  private final DoubleFFT_1D plan;
  private final double[] buffer;

  /** A transform of the smallest power of two that holds {@code minimumSize} samples. */
  public Fft(int minimumSize) {
    int size = Integer.highestOneBit(Math.max(2, minimumSize) * 2 - 1);
    plan = new DoubleFFT_1D(size);
    buffer = new double[size];
  }

  public int size() {
    return buffer.length;
  }

  /** The number of bins from 0 Hz to the Nyquist frequency, both included. */
  public int bins() {
    return buffer.length / 2 + 1;
  }

  /** Writes |X(k)|² of the first {@code length} samples, padded with zeros, to {@code power}. */
  public void power(double[] frame, int length, double[] power) {
    forward(frame, length);
    int half = buffer.length / 2;
    power[0] = buffer[0] * buffer[0];
    power[half] = buffer[1] * buffer[1];
    for (int k = 1; k < half; k++) {
      power[k] = buffer[2 * k] * buffer[2 * k] + buffer[2 * k + 1] * buffer[2 * k + 1];
    }
  }

  /** Fills {@code lags} with Σ x[n]·x[n+lag], exact while length + lag does not pass the size. */
  public void autocorrelation(double[] frame, int length, double[] lags) {
    forward(frame, length);
    buffer[0] *= buffer[0];
    buffer[1] *= buffer[1];
    for (int i = 2; i < buffer.length; i += 2) {
      buffer[i] = buffer[i] * buffer[i] + buffer[i + 1] * buffer[i + 1];
      buffer[i + 1] = 0;
    }
    plan.realInverse(buffer, true);
    System.arraycopy(buffer, 0, lags, 0, lags.length);
  }

  private void forward(double[] frame, int length) {
    System.arraycopy(frame, 0, buffer, 0, length);
    Arrays.fill(buffer, length, buffer.length, 0);
    plan.realForward(buffer);
  }
}
