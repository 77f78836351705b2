package org.splicebench.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * Each sub-cost's spread in one corpus: its root mean square over a seeded sample of pairs of units
 * that could stand for one another. Divided by it, a weight of 1 means the same for every sub-cost.
 */
public final class Spreads {
  private static final int SAMPLES = 10_000;
  private static final long SEED = 1996;

  /** Two units, and whatever they are a pair for. */
  public record Pair(Unit left, Unit right) {}

  private final Corpus corpus;
  private final List<Pair> rivals = new ArrayList<>();
  private final List<Pair> joins = new ArrayList<>();
  private final Map<String, Double> known = new ConcurrentHashMap<>();

  public Spreads(Corpus corpus) {
    this.corpus = corpus;
    Random random = new Random(SEED);
    List<Unit> speech = corpus.units().stream().filter(unit -> !unit.phone().isPause()).toList();
    for (int i = 0; i < SAMPLES; i++) {
      Unit unit = speech.get(random.nextInt(speech.size()));
      List<Unit> like = corpus.unitsLike(unit.content());
      Unit rival = like.get(random.nextInt(like.size()));
      if (rival.index() != unit.index()) {
        rivals.add(new Pair(unit, rival));
        corpus.before(unit).ifPresent(left -> joins.add(new Pair(left, rival)));
      }
    }
  }

  public Corpus corpus() {
    return corpus;
  }

  /** The sample of artificial joins: a unit, then a rival of its natural successor. */
  public List<Pair> joins() {
    return Collections.unmodifiableList(joins);
  }

  public double of(TargetCost cost) {
    return rms(
        cost.info(),
        rivals,
        pair -> cost.measure().of(pair.left().content(), pair.right(), corpus.phoneSet()));
  }

  public double of(JoinCost cost) {
    return rms(cost.info(), joins, pair -> cost.measure().of(pair.left(), pair.right()));
  }

  public double of(SpectralBlock block) {
    Frames features = block.atCuts().apply(corpus);
    return rms(
        block.info(),
        joins,
        pair ->
            Vectors.distance(
                features.row(pair.left().end().row()), features.row(pair.right().start().row())));
  }

  private double rms(CostInfo cost, List<Pair> pairs, ToDoubleFunction<Pair> measure) {
    return known.computeIfAbsent(
        cost.name(),
        name -> {
          double rms =
              Math.sqrt(
                  pairs.stream()
                      .mapToDouble(measure)
                      .map(value -> value * value)
                      .average()
                      .orElse(0));
          return rms > 0 ? rms : 1;
        });
  }
}
