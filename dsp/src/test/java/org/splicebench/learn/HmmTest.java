package org.splicebench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;
import org.splicebench.stats.BoundaryErrors;

/** The searches beside a sum over every path, and training beside models that are known. */
class HmmTest {
  private static final Search EXACT = new Search(1, 300);
  private static final BaumWelch.Smoothing PLAIN = new BaumWelch.Smoothing(1e-4, 0, 0);
  private static final Network NETWORK =
      new Network(
          List.of(
              List.of(Network.Branch.of(), new Network.Branch(List.of("c"), -0.7)),
              List.of(Network.Branch.of("a"), new Network.Branch(List.of("b", "c"), -0.2)),
              List.of(Network.Branch.of("b")),
              List.of(Network.Branch.of(), Network.Branch.of("c"))));

  private static HmmSet.State state(double mean, double variance, double stay) {
    return new HmmSet.State(
        new Mixture(
            List.of(
                new Mixture.Component(
                    1, new float[] {(float) mean}, new float[] {(float) variance}))),
        stay);
  }

  private static HmmSet known() {
    return new HmmSet(
        Map.of(
            "a", List.of(state(-4, 0.5, 0.8), state(0, 1, 0.6)),
            "b", List.of(state(4, 0.25, 0.7), state(8, 1, 0.85)),
            "c", List.of(state(-8, 1, 0.75))));
  }

  private static double logDensity(HmmSet.State state, double x) {
    Mixture.Component own = state.output().components().get(0);
    return new NormalDistribution(null, own.mean()[0], Math.sqrt(own.variance()[0])).logDensity(x);
  }

  /** Adds the log-probability of every way in which the states can fill the rest of the frames. */
  private static void everyTiming(
      List<HmmSet.State> states, float[] x, int from, double sum, List<Double> all) {
    if (states.isEmpty()) {
      if (from == x.length) {
        all.add(sum);
      }
      return;
    }
    HmmSet.State first = states.get(0);
    double own = Math.log(1 - first.stay());
    for (int t = from; t < x.length; t++) {
      own += logDensity(first, x[t]) + (t > from ? Math.log(first.stay()) : 0);
      everyTiming(states.subList(1, states.size()), x, t + 1, sum + own, all);
    }
  }

  private static void everyPath(
      int slot, List<HmmSet.State> states, double weight, float[] x, List<Double> all) {
    if (slot == NETWORK.slots().size()) {
      everyTiming(states, x, 0, weight, all);
      return;
    }
    for (Network.Branch branch : NETWORK.slots().get(slot)) {
      List<HmmSet.State> longer = new ArrayList<>(states);
      branch.models().forEach(name -> longer.addAll(known().model(name)));
      everyPath(slot + 1, longer, weight + branch.logWeight(), x, all);
    }
  }

  @Test
  void theSearchesAgreeWithEveryPathWrittenOut() {
    Random random = new Random(3);
    for (int length = 4; length <= 11; length++) {
      float[] x = new float[length];
      for (int t = 0; t < length; t++) {
        x[t] = (float) (-4 + 9.0 * t / length + random.nextGaussian());
      }
      List<Double> all = new ArrayList<>();
      everyPath(0, List.of(), 0, x, all);
      double best = Collections.max(all);
      Frames frames = new Frames(x, 1);
      assertThat(
              BestPath.through(NETWORK, known(), frames, EXACT, Progress.NONE)
                  .orElseThrow()
                  .score())
          .isEqualTo(best, within(1e-3));
      ForwardBackward pass = ForwardBackward.through(NETWORK, known(), frames, EXACT).orElseThrow();
      assertThat(pass.logLikelihood())
          .isEqualTo(
              best + Math.log(all.stream().mapToDouble(one -> Math.exp(one - best)).sum()),
              within(1e-3));
      assertThat(Arrays.stream(pass.expectedFrames()).sum()).isEqualTo(length, within(1e-3));
    }
  }

  @Test
  void theBestPathTakesTheBranchesThatWereSaidAndNoBeamLosesIt() {
    Frames said = new Frames(new float[] {4, 8, 8, -8, 4, 4, 8, -8, -8}, 1);
    assertThat(
            BestPath.through(NETWORK, known(), said, EXACT, Progress.NONE).orElseThrow().segments())
        .extracting(segment -> segment.node().model() + segment.to())
        .containsExactly("b3", "c4", "b7", "c9");
    assertThat(
            BestPath.through(
                    NETWORK,
                    known(),
                    new Frames(new float[] {-8, -8, -8, -8, -8}, 1),
                    new Search(1, 0.01),
                    Progress.NONE)
                .orElseThrow()
                .segments())
        .extracting(segment -> segment.node().model())
        .endsWith("b");
    assertThat(BestPath.through(NETWORK, known(), new Frames(3, 1), EXACT, Progress.NONE))
        .isEmpty();
  }

  private static Example drawn(List<String> names, Random random) {
    List<Double> values = new ArrayList<>();
    names.stream()
        .flatMap(name -> known().model(name).stream())
        .forEach(
            state -> {
              Mixture.Component own = state.output().components().get(0);
              do {
                values.add(own.mean()[0] + Math.sqrt(own.variance()[0]) * random.nextGaussian());
              } while (random.nextDouble() < state.stay());
            });
    Frames frames = new Frames(values.size(), 1);
    IntStream.range(0, values.size()).forEach(t -> frames.set(t, new double[] {values.get(t)}));
    return new Example(Network.linear(names), frames);
  }

  @Test
  void embeddedTrainingFromAFlatStartFindsTheModelsThatMadeTheData() {
    Random random = new Random(5);
    List<Example> examples =
        Stream.generate(
                () -> {
                  List<String> names = new ArrayList<>(List.of("a", "b", "c"));
                  Collections.shuffle(names, random);
                  return drawn(names, random);
                })
            .limit(600)
            .toList();
    HmmSet models = known().mapped(s -> state(0, 30, 0.5));
    double before = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < 25; round++) {
      BaumWelch counts = BaumWelch.count(models, examples, EXACT, Progress.NONE);
      assertThat(counts.logLikelihood()).isGreaterThan(before - 0.05);
      before = counts.logLikelihood();
      models = counts.models(PLAIN);
    }
    for (int s = 0; s < models.stateCount(); s++) {
      Mixture.Component found = models.state(s).output().components().get(0);
      Mixture.Component truth = known().state(s).output().components().get(0);
      assertThat(found.mean()[0]).isEqualTo(truth.mean()[0], within(0.1f));
      assertThat(found.variance()[0]).isEqualTo(truth.variance()[0], within(0.12f));
      assertThat(models.state(s).stay()).isEqualTo(known().state(s).stay(), within(0.04));
    }
  }

  @Test
  void isolatedTrainingSplitsAStateIntoItsTwoModes() {
    Random random = new Random(7);
    Frames frames = new Frames(4000, 1);
    IntStream.range(0, 4000)
        .forEach(t -> frames.set(t, new double[] {(t % 4 == 0 ? 6 : 0) + random.nextGaussian()}));
    List<Example> units = List.of(Example.of("x", frames));
    HmmSet models = BaumWelch.evenly(HmmSet.flat(List.of("x"), 1, state(0, 1, 0.5)), units, PLAIN);
    for (int round = 0; round < 40; round++) {
      models = BaumWelch.count(models, units, EXACT, Progress.NONE).grown(PLAIN, 2, 100);
    }
    Mixture found = models.state(0).output();
    assertThat(found.components())
        .extracting(own -> Math.round(own.mean()[0]) + " " + Math.round(20 * own.weight()))
        .containsExactlyInAnyOrder("0 15", "6 5");
    assertThat(found.score(new Frames(new float[] {2}, 1), 0))
        .isEqualTo(
            Math.log(
                0.75 * new NormalDistribution(0, 1).density(2)
                    + 0.25 * new NormalDistribution(6, 1).density(2)),
            within(0.15));
  }

  @Test
  void boundaryErrorsAreAsDefined() {
    double[] errors = {0.01, -0.02, 0.03, 0.04, 0.03};
    BoundaryErrors found = BoundaryErrors.of(errors);
    assertThat(
            new double[] {
              found.offset(), found.mae(), found.rmse(), found.within10(), found.within20()
            })
        .containsExactly(new double[] {0.03, 0.026, Math.sqrt(0.0039 / 5), 0.2, 0.4}, within(1e-9));
    assertThat(BoundaryErrors.centred(errors).within20()).isEqualTo(0.8);
  }
}
