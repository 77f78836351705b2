package org.splicebench.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected values are SciPy's and statsmodels'. */
class SignificanceTest {
  private static final double[] SCORES = {1, 2, -1, 0, 3, 1, 1, 2, -2, 1, 0, 2};

  @Test
  void meansAndTheirTests() {
    Estimate mean = Estimate.ofMean(SCORES);
    assertThat(
            new double[] {
              Significance.t(SCORES), mean.low(), mean.high(), Significance.wilcoxon(SCORES)
            })
        .containsExactly(new double[] {0.0642095, -0.0583819, 1.7250486, 0.0996094}, within(1e-6));
    assertThat(
            Significance.wilcoxon(
                IntStream.range(0, 300).mapToDouble(i -> i * i % 7 - 1.8).toArray()))
        .isEqualTo(0.0262806, within(1e-6));
  }

  @Test
  void sharesAndTheirTest() {
    Estimate share = Estimate.ofShare(14, 20);
    assertThat(new double[] {Significance.binomial(14, 20), share.low(), share.high()})
        .containsExactly(new double[] {0.1153183, 0.4572108, 0.8810684}, within(1e-6));
  }

  @Test
  void fleissKappa() {
    assertThat(
            Agreement.of(
                    Stream.of("a a a", "a b b", "b c c", "b b b", "a b c", "c")
                        .map(item -> List.of(item.split(" ")))
                        .toList())
                .kappa())
        .isEqualTo(0.2605634, within(1e-6));
  }
}
