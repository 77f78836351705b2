package org.splicebench.render;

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
