package org.splicebench.select;

/** Columns of nodes, each joined to every node of the next column. No edge costs less than 0. */
public interface Lattice {
  int columns();

  int nodes(int column);

  double nodeCost(int column, int node);

  /** The cost from a node of the column before to a node of this one. */
  double edgeCost(int column, int from, int to);
}
