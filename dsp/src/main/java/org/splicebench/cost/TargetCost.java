package org.splicebench.cost;

import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneSet;

/** One way in which a unit can differ from what a target asks for. */
public record TargetCost(CostInfo info, Measure measure) {
  /** The difference, in any unit and never negative. It is divided by its spread in the corpus. */
  @FunctionalInterface
  public interface Measure {
    double of(HalfPhone wanted, Unit unit, PhoneSet phones);
  }
}
