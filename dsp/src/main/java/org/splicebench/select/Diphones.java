package org.splicebench.select;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;

/**
 * Narrows the search to one instance of each diphone: the one whose halves are the least outlying.
 */
final class Diphones {
  private final Corpus corpus;
  private final BitSet banned;
  private final Map<List<Integer>, Optional<Unit>> chosen = new HashMap<>();

  Diphones(Corpus corpus, BitSet banned) {
    this.corpus = corpus;
    this.banned = banned;
  }

  /**
   * The one unit for the slot; empty where the corpus lacks the diphone, and at the target's ends.
   */
  Optional<Unit> unitFor(List<HalfPhone> slots, int slot) {
    boolean opens = slots.get(slot).half() == Half.SECOND;
    int first = opens ? slot : slot - 1;
    if (first < 0 || first + 1 >= slots.size()) {
      return Optional.empty();
    }
    Optional<Unit> left =
        chosen.computeIfAbsent(
            List.of(slots.get(first).kind(), slots.get(first + 1).kind()),
            key -> best(slots.get(first), slots.get(first + 1)));
    return opens ? left : left.flatMap(corpus::after);
  }

  private Optional<Unit> best(HalfPhone left, HalfPhone right) {
    return corpus.unitsLike(left).stream()
        .filter(
            unit ->
                unit.phone().next() == right.phone().id()
                    && corpus.after(unit).isPresent()
                    && !banned.get(unit.index())
                    && !banned.get(unit.index() + 1))
        .min(
            Comparator.comparingDouble(
                unit -> unit.outlier() + corpus.after(unit).orElseThrow().outlier()));
  }
}
