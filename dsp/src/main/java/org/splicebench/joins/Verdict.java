package org.splicebench.joins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splicebench.corpus.JoinRef;

/** Someone's judgement of a join: audible, or clean. */
public record Verdict(JoinRef join, boolean audible) {
  /**
   * The known verdicts and those of the others that go beyond them, so that importing a file twice
   * counts it once.
   */
  public static List<Verdict> merge(List<Verdict> known, List<Verdict> others) {
    Map<Verdict, Integer> unmatched = new HashMap<>();
    known.forEach(verdict -> unmatched.merge(verdict, 1, Integer::sum));
    List<Verdict> merged = new ArrayList<>(known);
    for (Verdict verdict : others) {
      if (unmatched.merge(verdict, -1, Integer::sum) < 0) {
        merged.add(verdict);
      }
    }
    return merged;
  }
}
