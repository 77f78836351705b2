package org.splicebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Property(tries = 200, seed = "1")
  void aucIsTheMannWhitneyStatisticTiesIncluded(@ForAll long seed) {
    Random random = new Random(seed);
    double[] audible = random.ints(1 + random.nextInt(30), 0, 7).asDoubleStream().toArray();
    double[] clean = random.ints(1 + random.nextInt(30), -1, 5).asDoubleStream().toArray();
    boolean[] labels = new boolean[audible.length + clean.length];
    Arrays.fill(labels, 0, audible.length, true);
    Roc roc =
        new Roc(
            DoubleStream.concat(Arrays.stream(audible), Arrays.stream(clean)).toArray(), labels);
    double pairs = (double) audible.length * clean.length;
    assertThat(roc.auc())
        .isCloseTo(
            Arrays.stream(audible)
                    .flatMap(a -> Arrays.stream(clean).map(c -> (1 + Math.signum(a - c)) / 2))
                    .sum()
                / pairs,
            within(1e-12));
    assertThat(Math.max(roc.auc(), 1 - roc.auc()))
        .isCloseTo(new MannWhitneyUTest().mannWhitneyU(audible, clean) / pairs, within(1e-12));
    List<Roc.Point> curve = roc.curve();
    assertThat(
            IntStream.range(1, curve.size())
                .mapToDouble(
                    i ->
                        (curve.get(i).falsePositiveRate() - curve.get(i - 1).falsePositiveRate())
                            * (curve.get(i).truePositiveRate()
                                + curve.get(i - 1).truePositiveRate())
                            / 2)
                .sum())
        .isCloseTo(roc.auc(), within(1e-12));
  }

  @Test
  void theBootstrapIntervalHasTheWidthThatTheoryGives() {
    boolean[] labels = new boolean[400];
    Arrays.fill(labels, 0, 200, true);
    Roc.Range range = new Roc(new Random(1).doubles(400).toArray(), labels).interval();
    // For scores that say nothing, the variance of the AUC is (m + n + 1) / 12mn.
    assertThat(range.high() - range.low())
        .isCloseTo(2 * 1.96 * Math.sqrt(401 / (12.0 * 200 * 200)), withinPercentage(10));
  }

  @Test
  void pcaFindsKnownAxes() {
    Pca pca = new Pca(MatrixUtils.createRealMatrix(new double[][] {{5, 4}, {4, 5}}));
    assertThat(new double[] {pca.variance(0), pca.variance(1), pca.share(1)})
        .containsExactly(new double[] {9, 1, 0.9}, within(1e-12));
    assertThat(pca.rotate(new double[] {1, 1}, 2))
        .containsExactly(new double[] {Math.sqrt(2), 0}, within(1e-12));
  }

  @Test
  void aCorrelationNeedsVariation() {
    assertThat(Correlation.of(new double[] {1, 2, 3}, new double[] {1, 3, 2}))
        .hasValueCloseTo(0.5, within(1e-12));
    assertThat(Correlation.of(new double[] {1, 2, 3}, new double[] {1, 1, 1})).isEmpty();
  }
}
