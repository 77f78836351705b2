package org.splicebench.joins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitPair;

/** A listener's judgement of a join: audible, or clean. */
public record Verdict(JoinRef join, boolean audible, String listener) {
  /** The listener of a verdict that the user gives in the window. */
  public static final String OWN = "";

  /** The user's own verdict. */
  public Verdict(JoinRef join, boolean audible) {
    this(join, audible, OWN);
  }

  /**
   * The known verdicts and those of a file that go beyond them, so that importing it twice counts
   * it once. Its verdicts with no listener get {@code fileListener}, unless all of them are the
   * user's own, read back.
   */
  public static List<Verdict> merge(List<Verdict> known, List<Verdict> read, String fileListener) {
    boolean ownExport =
        read.stream().filter(Verdict::isOwn).allMatch(new HashSet<>(known)::contains);
    Map<Verdict, Integer> unmatched = new HashMap<>();
    known.forEach(verdict -> unmatched.merge(verdict, 1, Integer::sum));
    List<Verdict> merged = new ArrayList<>(known);
    for (Verdict given : read) {
      Verdict verdict =
          given.isOwn() && !ownExport
              ? new Verdict(given.join, given.audible, fileListener)
              : given;
      if (unmatched.merge(verdict, -1, Integer::sum) < 0) {
        merged.add(verdict);
      }
    }
    return merged;
  }

  public boolean isOwn() {
    return listener.equals(OWN);
  }

  /**
   * The verdict with its times moved onto the corpus's cuts, so that it matches the join when that
   * is shown.
   */
  public Verdict snappedTo(Corpus corpus) {
    return new Verdict(join.resolve(corpus).map(UnitPair::ref).orElse(join), audible, listener);
  }
}
