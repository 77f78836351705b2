package org.splicebench.app.timeline;

import org.splicebench.signal.Audio;

/** The least and greatest sample of any stretch, quickly even in an hour of sound. */
final class Peaks {
  private static final int BLOCK = 256;

  private final float[] samples;
  private final float[] lows;
  private final float[] highs;
  private final float peak;

  Peaks(Audio audio) {
    samples = audio.samples();
    lows = new float[samples.length / BLOCK];
    highs = new float[lows.length];
    for (int block = 0; block < lows.length; block++) {
      float low = samples[block * BLOCK];
      float high = low;
      for (int i = block * BLOCK; i < (block + 1) * BLOCK; i++) {
        low = samples[i] < low ? samples[i] : low;
        high = samples[i] > high ? samples[i] : high;
      }
      lows[block] = low;
      highs[block] = high;
    }
    float[] all = range(0, samples.length);
    peak = samples.length == 0 ? 0 : Math.max(-all[0], all[1]);
  }

  float peak() {
    return peak;
  }

  /** The least and the greatest of the samples from {@code from} up to {@code to}. */
  float[] range(int from, int to) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    int i = from;
    while (i < to) {
      boolean whole = i % BLOCK == 0 && i + BLOCK <= to;
      low = Math.min(low, whole ? lows[i / BLOCK] : samples[i]);
      high = Math.max(high, whole ? highs[i / BLOCK] : samples[i]);
      i += whole ? BLOCK : 1;
    }
    return new float[] {low, high};
  }
}
