package org.splicebench.select;

import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.stats.Ranks;

/** The exact cheapest paths through a lattice. */
public final class Viterbi {
  /** For each node, the cost of the cheapest path up to and including it, and the node before. */
  private final double[][] costs;

  private final int[][] previous;

  /** Sweeps the columns from 0 to {@code last}. */
  private Viterbi(Lattice lattice, int last, Progress progress) {
    costs = new double[last + 1][];
    previous = new int[last + 1][];
    for (int t = 0; t <= last; t++) {
      progress.report("Selecting units", t / (last + 1.0));
      costs[t] = new double[lattice.nodes(t)];
      previous[t] = new int[costs[t].length];
      if (t > 0) {
        advance(lattice.edgesInto(t), costs[t - 1], costs[t], previous[t]);
      }
      for (int node = 0; node < costs[t].length; node++) {
        costs[t][node] += lattice.nodeCost(t, node);
      }
    }
  }

  private static void advance(
      Lattice.Edges edges, double[] before, double[] costs, int[] previous) {
    int[] cheapestFirst = Ranks.ascending(before);
    double least = edges.least();
    for (int to = 0; to < costs.length; to++) {
      double best = Double.POSITIVE_INFINITY;
      int bargain = edges.bargain(to);
      if (bargain >= 0) {
        best = before[bargain] + edges.cost(bargain, to, best);
        previous[to] = bargain;
      }
      // A path that is dearer than the best even with the cheapest edge cannot win.
      for (int i = 0; i < cheapestFirst.length && before[cheapestFirst[i]] + least < best; i++) {
        int from = cheapestFirst[i];
        double cost = before[from] + edges.cost(from, to, best - before[from]);
        if (cost < best) {
          best = cost;
          previous[to] = from;
        }
      }
      costs[to] = best;
    }
  }

  /** The node in each column of the cheapest path. */
  public static int[] bestPath(Lattice lattice, Progress progress) {
    int last = lattice.columns() - 1;
    Viterbi sweep = new Viterbi(lattice, last, progress);
    int[] path = new int[last + 1];
    path[last] = Ranks.ascending(sweep.costs[last])[0];
    for (int t = last; t > 0; t--) {
      path[t - 1] = sweep.previous[t][path[t]];
    }
    return path;
  }

  /** The cheapest path through one node: its cost, and its nodes on either side (−1 at an end). */
  public record Through(double cost, int before, int after) {}

  /** For each node of the column, the cheapest path through it. */
  public static List<Through> through(Lattice lattice, int column, Progress progress) {
    int mirrored = lattice.columns() - 1 - column;
    Viterbi forward = new Viterbi(lattice, column, progress);
    Viterbi backward = new Viterbi(new Reversed(lattice), mirrored, progress);
    return IntStream.range(0, lattice.nodes(column))
        .mapToObj(
            node ->
                new Through(
                    forward.costs[column][node]
                        + backward.costs[mirrored][node]
                        - lattice.nodeCost(column, node),
                    column == 0 ? -1 : forward.previous[column][node],
                    mirrored == 0 ? -1 : backward.previous[mirrored][node]))
        .toList();
  }

  private record Reversed(Lattice lattice) implements Lattice {
    @Override
    public int columns() {
      return lattice.columns();
    }

    @Override
    public int nodes(int column) {
      return lattice.nodes(columns() - 1 - column);
    }

    @Override
    public double nodeCost(int column, int node) {
      return lattice.nodeCost(columns() - 1 - column, node);
    }

    @Override
    public Edges edgesInto(int column) {
      Edges edges = lattice.edgesInto(columns() - column);
      return (from, to, limit) -> edges.cost(to, from, limit);
    }
  }
}
