package org.splicebench.corpus;

import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Side;

/**
 * A half-phone of one recording.
 *
 * @param index its place among the corpus's units, where a recording's units are consecutive;
 *     negative for one from outside
 * @param outlier how unlike other units of its kind it is; 0 for an ordinary one
 */
public record Unit(
    int index, Recording recording, HalfPhone content, Cut start, Cut end, double outlier) {
  public Phone phone() {
    return content.phone();
  }

  public double seconds() {
    return end.seconds() - start.seconds();
  }

  /** Whether {@code next} follows this unit in their recording, so that their join is natural. */
  public boolean precedes(Unit next) {
    return end.seconds() == next.start.seconds() && recording.equals(next.recording);
  }

  /** Its cut at a join of which it is the given side: its end if it is on the left. */
  public Cut cut(Side side) {
    return side == Side.LEFT ? end : start;
  }

  /**
   * The unit with that cut some pitch marks later, as far as leaves it a period and stays in the
   * recording.
   */
  public Unit withCutMoved(Side side, int marks) {
    if (marks == 0) {
      return this;
    }
    Analysis analysis = recording.analysis();
    int own = cut(side).mark();
    int least = side == Side.LEFT ? Math.min(own, start.mark() + 1) : 0;
    int most = side == Side.LEFT ? analysis.marks().count() - 1 : Math.max(own, end.mark() - 1);
    int mark = (int) Math.max(least, Math.min(most, (long) own + marks));
    Cut moved = mark == own ? cut(side) : Cut.at(analysis, mark);
    return new Unit(
        index,
        recording,
        content,
        side == Side.LEFT ? start : moved,
        side == Side.LEFT ? moved : end,
        outlier);
  }

  /** A name for this unit that holds when the corpus is indexed again. */
  public UnitRef ref() {
    return new UnitRef(recording.name(), Math.round((start.seconds() + end.seconds()) * 5e4) / 1e5);
  }

  /** Whether the reference names this unit. */
  public boolean is(UnitRef ref) {
    return start.seconds() <= ref.seconds()
        && ref.seconds() < end.seconds()
        && recording.name().equals(ref.recording());
  }
}
