package org.splicebench.hybrid;

import java.util.List;
import org.splicebench.signal.Frames;

/**
 * Under 30 instances of one phone that are alike in duration and articulation.
 *
 * @param shortest the least length in frames of its duration group
 * @param centre their mean attributes, state after state, as the only row
 */
public record Cluster(
    List<NaturalPhone> members, int shortest, int longest, Frames centre, Residual residual) {
  static final int TOO_MANY = 30;

  /** How far, in frames, a length lies outside its duration group. */
  int lengthGap(int frames) {
    return Math.max(0, Math.max(shortest - frames, frames - longest));
  }
}
