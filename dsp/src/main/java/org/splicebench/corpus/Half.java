package org.splicebench.corpus;

/** Which half of a phone. */
public enum Half {
  FIRST,
  SECOND;

  /** 0 or 1. */
  public int index() {
    return this == FIRST ? 0 : 1;
  }
}
