package org.splicebench.select;

import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.Breakdown;

/**
 * Where two consecutive units meet, and what that costs.
 *
 * @param chosen the units as the search chose them
 * @param units the same, with their cuts where the user has moved them
 */
public record Join(UnitPair chosen, UnitPair units, Breakdown cost) {
  public Unit left() {
    return units.left();
  }

  public Unit right() {
    return units.right();
  }

  /** Whether the units are neighbours in their recording. */
  public boolean natural() {
    return units.natural();
  }
}
