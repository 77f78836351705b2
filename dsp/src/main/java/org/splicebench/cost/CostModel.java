package org.splicebench.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Cut;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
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

  private final Corpus corpus;
  private final TargetTables tables;
  private final List<Scaled<TargetCost.Measure>> target = new ArrayList<>();
  private final List<Scaled<JoinCost.Measure>> join = new ArrayList<>();
  private final List<Scaled<Frames>> blocks = new ArrayList<>();
  private final int dimension;

  public CostModel(Costs costs, CostSettings settings, Spreads spreads, TargetTables tables) {
    this.corpus = spreads.corpus();
    this.tables = tables;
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

  /** The target cost of each of {@link Corpus#unitsLike}, to single precision: for ranking them. */
  public double[] targetOfAll(HalfPhone wanted) {
    double[] sums = new double[corpus.unitsLike(wanted).size()];
    for (Scaled<TargetCost.Measure> cost : target) {
      float[] column = tables.of(wanted, cost.name(), cost.cost());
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

  /** The cut's place in the space where distance is the spectral cost. */
  public double[] point(Cut cut) {
    double[] point = new double[dimension];
    int at = 0;
    for (Scaled<Frames> block : blocks) {
      float[] values = block.cost().values();
      int width = block.cost().width();
      for (int i = 0; i < width; i++) {
        point[at + i] = block.scale() * values[cut.row() * width + i];
      }
      at += width;
    }
    return point;
  }

  /**
   * For each pair, at {@code [right][left]}, the cost of an artificial join less its spectral part.
   */
  public double[][] scalarJoins(List<Unit> lefts, List<Unit> rights) {
    double[][] sums = new double[rights.size()][lefts.size()];
    join.forEach(cost -> cost.cost().addAll(lefts, rights, cost.scale(), sums));
    return sums;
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
        : cost.scale() * cost.cost().of(wanted, unit, corpus.phoneSet());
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
