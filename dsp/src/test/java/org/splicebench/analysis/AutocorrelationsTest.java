package org.splicebench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutocorrelationsTest {
  @Property(tries = 30, seed = "1")
  void eachFrameGetsItsOwnSumsOfProducts(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 8 + random.nextInt(120);
    double[] lags = new double[1 + random.nextInt(length)];
    float[][] frames = new float[1 + random.nextInt(9)][length];
    Autocorrelations batch = new Autocorrelations(length + lags.length, frames.length);
    for (int round = 0; round < 2; round++) {
      for (float[] frame : frames) {
        for (int n = 0; n < length; n++) {
          frame[n] = (float) random.nextGaussian();
        }
        batch.add(frame, 0.5f);
      }
      batch.transform();
      for (int f = 0; f < frames.length; f++) {
        batch.read(f, lags);
        for (int lag = 0; lag < lags.length; lag++) {
          assertThat(lags[lag] / lags[0])
              .isCloseTo(products(frames[f], lag) / products(frames[f], 0), within(1e-5));
        }
      }
      batch.clear();
    }
  }

  private static double products(float[] x, int lag) {
    return IntStream.range(lag, x.length).mapToDouble(n -> x[n] * x[n - lag]).sum();
  }
}
