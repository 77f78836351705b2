package org.splicebench.repair;

import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;

/**
 * A natural phone, or two in a row, whose slopes can guide a join.
 *
 * @param centre the unit that begins where the join would be
 * @param cost its linguistic distance from the target
 */
public record FusionUnit(Unit first, Unit centre, Unit last, double cost) {
  public Recording recording() {
    return first.recording();
  }

  /**
   * The time in its recording at a place from −1 (its start) through 0 (the join) to 1 (its end).
   */
  public double secondsAt(double place) {
    double middle = centre.start().seconds();
    return middle
        + place * (place < 0 ? middle - first.start().seconds() : last.end().seconds() - middle);
  }
}
