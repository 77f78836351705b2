package org.splicebench.select;

import org.splicebench.corpus.Half;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Breakdown;

/** Where two consecutive units meet, and what that costs. */
public record Join(Unit left, Unit right, Breakdown cost) {
  /** Whether the units are neighbours in their recording. */
  public boolean natural() {
    return left.precedes(right);
  }

  /** "IY" for a join within a phone, "S–IY" for one between two. */
  public String phones() {
    return left.content().half() == Half.FIRST
        ? left.phone().shown()
        : left.phone().shown() + "–" + right.phone().shown();
  }
}
