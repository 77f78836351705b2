package org.splicebench.corpus;

import java.util.Comparator;
import java.util.Optional;
import org.splicebench.analysis.Side;

/** Names a join by the recording and the time of each of its cuts. */
public record JoinRef(UnitRef left, UnitRef right) {
  private static final double SAME_CUT_SECONDS = 0.0006;

  /**
   * The units whose cuts are nearest, moved to the nearest pitch marks; empty if a time is in no
   * recording.
   */
  public Optional<UnitPair> resolve(Corpus corpus) {
    return unit(corpus, left, Side.LEFT)
        .flatMap(one -> unit(corpus, right, Side.RIGHT).map(other -> new UnitPair(one, other)));
  }

  private static Optional<Unit> unit(Corpus corpus, UnitRef at, Side side) {
    return corpus
        .recording(at.recording())
        .filter(
            recording ->
                at.seconds() >= 0 && at.seconds() <= recording.seconds() + SAME_CUT_SECONDS)
        .flatMap(
            recording ->
                corpus.unitsOf(recording).stream()
                    .min(
                        Comparator.comparingDouble(
                            unit -> Math.abs(unit.cut(side).seconds() - at.seconds()))))
        .map(
            unit ->
                Math.abs(unit.cut(side).seconds() - at.seconds()) < SAME_CUT_SECONDS
                    ? unit
                    : unit.withCutMoved(
                        side,
                        unit.recording().analysis().marks().nearest(at.seconds())
                            - unit.cut(side).mark()));
  }
}
