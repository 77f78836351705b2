package org.splicebench.joins;

/** One formant on both sides of a cut. {@code number} is 1 for F1. */
public record FormantPair(int number, Course left, Course right) {
  /** A formant's straight-line course through a cut. */
  public record Course(double hz, double hzPerSecond) {
    /** Moving by less than this share of itself in a second counts as level. */
    private static final double LEVEL = 0.8;

    String direction() {
      return Math.abs(hzPerSecond) < LEVEL * hz ? "is level" : hzPerSecond > 0 ? "rises" : "falls";
    }
  }

  public String name() {
    return "F" + number;
  }
}
