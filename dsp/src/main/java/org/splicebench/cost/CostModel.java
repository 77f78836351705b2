package org.splicebench.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.splicebench.Progress;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.stats.Vectors;

/**
 * The enabled sub-costs of one take, each scaled by its weight over its spread.
 *
 * <p>A join costs the sum of its scalar sub-costs plus the spectral cost of its {@link JoinSpace}.
 * A block's part of that is its share of the join vector's squared length.
 */
public final class CostModel {
  static final String OUTLIER = "outlier";

  private record Scaled<T>(String name, T cost, double scale) {}

  private final CostBasis basis;
  private final List<Scaled<TargetCost.Measure>> target = new ArrayList<>();
  private final List<Scaled<JoinCost.Measure>> join = new ArrayList<>();
  private final JoinSpace space;
  private final List<String> blockNames;

  public CostModel(Costs costs, CostSettings settings, CostBasis basis, Progress progress) {
    this.basis = basis;
    costs
        .target()
        .forEach(
            cost ->
                enable(target, cost.info(), settings, cost.measure(), () -> basis.spread(cost)));
    costs.join().stream()
        .filter(cost -> settings.weight(cost.info()).effective() > 0)
        .map(cost -> basis.ready(cost, progress))
        .forEach(
            cost -> enable(join, cost.info(), settings, cost.measure(), () -> basis.spread(cost)));
    space = basis.space(settings.blockWeights(), settings.spectral(), progress);
    blockNames = space.parts().stream().map(part -> part.block().info().name()).toList();
  }

  public JoinSpace space() {
    return space;
  }

  /** The target cost. A unit of the target's {@code own} recording is no outlier. */
  public double target(HalfPhone wanted, Unit unit, boolean own) {
    double sum = 0;
    for (int i = 0; i < target.size(); i++) {
      sum += part(target.get(i), wanted, unit, own);
    }
    return sum;
  }

  /** The target cost of each of {@link Corpus#unitsLike}, as no target's own. */
  public double[] targetOfAll(HalfPhone wanted) {
    double[] sums = new double[basis.corpus().unitsLike(wanted).size()];
    for (Scaled<TargetCost.Measure> cost : target) {
      if (cost.cost() instanceof TargetCosts.Bulk bulk) {
        bulk.addAll(wanted, basis.columns(wanted), basis.corpus().phoneSet(), cost.scale(), sums);
        continue;
      }
      double[] column = basis.targetColumn(wanted, cost.name(), cost.cost());
      for (int i = 0; i < sums.length; i++) {
        sums[i] += cost.scale() * column[i];
      }
    }
    return sums;
  }

  public Breakdown targetParts(HalfPhone wanted, Unit unit, boolean own) {
    Map<String, Double> parts = new LinkedHashMap<>();
    target.forEach(cost -> parts.put(cost.name(), part(cost, wanted, unit, own)));
    return new Breakdown(parts);
  }

  /** The costs of the artificial joins between the candidates for two neighbouring slots. */
  public CandidateJoins joins(List<Unit> lefts, List<Unit> rights) {
    JoinCost.Pairs[] scalars = new JoinCost.Pairs[join.size()];
    double[] scales = new double[scalars.length];
    for (int i = 0; i < scalars.length; i++) {
      scalars[i] = join.get(i).cost().between(lefts, rights);
      scales[i] = join.get(i).scale();
    }
    return new CandidateJoins(lefts, rights, scalars, scales, space);
  }

  /** The cost of a join. Every part is 0 if it is natural. */
  public Breakdown joinParts(UnitPair units) {
    Map<String, Double> parts = new LinkedHashMap<>();
    join.forEach(
        cost ->
            parts.put(
                cost.name(),
                units.natural() ? 0 : cost.scale() * cost.cost().of(units.left(), units.right())));
    double[] x = units.natural() ? new double[space.size()] : space.vector(units);
    double square = Vectors.dot(x, x);
    double cost = Vectors.norm(space.transform(x));
    for (int p = 0; p < blockNames.size(); p++) {
      double[] own = space.parts().get(p).of(x);
      parts.put(blockNames.get(p), square > 0 ? cost * Vectors.dot(own, own) / square : 0);
    }
    return new Breakdown(parts);
  }

  private double part(Scaled<TargetCost.Measure> cost, HalfPhone wanted, Unit unit, boolean own) {
    return own && cost.name().equals(OUTLIER)
        ? 0
        : cost.scale() * cost.cost().of(wanted, unit, basis.corpus().phoneSet());
  }

  private static <T> void enable(
      List<Scaled<T>> enabled,
      CostInfo info,
      CostSettings settings,
      T cost,
      DoubleSupplier spread) {
    double weight = settings.weight(info).effective();
    if (weight > 0) {
      enabled.add(new Scaled<>(info.name(), cost, weight / spread.getAsDouble()));
    }
  }
}
