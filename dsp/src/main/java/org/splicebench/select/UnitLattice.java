package org.splicebench.select;

import java.util.ArrayList;
import java.util.List;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CandidateJoins;
import org.splicebench.cost.CostModel;

/** The lattice whose nodes are units with their target costs, and whose edges are joins. */
final class UnitLattice implements Lattice {
  private final List<List<Unit>> columns;
  private final List<double[]> costs;
  private final CostModel model;

  UnitLattice(Shortlists shortlists, CostModel model) {
    this.model = model;
    columns = new ArrayList<>();
    costs = new ArrayList<>();
    for (int slot = 0; slot < shortlists.slots(); slot++) {
      columns.add(shortlists.allowed(slot));
      costs.add(shortlists.allowedCosts(slot));
    }
  }

  /** Puts other units, with their target costs, in one column. */
  void replace(int column, List<Unit> units, double[] targetCosts) {
    columns.set(column, units);
    costs.set(column, targetCosts);
  }

  Unit unit(int column, int node) {
    return columns.get(column).get(node);
  }

  @Override
  public int columns() {
    return columns.size();
  }

  @Override
  public int nodes(int column) {
    return costs.get(column).length;
  }

  @Override
  public double nodeCost(int column, int node) {
    return costs.get(column)[node];
  }

  @Override
  public Edges edgesInto(int column) {
    List<Unit> lefts = columns.get(column - 1);
    List<Unit> rights = columns.get(column);
    CandidateJoins joins = model.joins(lefts, rights);
    int[] natural = naturalPredecessors(lefts, rights);
    return new Edges() {
      @Override
      public double cost(int from, int to, double limit) {
        return from == natural[to] ? 0 : joins.cost(from, to, limit);
      }

      @Override
      public int bargain(int to) {
        return natural[to];
      }

      @Override
      public double least() {
        return joins.least();
      }
    };
  }

  /**
   * For each right unit, the place among the lefts of the one before it in its recording, or −1.
   */
  private static int[] naturalPredecessors(List<Unit> lefts, List<Unit> rights) {
    // A hash table of places plus one, by the row of the cut. Boxed keys would double the search's
    // time.
    int mask = 4 * Integer.highestOneBit(lefts.size()) - 1;
    int[] places = new int[mask + 1];
    int[] rows = new int[mask + 1];
    for (int left = 0; left < lefts.size(); left++) {
      int row = lefts.get(left).end().row();
      int cell = cellOf(row, places, rows);
      places[cell] = left + 1;
      rows[cell] = row;
    }
    int[] natural = new int[rights.size()];
    for (int right = 0; right < natural.length; right++) {
      natural[right] = places[cellOf(rights.get(right).start().row(), places, rows)] - 1;
    }
    return natural;
  }

  private static int cellOf(int row, int[] places, int[] rows) {
    int cell = (row >> 1) & (places.length - 1);
    while (places[cell] != 0 && rows[cell] != row) {
      cell = (cell + 1) & (places.length - 1);
    }
    return cell;
  }
}
