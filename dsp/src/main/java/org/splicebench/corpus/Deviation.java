package org.splicebench.corpus;

/**
 * How far a unit lies from the usual for its kind, in robust spreads, and how much the aligner
 * doubts it, on a like scale. Duration, F0 and power have signs.
 */
record Deviation(double duration, double pitch, double power, double spectrum, double doubt) {
  private static final double ORDINARY_SPREADS = 1;

  /** The sum of the spreads past the first. */
  double score() {
    return excess(Math.abs(duration))
        + excess(Math.abs(pitch))
        + excess(Math.abs(power))
        + excess(spectrum)
        + doubt;
  }

  static double excess(double z) {
    return Math.max(0, z - ORDINARY_SPREADS);
  }
}
