package org.splicebench.render;

import java.util.ArrayList;
import java.util.List;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Audio;

/**
 * A unit's samples and where they lie in the output.
 *
 * @param source the unit's whole recording, at the output's rate
 * @param sign −1 if the recording is turned over to match the polarity of the others, else 1
 */
public record Piece(
    Unit unit, Audio source, int sourceStart, int outputStart, int length, int sign) {
  /** The units one after another, at the given rate. */
  public static List<Piece> endToEnd(List<Unit> units, int rate) {
    int polarity =
        units.stream().mapToDouble(unit -> unit.recording().polarity() * unit.seconds()).sum() < 0
            ? -1
            : 1;
    return endToEnd(units, rate, polarity);
  }

  /** The same, with each turned to this polarity. */
  public static List<Piece> endToEnd(List<Unit> units, int rate, int polarity) {
    List<Piece> pieces = new ArrayList<>();
    int length = 0;
    for (Unit unit : units) {
      Audio source = unit.recording().audio(rate);
      int start = source.indexAt(unit.start().seconds());
      int count = source.indexAt(unit.end().seconds()) - start;
      pieces.add(
          new Piece(unit, source, start, length, count, unit.recording().polarity() * polarity));
      length += count;
    }
    return pieces;
  }

  public int outputEnd() {
    return outputStart + length;
  }

  /** What this piece's recording has at an output sample, even one beyond the piece's ends. */
  public float at(int outputIndex) {
    return sign * source.at(sourceStart + outputIndex - outputStart);
  }

  /** How many samples the recording has before the piece. */
  public int samplesBefore() {
    return sourceStart;
  }

  /** How many samples the recording has after the piece. */
  public int samplesAfter() {
    return source.length() - sourceStart - length;
  }
}
