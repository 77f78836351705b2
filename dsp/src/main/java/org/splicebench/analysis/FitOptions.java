package org.splicebench.analysis;

/**
 * How spectral trajectories are modelled.
 *
 * @param order of the polynomial
 * @param periods how many pitch marks it is fitted to
 * @param windowMillis the Hann window of each point
 * @param oneSided whether the points lie only within the unit's side of the cut, not around it
 */
public record FitOptions(int order, int periods, int windowMillis, boolean oneSided) {
  /**
   * The values of Kirkpatrick et al. (2007), centred on the cut so that a natural join has no
   * mismatch.
   */
  public static final FitOptions PAPER = new FitOptions(4, 9, 50, false);

  public FitOptions {
    if (order < 1
        || order > 6
        || periods <= order
        || periods > 21
        || windowMillis < 10
        || windowMillis > 100) {
      throw new IllegalArgumentException(
          "A fit needs an order from 1 to 6, more periods than that but at most 21, and a window of 10 to 100 ms");
    }
  }
}
