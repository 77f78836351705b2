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
     * The same for two lists of candidates, of which the search asks for some pairs. Override it
     * only for speed.
     */
    default Pairs between(List<Unit> lefts, List<Unit> rights) {
      return (left, right) -> of(lefts.get(left), rights.get(right));
    }
  }

  /** The mismatches between two lists of units, by their places in the lists. */
  @FunctionalInterface
  public interface Pairs {
    double of(int left, int right);

    /** No pair has less. */
    default double least() {
      return 0;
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
