package org.splicebench.cost;

import org.splicebench.corpus.Unit;

/**
 * One way in which two units can mismatch at their join. It is never asked about a natural join.
 */
public record JoinCost(CostInfo info, Measure measure) {
  /** The mismatch, in any unit and never negative. It is divided by its spread in the corpus. */
  @FunctionalInterface
  public interface Measure {
    double of(Unit left, Unit right);
  }
}
