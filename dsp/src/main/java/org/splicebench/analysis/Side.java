package org.splicebench.analysis;

/** A side of a join. The left unit ends at its cut, and the right unit begins at its own. */
public enum Side {
  LEFT,
  RIGHT
}
