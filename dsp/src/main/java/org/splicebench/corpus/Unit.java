package org.splicebench.corpus;

/**
 * A half-phone of one recording.
 *
 * @param index its place among the corpus's units, where a recording's units are consecutive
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
    return end.row() == next.start.row();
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
