package org.splicebench.select;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CostModel;
import org.splicebench.stats.Vectors;

/** The lattice whose nodes are units with their target costs, and whose edges are joins. */
final class UnitLattice implements Lattice {
  private final CostModel model;
  private final Unit[][] units;
  private final double[][] targetCosts;

  /** The spectral points on both sides of one column's joins; a sweep needs no others. */
  private double[][] ends = {};

  private double[][] starts = {};
  private int prepared = -1;

  UnitLattice(Shortlists shortlists, IntFunction<List<Unit>> columns, CostModel model) {
    this.model = model;
    units = new Unit[shortlists.slots()][];
    targetCosts = new double[units.length][];
    for (int slot = 0; slot < units.length; slot++) {
      units[slot] = columns.apply(slot).toArray(Unit[]::new);
      targetCosts[slot] = new double[units[slot].length];
      for (int i = 0; i < units[slot].length; i++) {
        targetCosts[slot][i] = shortlists.targetCost(slot, units[slot][i]);
      }
    }
  }

  Unit unit(int column, int node) {
    return units[column][node];
  }

  @Override
  public int columns() {
    return units.length;
  }

  @Override
  public int nodes(int column) {
    return units[column].length;
  }

  @Override
  public double nodeCost(int column, int node) {
    return targetCosts[column][node];
  }

  @Override
  public double edgeCost(int column, int from, int to) {
    Unit left = units[column - 1][from];
    Unit right = units[column][to];
    if (left.precedes(right)) {
      return 0;
    }
    if (prepared != column) {
      ends =
          Arrays.stream(units[column - 1])
              .map(unit -> model.point(unit.end()))
              .toArray(double[][]::new);
      starts =
          Arrays.stream(units[column])
              .map(unit -> model.point(unit.start()))
              .toArray(double[][]::new);
      prepared = column;
    }
    return model.scalarJoin(left, right) + Vectors.distance(ends[from], starts[to]);
  }
}
