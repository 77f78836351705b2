package org.splicebench.vocoder;

import java.util.function.IntToDoubleFunction;

/**
 * Maps frequencies of one envelope to the matching ones of another, straight from each dominant
 * pole to the next. A dominant pole is a pair of LSFs that are close in both, and closer than their
 * neighbours.
 */
final class PoleWarp {
  private static final double WIDEST_GAP = 0.12;

  private final double[] own = new double[Envelope.ORDER + 2];
  private final double[] other = new double[Envelope.ORDER + 2];

  PoleWarp(Envelope from, Envelope to) {
    IntToDoubleFunction gap =
        j ->
            j < 0 || j >= Envelope.ORDER - 1
                ? Math.PI
                : (from.lsf(j + 1) - from.lsf(j) + to.lsf(j + 1) - to.lsf(j)) / 2;
    int count = 1;
    for (int j = 0; j < Envelope.ORDER - 1; j++) {
      if (gap.applyAsDouble(j)
          < Math.min(WIDEST_GAP, Math.min(gap.applyAsDouble(j - 1), gap.applyAsDouble(j + 1)))) {
        own[count] = (from.lsf(j) + from.lsf(j + 1)) / 2;
        other[count++] = (to.lsf(j) + to.lsf(j + 1)) / 2;
      }
    }
    own[count] = Math.PI;
    other[count] = Math.PI;
  }

  double apply(double radians) {
    int above = 1;
    while (own[above] < Math.min(Math.PI, radians)) {
      above++;
    }
    return other[above - 1]
        + (radians - own[above - 1])
            * (other[above] - other[above - 1])
            / (own[above] - own[above - 1]);
  }
}
