package org.splicebench.align;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.splicebench.io.Decimals;

/** Tells a transcript that does not fit its sound, by how far it fits worse than the others do. */
final class Misfits {
  /**
   * The usual gaps of a right transcript under a model of another speaker, for when there are too
   * few to compare.
   */
  private static final double USUAL_OVERALL = 3.1;

  private static final double USUAL_WORST = 5;
  private static final int ENOUGH = 8;
  private static final double LONG_SECONDS = 30;
  private static final double OVERALL_FACTOR = 1.8;

  /**
   * One word may fit badly by chance, so each passage counts as if this much more of it fitted as
   * usual.
   */
  private static final double USUAL_SECONDS = 0.5;

  private static final double WORST_FACTOR = 2.6;

  private final double usualOverall;
  private final double mostWorst;

  Misfits(List<Fit> all) {
    usualOverall = usual(all, Fit::overall, USUAL_OVERALL);
    mostWorst = WORST_FACTOR * usual(all, Fit::worst, USUAL_WORST);
  }

  /** Whether its labels can be used. One bad stretch does not spoil a long passage. */
  boolean passes(Placed placed) {
    return !wrongThroughout(placed.fit())
        && (placed.fit().worst() <= mostWorst || placed.passage().seconds() > LONG_SECONDS);
  }

  /** Where and how the passage fits badly, if it does. */
  Optional<String> judge(Placed placed) {
    String place =
        Decimals.format(
                Math.min(
                    placed.passage().endSeconds(),
                    placed.passage().startSeconds()
                        + placed.fit().worstFrame() * Passage.STEP_SECONDS),
                1)
            + " s";
    return wrongThroughout(placed.fit())
        ? Optional.of(
            "its transcript does not fit the sound, least of all at "
                + place
                + ". Check that they belong together.")
        : placed.fit().worst() > mostWorst
            ? Optional.of(
                "its transcript does not fit the sound at "
                    + place
                    + ". Look there for a missing, extra or wrong word.")
            : Optional.empty();
  }

  private boolean wrongThroughout(Fit fit) {
    return (fit.overall() * fit.speechSeconds() + usualOverall * USUAL_SECONDS)
            / (fit.speechSeconds() + USUAL_SECONDS)
        > OVERALL_FACTOR * usualOverall;
  }

  private static double usual(List<Fit> all, ToDoubleFunction<Fit> measure, double otherwise) {
    return all.size() < ENOUGH
        ? otherwise
        : Math.min(
            otherwise,
            all.stream()
                .mapToDouble(measure)
                .sorted()
                .skip(all.size() / 2)
                .findFirst()
                .orElseThrow());
  }
}
