package org.splicebench.signal;

import be.tarsos.dsp.resample.Resampler;
import java.nio.FloatBuffer;
import java.util.Arrays;

/** Band-limited change of sampling rate, with no delay. */
public final class Resampling {
  private static final double WIDEST = 8;

  /** Never used but to be copied: designing the filter takes longer than resampling a sentence. */
  private static final Resampler PROTOTYPE = new Resampler(true, 1 / WIDEST, WIDEST);

  private Resampling() {}

  /** The sound at the given rate; the same object if it has that rate already. */
  public static Audio to(int rate, Audio audio) {
    if (audio.rate() == rate) {
      return audio;
    }
    double factor = rate / (double) audio.rate();
    Resampler resampler =
        factor >= 1 / WIDEST && factor <= WIDEST
            ? new Resampler(PROTOTYPE)
            : new Resampler(true, factor, factor);
    // Trailing silence drains the filter, so that the last real samples come out.
    float[] in = Arrays.copyOf(audio.samples(), audio.length() + 4 * resampler.getFilterWidth());
    FloatBuffer source = FloatBuffer.wrap(in);
    FloatBuffer out = FloatBuffer.allocate(length(audio.length(), audio.rate(), rate));
    boolean finished = false;
    while (!finished && out.hasRemaining()) {
      finished = resampler.process(factor, source, true, out);
    }
    return new Audio(out.array(), rate);
  }

  /** How many samples {@code frames} become. */
  public static int length(int frames, int fromRate, int toRate) {
    return (int) Math.round(frames * (double) toRate / fromRate);
  }
}
