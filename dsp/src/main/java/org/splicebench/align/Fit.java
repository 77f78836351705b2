package org.splicebench.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.learn.HmmSet;
import org.splicebench.signal.Frames;

/**
 * How well aligned phones fit their sound. A frame's gap is how much better, in nats, the best of
 * all models explains it than the one that it was given.
 *
 * @param gaps the mean over each phone
 * @param overall the mean over the frames that are speech by their label or by their sound
 * @param speechSeconds how long those frames last
 * @param worst the greatest mean over half a second
 * @param worstFrame the middle of that half second
 */
record Fit(List<Double> gaps, double overall, double speechSeconds, double worst, int worstFrame) {
  /** Frames overlap so much that every third says as much as all. */
  private static final int STRIDE = 3;

  private static final int STRETCH = Passage.frameAt(0.5) / STRIDE;

  /** The gap at which the confidence is one half. */
  private static final double HALF_GAP = 7;

  static Fit of(Decoding decoding, HmmSet models, Frames frames, Progress progress) {
    double[] gap = new double[(frames.rows() + STRIDE - 1) / STRIDE];
    List<Double> gaps = new ArrayList<>();
    int speech = 0;
    int k = 0;
    for (int i = 0; i < decoding.ends.length; i++) {
      String own = decoding.nodes.get(i).model();
      int first = k;
      for (; k < gap.length && k * STRIDE < decoding.ends[i]; k++) {
        // An unknown word fits anything.
        gap[k] =
            own.equals(Script.UNKNOWN)
                ? 0
                : best(models, frames, k * STRIDE) - models.score(own, frames, k * STRIDE);
        speech += !own.equals(Script.UNKNOWN) && (gap[k] > 0 || !own.equals(Script.PAUSE)) ? 1 : 0;
      }
      gaps.add(Arrays.stream(gap, first, k).average().orElse(0));
      progress.report("Checking", i / (double) decoding.ends.length);
    }
    double[] stretches =
        IntStream.rangeClosed(0, Math.max(0, gap.length - STRETCH))
            .mapToDouble(
                from ->
                    Arrays.stream(gap, from, Math.min(gap.length, from + STRETCH)).sum() / STRETCH)
            .toArray();
    int worst =
        IntStream.range(0, stretches.length)
            .boxed()
            .max(Comparator.comparingDouble(from -> stretches[from]))
            .orElseThrow();
    return new Fit(
        gaps,
        Arrays.stream(gap).sum() / Math.max(1, speech),
        speech * STRIDE * Passage.STEP_SECONDS,
        stretches[worst],
        (worst + STRETCH / 2) * STRIDE);
  }

  /** From 0 to 1. */
  double confidence(int phone) {
    return 1 / (1 + Math.pow(gaps.get(phone) / HALF_GAP, 2));
  }

  private static double best(HmmSet models, Frames frames, int row) {
    double best = Double.NEGATIVE_INFINITY;
    for (int s = 0; s < models.stateCount(); s++) {
      best = Math.max(best, models.state(s).output().score(frames, row));
    }
    return best;
  }
}
