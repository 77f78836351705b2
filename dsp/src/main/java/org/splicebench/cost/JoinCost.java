package org.splicebench.cost;

import java.util.List;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;

/**
 * One way in which two units can mismatch at their join. A natural join costs 0 whatever it says.
 */
public record JoinCost(CostInfo info, Measure measure) {
  /** The mismatch, in any unit and never negative. It is divided by its spread in the corpus. */
  @FunctionalInterface
  public interface Measure {
    double of(Unit left, Unit right);

    /**
     * Adds {@code scale} times each pair's mismatch to {@code sums[right][left]}. Override it only
     * for speed.
     */
    default void addAll(List<Unit> lefts, List<Unit> rights, double scale, double[][] sums) {
      for (int r = 0; r < rights.size(); r++) {
        for (int l = 0; l < lefts.size(); l++) {
          sums[r][l] += scale * of(lefts.get(l), rights.get(r));
        }
      }
    }
  }

  /**
   * A measure that must first be trained on the corpus. It is left out of inspections until a take
   * has used it.
   */
  public interface Learner extends Measure {
    Measure learn(Corpus corpus, Progress progress);

    @Override
    default double of(Unit left, Unit right) {
      throw new IllegalStateException("This measure has not been trained");
    }
  }
}
