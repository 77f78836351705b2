package org.splicebench.learn;

/**
 * How a network is searched.
 *
 * @param scale multiplies the log-likelihoods of frames. Overlapping frames are not independent, so
 *     under 1 it gives truer probabilities.
 * @param beam a state is dropped once it is this far under the best, in scaled nats; at most 300
 */
public record Search(double scale, double beam) {
  /** The most states that are kept at a frame, which makes memory proportional to the length. */
  static final int WIDEST = 1500;

  public Search {
    if (!(scale > 0 && beam > 0 && beam <= 300)) {
      throw new IllegalArgumentException(
          "The scale must be positive, and the beam between 0 and 300");
    }
  }

  /**
   * The first and the last index of the scores that are kept, of which {@code best} is the best.
   */
  static int[] band(double[] scores, int count, int best, double least) {
    int first = Math.max(0, best - WIDEST / 2);
    int last = Math.min(count - 1, best + WIDEST / 2);
    while (!(scores[first] >= least)) {
      first++;
    }
    while (!(scores[last] >= least)) {
      last--;
    }
    return new int[] {first, last};
  }
}
