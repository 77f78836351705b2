package org.splicebench.analysis;

import java.util.Arrays;

/**
 * The autocorrelations of many frames at once, by FFT. Each butterfly runs across the frames, in a
 * loop that the compiler turns into vector instructions, so this is several times as fast as a
 * library's transform of one frame after another. Two real frames share each complex transform.
 */
final class Autocorrelations {
  private static final int MOST_LANES = 256;

  /** At {@code [sample][lane]}. */
  private final float[][] real;

  private final float[][] imaginary;
  private final float[] cosines;
  private final float[] sines;
  private int count;
  private int lanes;

  /**
   * For about {@code frames} frames. A frame's length plus its longest lag is at most {@code span}.
   */
  Autocorrelations(int span, int frames) {
    int size = Integer.highestOneBit(Math.max(2, span) * 2 - 1);
    real = new float[size][Math.min(MOST_LANES, frames / 2 + 1)];
    imaginary = new float[size][real[0].length];
    cosines = new float[size / 2];
    sines = new float[size / 2];
    for (int k = 0; k < cosines.length; k++) {
      cosines[k] = (float) Math.cos(2 * Math.PI * k / size);
      sines[k] = (float) -Math.sin(2 * Math.PI * k / size);
    }
  }

  boolean full() {
    return count == 2 * real[0].length;
  }

  /**
   * Adds a frame, scaled so that a loud one does not drown the other of its pair in rounding
   * errors.
   */
  void add(float[] frame, float scale) {
    float[][] part = count % 2 == 0 ? real : imaginary;
    int lane = count++ / 2;
    for (int n = 0; n < frame.length; n++) {
      part[n][lane] = scale * frame[n];
    }
  }

  /** Turns the frames into their autocorrelations. */
  void transform() {
    lanes = (count + 1) / 2;
    forward(0, real.length);
    int shift = Integer.numberOfLeadingZeros(real.length) + 1;
    for (int k = 0; k <= real.length / 2; k++) {
      powers(Integer.reverse(k) >>> shift, Integer.reverse(real.length - k) >>> shift);
    }
    backward(0, real.length);
  }

  /**
   * Fills {@code lags} with a multiple of Σ x[n]·x[n+lag] of a frame, counted in the order added.
   */
  void read(int frame, double[] lags) {
    float[][] part = frame % 2 == 0 ? real : imaginary;
    for (int lag = 0; lag < lags.length; lag++) {
      lags[lag] = part[lag][frame / 2];
    }
  }

  void clear() {
    count = 0;
    for (int n = 0; n < real.length; n++) {
      Arrays.fill(real[n], 0);
      Arrays.fill(imaginary[n], 0);
    }
  }

  /** Decimation in frequency, which leaves the bins in bit-reversed order. */
  private void forward(int first, int size) {
    int half = size / 2;
    for (int k = 0; k < half; k++) {
      butterfly(first + k, first + half + k);
      rotate(first + half + k, k * (real.length / size));
    }
    if (half > 1) {
      forward(first, half);
      forward(first + half, half);
    }
  }

  /**
   * Decimation in time, from that order. A power spectrum is even, so the sign of the angle is no
   * matter.
   */
  private void backward(int first, int size) {
    int half = size / 2;
    if (half > 1) {
      backward(first, half);
      backward(first + half, half);
    }
    for (int k = 0; k < half; k++) {
      rotate(first + half + k, k * (real.length / size));
      butterfly(first + k, first + half + k);
    }
  }

  /** Parts the two frames' spectra at a bin and its mirror image, and squares each. */
  private void powers(int bin, int mirror) {
    float[] re = real[bin];
    float[] im = imaginary[bin];
    if (bin == mirror) {
      for (int i = 0; i < lanes; i++) {
        re[i] *= 4 * re[i];
        im[i] *= 4 * im[i];
      }
      return;
    }
    butterfly(bin, mirror);
    squares(re, imaginary[mirror], lanes);
    squares(im, real[mirror], lanes);
    System.arraycopy(re, 0, real[mirror], 0, lanes);
    System.arraycopy(im, 0, imaginary[mirror], 0, lanes);
  }

  private void butterfly(int a, int b) {
    sumAndDifference(real[a], real[b], lanes);
    sumAndDifference(imaginary[a], imaginary[b], lanes);
  }

  private void rotate(int row, int step) {
    if (step > 0) {
      multiply(real[row], imaginary[row], cosines[step], sines[step], lanes);
    }
  }

  private static void sumAndDifference(float[] a, float[] b, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = a[i];
      float y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  private static void multiply(float[] re, float[] im, float cos, float sin, int lanes) {
    for (int i = 0; i < lanes; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos - y * sin;
      im[i] = x * sin + y * cos;
    }
  }

  private static void squares(float[] a, float[] b, int lanes) {
    for (int i = 0; i < lanes; i++) {
      a[i] = a[i] * a[i] + b[i] * b[i];
    }
  }
}
