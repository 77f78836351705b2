package org.splicebench.corpus;

import org.splicebench.analysis.Side;

/** Two units that meet, or could. */
public record UnitPair(Unit left, Unit right) {
  public Unit on(Side side) {
    return side == Side.LEFT ? left : right;
  }

  /** The cut of that side's unit at the join. */
  public Cut cut(Side side) {
    return on(side).cut(side);
  }

  public boolean natural() {
    return left.precedes(right);
  }

  /** "IY" for a join within a phone, "S–IY" for one between two. */
  public String phones() {
    boolean within = left.content().half() == Half.FIRST && left.phone().id() == right.phone().id();
    return within ? name(left) : name(left) + "–" + name(right);
  }

  /** The join with each cut moved by some pitch marks, as far as its unit and recording allow. */
  public UnitPair moved(int leftMarks, int rightMarks) {
    return new UnitPair(
        left.withCutMoved(Side.LEFT, leftMarks), right.withCutMoved(Side.RIGHT, rightMarks));
  }

  public JoinRef ref() {
    return new JoinRef(
        new UnitRef(left.recording().name(), rounded(left.end())),
        new UnitRef(right.recording().name(), rounded(right.start())));
  }

  private static String name(Unit unit) {
    return unit.phone().isPause() ? "pause" : unit.phone().symbol();
  }

  private static double rounded(Cut cut) {
    return Math.round(cut.seconds() * 1e5) / 1e5;
  }
}
