package org.splicebench.align;

import java.util.List;
import org.splicebench.signal.Frames;

/**
 * A stretch of a recording, analysed, with what it says.
 *
 * @param statics as {@link Features#statics} gives them
 * @param trustedEnds where the user ends each entry of the script, in seconds from its start; empty
 *     if it is to be aligned
 */
record Passage(
    String speaker,
    double startSeconds,
    double endSeconds,
    Frames statics,
    Script script,
    List<Double> trustedEnds) {
  static final double STEP_SECONDS = 0.005;

  /**
   * Sound dies away more slowly than it begins, so that the models find boundaries later than
   * labellers do.
   */
  static final double LAG_SECONDS = 0.008;

  boolean trusted() {
    return !trustedEnds.isEmpty();
  }

  double seconds() {
    return endSeconds - startSeconds;
  }

  static int frameAt(double seconds) {
    return (int) Math.round(seconds / STEP_SECONDS);
  }
}
