package org.splicebench.select;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Breakdown;

/**
 * The chosen units, one for each slot, with their target costs. Join i lies between units i and i +
 * 1.
 *
 * @param notices pins and bans that could not be honoured
 */
public record Selection(
    List<Unit> units, List<Breakdown> targetCosts, List<Join> joins, List<String> notices) {
  public double totalCost() {
    return targetCosts.stream().mapToDouble(Breakdown::total).sum()
        + joins.stream().mapToDouble(join -> join.cost().total()).sum();
  }

  /** The indices of the artificial joins. */
  public List<Integer> artificialJoins() {
    return IntStream.range(0, joins.size()).filter(i -> !joins.get(i).natural()).boxed().toList();
  }

  /** The slots that another selection for the same target fills with other units. */
  public Set<Integer> slotsUnlike(Selection other) {
    return IntStream.range(0, Math.min(units.size(), other.units.size()))
        .filter(slot -> units.get(slot).index() != other.units.get(slot).index())
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }
}
