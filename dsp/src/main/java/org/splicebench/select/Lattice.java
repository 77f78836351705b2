package org.splicebench.select;

/** Columns of nodes, each joined to every node of the next column. No edge costs less than 0. */
public interface Lattice {
  /** The edges between two columns. */
  interface Edges {
    /** The edge's cost if that is under {@code limit}; otherwise any value that is not. */
    double cost(int from, int to, double limit);

    /** A node from which the edge to this one may cost less than {@link #least}, or −1. */
    default int bargain(int to) {
      return -1;
    }

    /** No other edge costs less. */
    default double least() {
      return 0;
    }
  }

  int columns();

  int nodes(int column);

  double nodeCost(int column, int node);

  /** The edges from the column before to this one. */
  Edges edgesInto(int column);
}
