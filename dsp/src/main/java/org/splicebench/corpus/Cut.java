package org.splicebench.corpus;

import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.signal.Semitones;

/**
 * A place where a unit begins or ends. Neighbours in a recording share one.
 *
 * @param row its row in the corpus's tables of features at cuts; −1 if it is not one of the
 *     corpus's own
 * @param mark the pitch mark at which its features are taken; the cut lies on that mark, unless
 *     that would leave a unit with no samples
 * @param semitones F0 at the mark, or NaN if unvoiced
 */
public record Cut(int row, int mark, double seconds, double semitones, double powerDb) {
  /** A cut on any pitch mark. It has no row. */
  public static Cut at(Analysis analysis, int mark) {
    return new Cut(
        -1,
        mark,
        analysis.marks().seconds(mark),
        Semitones.of(analysis.marks().f0Hz(mark)),
        analysis.powerDb().get(mark, 0));
  }

  /** A cut at any time, with the features of the nearest mark. It has no row. */
  public static Cut near(Analysis analysis, double seconds) {
    Cut mark = at(analysis, analysis.marks().nearest(seconds));
    return new Cut(-1, mark.mark, seconds, mark.semitones, mark.powerDb);
  }

  public boolean voiced() {
    return !Double.isNaN(semitones);
  }

  /** 0 if unvoiced. */
  public double f0Hz() {
    return Semitones.toHz(semitones);
  }

  public double periodSeconds() {
    return voiced() ? 1 / f0Hz() : PitchMarks.UNVOICED_SECONDS;
  }
}
