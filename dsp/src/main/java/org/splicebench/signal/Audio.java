package org.splicebench.signal;

import java.util.Arrays;
import java.util.List;

/** One channel of sound. Full scale is 1. The samples are shared, not copied: never change them. */
public final class Audio {
  private final float[] samples;
  private final int rate;

  public Audio(float[] samples, int rate) {
    if (rate <= 0) {
      throw new IllegalArgumentException("The sampling rate must be positive, not " + rate);
    }
    this.samples = samples;
    this.rate = rate;
  }

  /** One after another. There must be some, all at one rate. */
  public static Audio concatenate(List<Audio> parts) {
    return new Audio(
        Frames.concatenate(parts.stream().map(part -> new Frames(part.samples, 1)).toList(), 1)
            .values(),
        parts.get(0).rate);
  }

  public float[] samples() {
    return samples;
  }

  /** Samples per second. */
  public int rate() {
    return rate;
  }

  public int length() {
    return samples.length;
  }

  public double seconds() {
    return samples.length / (double) rate;
  }

  /** The sample boundary nearest the time, from 0 to {@link #length()}. */
  public int indexAt(double seconds) {
    return (int) Math.max(0, Math.min(samples.length, Math.round(seconds * rate)));
  }

  /** The sample, or silence outside the sound. */
  public float at(int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  /** A copy of the stretch between two times, clipped to the sound. */
  public Audio between(double startSeconds, double endSeconds) {
    int from = indexAt(startSeconds);
    return new Audio(Arrays.copyOfRange(samples, from, Math.max(from, indexAt(endSeconds))), rate);
  }

  /** A copy that fades in and out over 3 ms, so that an excerpt's own edges do not click. */
  public Audio faded() {
    return fadedBetween(0, seconds());
  }

  /**
   * A copy in which the stretch between two times fades in and out over 3 ms, so that it loops
   * without a click.
   */
  public Audio fadedBetween(double startSeconds, double endSeconds) {
    float[] out = samples.clone();
    int from = indexAt(startSeconds);
    int to = indexAt(endSeconds);
    int ramp = Math.min((to - from) / 2, rate * 3 / 1000);
    for (int i = 0; i < ramp; i++) {
      out[from + i] *= (i + 0.5f) / ramp;
      out[to - 1 - i] *= (i + 0.5f) / ramp;
    }
    return new Audio(out, rate);
  }

  public Audio scaled(double gain) {
    float[] out = samples.clone();
    for (int i = 0; i < out.length; i++) {
      out[i] *= (float) gain;
    }
    return new Audio(out, rate);
  }

  /** The largest absolute sample. */
  public float peak() {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  /** Fills the start of {@code frame} with the windowed samples around {@code centre}. */
  public void frame(int centre, double[] window, double[] frame) {
    int first = centre - window.length / 2;
    int from = Math.min(window.length, Math.max(0, -first));
    int to = Math.max(from, Math.min(window.length, samples.length - first));
    Arrays.fill(frame, 0, from, 0);
    for (int i = from; i < to; i++) {
      frame[i] = samples[first + i] * window[i];
    }
    Arrays.fill(frame, to, window.length, 0);
  }

  /** The sound through the filter 1 − k·z⁻¹. */
  public Audio preEmphasised(double k) {
    float[] out = new float[samples.length];
    for (int i = 0; i < out.length; i++) {
      out[i] = (float) (samples[i] - k * at(i - 1));
    }
    return new Audio(out, rate);
  }
}
