package org.splicebench.cost;

import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splicebench.Memo;
import org.splicebench.Progress;
import org.splicebench.analysis.FitOptions;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;

/**
 * What costs need to know of one corpus, measured when first wanted. A sub-cost's <em>spread</em>
 * is its root mean square over a seeded sample of joins; divided by it, every weight means the
 * same.
 */
public final class CostBasis {
  private static final int SAMPLES = 10_000;
  private static final long TARGET_VALUES_KEPT = 6_000_000;

  private record Column(HalfPhone wanted, String cost) {}

  private record Space(Map<SpectralBlock, Double> weights, SpectralSettings settings) {}

  private final Corpus corpus;
  private final List<UnitPair> joins;
  private final Map<String, JoinCost> learnt = new ConcurrentHashMap<>();
  private final Map<Integer, UnitColumns> columns = new ConcurrentHashMap<>();
  private final Map<String, Double> spreads = new ConcurrentHashMap<>();
  private final Memo<Column, double[]> targetColumns =
      Memo.within(TARGET_VALUES_KEPT, column -> column.length + 50);
  private final Memo<FitOptions, JoinMoments> moments = Memo.ofLast(2);
  private final Memo<Space, JoinSpace> spaces = Memo.ofLast(24);

  /**
   * The features last prepared, for this corpus or for one that it was revised from. Those keep a
   * whole corpus alive, so they give way when memory is short.
   */
  private volatile SoftReference<@Nullable CutFeatures> prepared = new SoftReference<>(null);

  public CostBasis(Corpus corpus) {
    this.corpus = corpus;
    joins =
        JoinSample.of(
            corpus,
            unit -> corpus.after(unit).filter(next -> !next.phone().isPause()).isPresent(),
            SAMPLES);
  }

  /** The basis of a revision of this corpus, which need not fit the same trajectories again. */
  public CostBasis on(Corpus revised) {
    CostBasis basis = new CostBasis(revised);
    basis.prepared = prepared;
    return basis;
  }

  public Corpus corpus() {
    return corpus;
  }

  public CutFeatures features(FitOptions fit) {
    return moments(fit).features();
  }

  /**
   * The space of these blocks at these weights. Any that is not static has the corpus prepared
   * first.
   */
  public JoinSpace space(
      Map<SpectralBlock, Double> weights, SpectralSettings settings, Progress progress) {
    return spaces.get(
        new Space(Map.copyOf(weights), settings),
        () -> {
          JoinMoments known = moments(settings.fit());
          if (weights.keySet().stream()
              .anyMatch(block -> block.kind() != SpectralBlock.Kind.STATIC)) {
            known.features().prepare(progress);
            prepared = new SoftReference<>(known.features());
          }
          return new JoinSpace(known, weights, settings);
        });
  }

  /** The space of these blocks, each at a weight of 1. */
  public JoinSpace space(
      Collection<SpectralBlock> blocks, SpectralSettings settings, Progress progress) {
    return space(
        blocks.stream().collect(Collectors.toMap(block -> block, block -> 1.0)),
        settings,
        progress);
  }

  /** The cost, trained on this corpus if it needs that. */
  public JoinCost ready(JoinCost cost, Progress progress) {
    return cost.measure() instanceof JoinCost.Learner learner
        ? learnt.computeIfAbsent(
            cost.info().name(), name -> new JoinCost(cost.info(), learner.learn(corpus, progress)))
        : cost;
  }

  /** Those of the costs that can be measured without training. */
  public Costs ready(Costs costs) {
    return new Costs(
        costs.target(),
        costs.join().stream()
            .map(cost -> learnt.getOrDefault(cost.info().name(), cost))
            .filter(cost -> !(cost.measure() instanceof JoinCost.Learner))
            .toList());
  }

  public double spread(JoinCost cost) {
    return rms(cost.info(), join -> cost.measure().of(join.left(), join.right()));
  }

  /** Here the unit that naturally follows is the target, and its rival the candidate. */
  public double spread(TargetCost cost) {
    return rms(
        cost.info(),
        join ->
            cost.measure()
                .of(
                    corpus.after(join.left()).orElseThrow().content(),
                    join.right(),
                    corpus.phoneSet()));
  }

  UnitColumns columns(HalfPhone wanted) {
    return columns.computeIfAbsent(
        wanted.kind(), kind -> new UnitColumns(corpus.unitsLike(wanted)));
  }

  /**
   * A plugin's unweighted sub-cost of each of {@link Corpus#unitsLike}, remembered so that moving a
   * weight is quick.
   */
  double[] targetColumn(HalfPhone wanted, String name, TargetCost.Measure measure) {
    return targetColumns.get(
        new Column(wanted, name),
        () -> {
          List<Unit> units = corpus.unitsLike(wanted);
          double[] column = new double[units.size()];
          for (int i = 0; i < column.length; i++) {
            column[i] = measure.of(wanted, units.get(i), corpus.phoneSet());
          }
          return column;
        });
  }

  private JoinMoments moments(FitOptions fit) {
    return moments.get(fit, () -> new JoinMoments(new CutFeatures(corpus, fit, prepared), joins));
  }

  private double rms(CostInfo cost, ToDoubleFunction<UnitPair> measure) {
    return spreads.computeIfAbsent(
        cost.name(),
        name -> {
          double rms =
              Math.sqrt(
                  joins.stream()
                      .mapToDouble(measure)
                      .map(value -> value * value)
                      .average()
                      .orElse(0));
          return rms > 0 ? rms : 1;
        });
  }
}
