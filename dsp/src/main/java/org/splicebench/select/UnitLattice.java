package org.splicebench.select;

import java.util.List;
import java.util.function.IntFunction;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CostModel;

/** The lattice whose nodes are units with their target costs, and whose edges are joins. */
final class UnitLattice implements Lattice {
  private final Shortlists shortlists;
  private final IntFunction<List<Unit>> columns;
  private final CostModel model;

  UnitLattice(Shortlists shortlists, IntFunction<List<Unit>> columns, CostModel model) {
    this.shortlists = shortlists;
    this.columns = columns;
    this.model = model;
  }

  Unit unit(int column, int node) {
    return columns.apply(column).get(node);
  }

  @Override
  public int columns() {
    return shortlists.slots();
  }

  @Override
  public int nodes(int column) {
    return columns.apply(column).size();
  }

  @Override
  public double nodeCost(int column, int node) {
    return shortlists.targetCost(column, unit(column, node));
  }

  /**
   * The scalar sub-costs are cheap in bulk; most edges then pass the limit with no spectral
   * distance.
   */
  @Override
  public Edges edgesInto(int column) {
    List<Unit> lefts = columns.apply(column - 1);
    List<Unit> rights = columns.apply(column);
    double[][] scalar = model.scalarJoins(lefts, rights);
    int[] endRows = new int[lefts.size()];
    int[] startRows = new int[rights.size()];
    double[][] ends = points(lefts, Side.LEFT, endRows);
    double[][] starts = points(rights, Side.RIGHT, startRows);
    return (from, to, limit) -> {
      if (endRows[from] == startRows[to]) {
        return 0;
      }
      double cost = scalar[to][from];
      return cost >= limit ? cost : cost + distance(ends[from], starts[to], limit - cost);
    };
  }

  /** The spectral points of the units' cuts on one side. Their rows go into {@code rows}. */
  private double[][] points(List<Unit> units, Side side, int[] rows) {
    double[][] points = new double[units.size()][];
    for (int i = 0; i < points.length; i++) {
      rows[i] = units.get(i).cut(side).row();
      points[i] = model.point(units.get(i), side);
    }
    return points;
  }

  /** Infinite as soon as it is clear that the distance reaches the limit. */
  private static double distance(double[] a, double[] b, double limit) {
    double most = limit * limit;
    double sum = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      double d0 = a[i] - b[i];
      double d1 = a[i + 1] - b[i + 1];
      double d2 = a[i + 2] - b[i + 2];
      double d3 = a[i + 3] - b[i + 3];
      sum += (d0 * d0 + d1 * d1) + (d2 * d2 + d3 * d3);
      if (sum > most) {
        return Double.POSITIVE_INFINITY;
      }
    }
    for (; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
