package org.splicebench;

/** How long work reports how far it is, and learns that it should stop. Called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, fraction) -> {};

  /**
   * Reports a fraction from 0 to 1 of the named stage.
   *
   * @throws CancellationException if the work is no longer wanted
   */
  void report(String stage, double fraction);

  /** For work that makes up the part of a stage between two fractions. */
  default Progress part(String stage, double from, double to) {
    return (ignored, fraction) -> report(stage, from + (to - from) * fraction);
  }
}
