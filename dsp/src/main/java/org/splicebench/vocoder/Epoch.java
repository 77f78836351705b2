package org.splicebench.vocoder;

import org.splicebench.analysis.PitchMarks;

/** A pitch mark in a sound: its sample, and the period there in samples. */
public record Epoch(int position, double period, boolean voiced) {
  /** A mark of a recording, in that recording's samples at the given rate. */
  public static Epoch of(PitchMarks marks, int mark, int rate) {
    return new Epoch(
        (int) Math.round(marks.seconds(mark) * rate),
        marks.periodSeconds(mark) * rate,
        marks.voiced(mark));
  }

  /**
   * The weight, at a sample, of the window that rises from {@code before} to this mark and falls to
   * {@code after}.
   */
  public double window(int sample, int before, int after) {
    int reach = sample < position ? position - before : after - position;
    return sample == position
        ? 1
        : Math.abs(sample - position) >= reach
            ? 0
            : 0.5 + 0.5 * Math.cos(Math.PI * (sample - position) / reach);
  }
}
