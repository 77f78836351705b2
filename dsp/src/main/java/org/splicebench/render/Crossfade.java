package org.splicebench.render;

/**
 * Fades from the left recording to the right over one pitch period on each side of the cut. Both
 * cuts are pitch marks, so the periods that are mixed are in phase. No length changes.
 */
public final class Crossfade implements Smoother {
  public static final String NAME = "crossfade";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String label() {
    return "Crossfade";
  }

  @Override
  public String description() {
    return "The two recordings overlap, in phase, for one pitch period on each side of the join.";
  }

  @Override
  public void smooth(float[] output, Piece left, Piece right) {
    int period =
        (int)
            Math.round(
                left.source().rate()
                    * Math.min(
                        left.unit().end().periodSeconds(), right.unit().start().periodSeconds()));
    // Half a unit at most, so that fades at its two ends never overlap.
    int before = Math.min(period, Math.min(left.length() / 2, right.samplesBefore()));
    int after = Math.min(period, Math.min(right.length() / 2, left.samplesAfter()));
    if (before + after < period / 2) {
      // The recordings end here: fade through the silence beyond them.
      before = Math.min(period, left.length() / 2);
      after = Math.min(period, right.length() / 2);
    }
    for (int i = 0; i < before + after; i++) {
      int at = right.outputStart() - before + i;
      double share = 0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / (before + after));
      output[at] = (float) ((1 - share) * left.at(at) + share * right.at(at));
    }
  }
}
