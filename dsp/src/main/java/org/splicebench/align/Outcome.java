package org.splicebench.align;

import org.splicebench.label.Annotation;

/**
 * What became of one recording.
 *
 * @param labels all its tiers; for a misfit, those that forcing its transcript gives
 * @param confidence the mean over its phones; NaN if it was not aligned
 * @param note why it is a misfit or was skipped
 */
public record Outcome(
    Spoken spoken, State state, Annotation labels, double confidence, String note) {
  /** In the order in which they need the user's attention. */
  public enum State {
    /** Its transcript does not fit its sound. */
    MISFIT,
    SKIPPED,
    ALIGNED,
    /** It had phones already. */
    KEPT
  }

  static Outcome skipped(Spoken spoken, String why) {
    return new Outcome(spoken, State.SKIPPED, Annotation.NONE, Double.NaN, why);
  }
}
