package org.splicebench.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.Breakdown;
import org.splicebench.cost.CostModel;

/**
 * The chosen units, one for each slot, with their target costs. Join i lies between units i and i +
 * 1.
 *
 * @param notices pins and bans that could not be honoured
 */
public record Selection(
    List<Unit> units, List<Breakdown> targetCosts, List<Join> joins, List<String> notices) {
  /** Of units that were chosen in any way: moves the cuts as the user asks, and costs the joins. */
  public static Selection of(
      List<Unit> chosen,
      List<Breakdown> targetCosts,
      CostModel model,
      Choices choices,
      List<String> notices) {
    List<Unit> units = new ArrayList<>(chosen);
    for (int slot = 1; slot < units.size(); slot++) {
      MovedCuts cuts =
          choices.cutsOf(new UnitPair(chosen.get(slot - 1), chosen.get(slot))).orElse(null);
      if (cuts != null) {
        units.set(slot - 1, units.get(slot - 1).withCutMoved(Side.LEFT, cuts.leftMarks()));
        units.set(slot, units.get(slot).withCutMoved(Side.RIGHT, cuts.rightMarks()));
      }
    }
    return new Selection(
        List.copyOf(units),
        targetCosts,
        IntStream.range(1, units.size())
            .mapToObj(
                slot -> {
                  UnitPair moved = new UnitPair(units.get(slot - 1), units.get(slot));
                  return new Join(
                      new UnitPair(chosen.get(slot - 1), chosen.get(slot)),
                      moved,
                      model.joinParts(moved));
                })
            .toList(),
        notices);
  }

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
