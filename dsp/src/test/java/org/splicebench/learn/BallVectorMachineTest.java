package org.splicebench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Confusion;
import org.splicebench.stats.Logistic;
import org.splicebench.stats.Vectors;

class BallVectorMachineTest {
  /** Points in a square, positive inside the circle that holds half of it. */
  private static List<GridSearch.Case> ring(int count, Random random) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Frames point =
                  new Frames(new float[] {random.nextFloat(-1, 1), random.nextFloat(-1, 1)}, 2);
              return new GridSearch.Case(
                  point, point, Vectors.norm(point.row(0)) < Math.sqrt(2 / Math.PI), i % 10);
            })
        .toList();
  }

  @Test
  void theGridSearchLearnsACircle() {
    Random random = new Random(2);
    BallVectorMachine machine = GridSearch.over(ring(300, random), Progress.NONE).machine();
    assertThat(
            ring(500, random).stream()
                .filter(one -> (machine.decide(one.judged()) > 0) == one.positive())
                .count())
        .isGreaterThan(470);
  }

  @Test
  void heldOutScoresKnowNothingOfRandomLabels() {
    Random random = new Random(2);
    List<GridSearch.Case> cases =
        ring(200, random).stream()
            .map(
                one ->
                    new GridSearch.Case(
                        one.taught(), one.judged(), random.nextBoolean(), one.fold()))
            .toList();
    List<Double> scores = GridSearch.over(cases, Progress.NONE).heldOut();
    assertThat(
            IntStream.range(0, 200)
                .filter(i -> (scores.get(i) > 0) == cases.get(i).positive())
                .count())
        .isBetween(75L, 122L);
  }

  @Test
  void kappaIsThePapers() {
    // Table I, HMM: 46 of 50 found, and 6 alarms among 56.
    Confusion table = new Confusion(46, 4, 6, 50);
    assertThat(
            new double[] {
              table.truePositiveRate(),
              table.falsePositiveRate(),
              table.accuracy(),
              table.chance(),
              table.kappa()
            })
        .containsExactly(new double[] {0.92, 0.11, 0.91, 0.50, 0.81}, within(0.005));
  }

  @Test
  void theLogisticFitFindsItsCurve() {
    Random random = new Random(4);
    double[] scores = random.doubles(5000, -3, 3).toArray();
    boolean[] positive = new boolean[scores.length];
    IntStream.range(0, scores.length)
        .forEach(i -> positive[i] = random.nextDouble() < 1 / (1 + Math.exp(1 - 2 * scores[i])));
    Logistic fit = Logistic.fit(scores, positive);
    assertThat(new double[] {fit.slope(), fit.offset()})
        .containsExactly(new double[] {2, -1}, within(0.15));
  }
}
