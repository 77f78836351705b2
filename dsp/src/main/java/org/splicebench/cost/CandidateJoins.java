package org.splicebench.cost;

import java.util.List;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Unit;

/**
 * The costs of joining any of one slot's candidates to any of the next's, worked out as they are
 * asked for.
 */
public final class CandidateJoins {
  private final List<Unit> lefts;
  private final List<Unit> rights;
  private final JoinCost.Pairs[] scalars;
  private final double[] scales;
  private final JoinSpace space;
  private final double[][] ends;
  private final double[][] starts;

  CandidateJoins(
      List<Unit> lefts,
      List<Unit> rights,
      JoinCost.Pairs[] scalars,
      double[] scales,
      JoinSpace space) {
    this.lefts = lefts;
    this.rights = rights;
    this.scalars = scalars;
    this.scales = scales;
    this.space = space;
    ends = new double[lefts.size()][];
    starts = new double[rights.size()][];
  }

  /** No artificial join costs less. */
  public double least() {
    double least = 0;
    for (int i = 0; i < scalars.length; i++) {
      least += scales[i] * scalars[i].least();
    }
    return least;
  }

  /**
   * The cost of an artificial join if that is under {@code limit}; otherwise any value that is not.
   */
  public double cost(int left, int right, double limit) {
    double cost = 0;
    for (int i = 0; i < scalars.length; i++) {
      cost += scales[i] * scalars[i].of(left, right);
    }
    if (cost >= limit) {
      return cost;
    }
    if (ends[left] == null) {
      ends[left] = space.point(lefts.get(left), Side.LEFT);
    }
    if (starts[right] == null) {
      starts[right] = space.point(rights.get(right), Side.RIGHT);
    }
    return cost + distance(ends[left], starts[right]);
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    int i = 0;
    // Four at a time, since each addition to the sum must wait for the last.
    for (; i + 3 < a.length; i += 4) {
      double d0 = a[i] - b[i];
      double d1 = a[i + 1] - b[i + 1];
      double d2 = a[i + 2] - b[i + 2];
      double d3 = a[i + 3] - b[i + 3];
      sum += (d0 * d0 + d1 * d1) + (d2 * d2 + d3 * d3);
    }
    for (; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
