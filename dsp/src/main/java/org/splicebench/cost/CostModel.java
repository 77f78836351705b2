package org.splicebench.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * The enabled sub-costs of one take, each scaled by its weight over its spread.
 *
 * <p>A join costs the sum of its scalar sub-costs plus ‖x‖, where the join vector x stacks left −
 * right of each spectral block. A block's part of ‖x‖ is its share of ‖x‖².
 */
public final class CostModel {
  static final String OUTLIER = "outlier";

  private record Scaled<T>(String name, T cost, double scale) {}

  private final PhoneSet phones;
  private final List<Scaled<TargetCost.Measure>> target = new ArrayList<>();
  private final List<Scaled<JoinCost.Measure>> join = new ArrayList<>();
  private final List<Scaled<Frames>> blocks = new ArrayList<>();
  private final int dimension;

  public CostModel(Costs costs, CostSettings settings, Spreads spreads) {
    phones = spreads.corpus().phoneSet();
    for (TargetCost cost : costs.target()) {
      enable(target, cost.info(), settings, cost::measure, () -> spreads.of(cost));
    }
    for (JoinCost cost : costs.join()) {
      enable(join, cost.info(), settings, cost::measure, () -> spreads.of(cost));
    }
    for (SpectralBlock block : costs.spectral()) {
      enable(
          blocks,
          block.info(),
          settings,
          () -> block.atCuts().apply(spreads.corpus()),
          () -> spreads.of(block));
    }
    dimension = blocks.stream().mapToInt(block -> block.cost().width()).sum();
  }

  /** The target cost. A unit of the target's {@code own} recording is no outlier. */
  public double target(HalfPhone wanted, Unit unit, boolean own) {
    double sum = 0;
    for (int i = 0; i < target.size(); i++) {
      sum += part(target.get(i), wanted, unit, own);
    }
    return sum;
  }

  public Breakdown targetParts(HalfPhone wanted, Unit unit, boolean own) {
    Map<String, Double> parts = new LinkedHashMap<>();
    target.forEach(cost -> parts.put(cost.name(), part(cost, wanted, unit, own)));
    return new Breakdown(parts);
  }

  /** The cut's place in the space where distance is the spectral cost. */
  public double[] point(Cut cut) {
    double[] point = new double[dimension];
    int at = 0;
    for (Scaled<Frames> block : blocks) {
      for (int i = 0; i < block.cost().width(); i++) {
        point[at++] = block.scale() * block.cost().get(cut.row(), i);
      }
    }
    return point;
  }

  /** The cost of an artificial join, less its spectral part. */
  public double scalarJoin(Unit left, Unit right) {
    double sum = 0;
    for (int i = 0; i < join.size(); i++) {
      sum += join.get(i).scale() * join.get(i).cost().of(left, right);
    }
    return sum;
  }

  /** The cost of a join. Every part is 0 if it is natural. */
  public Breakdown joinParts(Unit left, Unit right) {
    Map<String, Double> parts = new LinkedHashMap<>();
    boolean natural = left.precedes(right);
    join.forEach(
        cost -> parts.put(cost.name(), natural ? 0 : cost.scale() * cost.cost().of(left, right)));
    double[] x = Vectors.minus(point(left.end()), point(right.start()));
    double length = Vectors.norm(x);
    int at = 0;
    for (Scaled<Frames> block : blocks) {
      double[] own = Arrays.copyOfRange(x, at, at + block.cost().width());
      parts.put(block.name(), length > 0 ? Vectors.dot(own, own) / length : 0);
      at += own.length;
    }
    return new Breakdown(parts);
  }

  private double part(Scaled<TargetCost.Measure> cost, HalfPhone wanted, Unit unit, boolean own) {
    return own && cost.name().equals(OUTLIER)
        ? 0
        : cost.scale() * cost.cost().of(wanted, unit, phones);
  }

  private static <T> void enable(
      List<Scaled<T>> enabled,
      CostInfo info,
      CostSettings settings,
      Supplier<T> cost,
      DoubleSupplier spread) {
    double weight = settings.weight(info).effective();
    if (weight > 0) {
      enabled.add(new Scaled<>(info.name(), cost.get(), weight / spread.getAsDouble()));
    }
  }
}
