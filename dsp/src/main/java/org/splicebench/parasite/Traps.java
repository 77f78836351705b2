package org.splicebench.parasite;

import java.util.stream.IntStream;
import org.splicebench.analysis.Mfcc;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Windows;
import org.splicebench.stats.Vectors;

/**
 * Temporal patterns: how the log energy of each critical band moves around a frame, as the first
 * cosine terms of its windowed trajectory.
 */
final class Traps {
  static final int FRAMES = 8;
  private static final int BANDS = Mfcc.FILTERS / 2;
  private static final int TERMS = 8;
  static final int WIDTH = BANDS * TERMS;
  private static final int LENGTH = 2 * Heard.frameAt(0.1) + 1;
  private static final double[][] BASIS = basis();

  private Traps() {}

  /** A row for each of the 8 frames nearest a time. */
  static Frames around(Heard heard, double seconds) {
    Frames bands = heard.bands();
    Frames rows = new Frames(FRAMES, WIDTH);
    double[] trajectory = new double[LENGTH];
    for (int row = 0; row < FRAMES && bands.rows() > 0; row++) {
      int first = Heard.frameAt(seconds) - FRAMES / 2 + row - LENGTH / 2;
      for (int band = 0; band < BANDS; band++) {
        for (int i = 0; i < LENGTH; i++) {
          int t = Math.max(0, Math.min(bands.rows() - 1, first + i));
          trajectory[i] = (bands.get(t, 2 * band) + bands.get(t, 2 * band + 1)) / 2;
        }
        for (int k = 0; k < TERMS; k++) {
          rows.values()[row * WIDTH + band * TERMS + k] = (float) Vectors.dot(BASIS[k], trajectory);
        }
      }
    }
    return rows;
  }

  private static double[][] basis() {
    double[] window = Windows.hann(LENGTH);
    return IntStream.range(0, TERMS)
        .mapToObj(
            k ->
                IntStream.range(0, LENGTH)
                    .mapToDouble(
                        i ->
                            window[i]
                                * Math.cos(Math.PI * k * (i + 0.5) / LENGTH)
                                * Math.sqrt((k == 0 ? 1.0 : 2.0) / LENGTH))
                    .toArray())
        .toArray(double[][]::new);
  }
}
