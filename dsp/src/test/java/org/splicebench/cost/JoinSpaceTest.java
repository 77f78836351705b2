package org.splicebench.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.analysis.FitOptions;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.prompt.Prompt;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class JoinSpaceTest {
  private static final List<SpectralBlock> BLOCKS =
      List.of(SpectralBlock.MFCC, SpectralBlock.MFCC_D1, SpectralBlock.LSF_D2);

  private final Synthesiser voice = Fixtures.voice();
  private final List<UnitPair> joins =
      JoinSample.of(
          voice.corpus(),
          unit -> voice.corpus().after(unit).filter(next -> !next.phone().isPause()).isPresent(),
          10_000);

  private JoinSpace space(SpectralSettings settings) {
    return voice.basis().space(BLOCKS, settings, Progress.NONE);
  }

  private double meanProduct(Function<UnitPair, double[]> vector, int i, int j) {
    return joins.stream().map(vector).mapToDouble(x -> x[i] * x[j]).average().orElseThrow();
  }

  private static CostSettings allOn() {
    CostSettings settings = CostSettings.NONE;
    for (SpectralBlock block : SpectralBlock.values()) {
      settings = settings.with(block.info().name(), Weight.of(0.5));
    }
    return settings;
  }

  @Test
  void aNaturalJoinHasNoVectorInAnyBlock() {
    JoinSpace space = voice.model(allOn(), Progress.NONE).space();
    List<Unit> units = voice.corpus().unitsOf(voice.corpus().recordings().get(2));
    for (int i = 1; i < units.size(); i++) {
      assertThat(space.vector(new UnitPair(units.get(i - 1), units.get(i))))
          .hasSize(136)
          .containsOnly(0);
    }
  }

  @Test
  void allComponentsAreARotationAndSelectTheSameUnits() {
    SpectralSettings rotation = SpectralSettings.DEFAULT.keeping(SpectralSettings.ALL);
    for (UnitPair join : joins.subList(0, 50)) {
      double[] x = space(rotation).vector(join);
      assertThat(space(rotation).transform(x)).isNotEqualTo(x);
      assertThat(space(rotation).distance(join)).isCloseTo(Vectors.norm(x), within(1e-9));
    }
    Function<SpectralSettings, List<Unit>> units =
        settings ->
            voice
                .synthesise(
                    Take.of("A", Prompt.text("The quick brown fox jumps over it."))
                        .withCosts(allOn().withSpectral(settings)),
                    Progress.NONE)
                .selection()
                .units();
    assertThat(units.apply(rotation))
        .isEqualTo(units.apply(SpectralSettings.DEFAULT))
        .isNotEqualTo(units.apply(rotation.keeping(2)));
  }

  @Test
  void componentsAreUncorrelatedAndWhiteningEvensThemOut() {
    JoinSpace plain = space(SpectralSettings.DEFAULT.keeping(6));
    JoinSpace white = space(SpectralSettings.DEFAULT.keeping(6).withWhitening(true));
    Function<UnitPair, double[]> rotated = join -> plain.transform(plain.vector(join));
    Function<UnitPair, double[]> whitened = join -> white.transform(white.vector(join));
    assertThat(meanProduct(rotated, 0, 1)).isCloseTo(0, within(1e-9));
    assertThat(meanProduct(rotated, 0, 0)).isGreaterThan(2 * meanProduct(rotated, 5, 5));
    assertThat(meanProduct(whitened, 0, 0))
        .isCloseTo(meanProduct(whitened, 5, 5), within(1e-9))
        .isCloseTo(3 * plain.pca().share(6) / 6, within(1e-9));
  }

  @Test
  void mahalanobisMatchesItsDefinition() {
    CutFeatures features = voice.basis().features(FitOptions.PAPER);
    RealMatrix differences =
        MatrixUtils.createRealMatrix(
            joins.stream()
                .map(join -> features.difference(SpectralBlock.LSF, join))
                .toArray(double[][]::new));
    RealMatrix inverse =
        MatrixUtils.inverse(
            differences.transpose().multiply(differences).scalarMultiply(1.0 / joins.size()));
    JoinSpace space =
        voice
            .basis()
            .space(
                List.of(SpectralBlock.LSF),
                SpectralSettings.DEFAULT.withMahalanobis(true),
                Progress.NONE);
    for (int i = 0; i < 20; i++) {
      double[] x = differences.getRow(i);
      assertThat(space.distance(joins.get(i)))
          .isCloseTo(Math.sqrt(Vectors.dot(x, inverse.operate(x)) / 16), withinPercentage(0.2));
    }
  }

  @Test
  void aCutMovedAwayAndBackHasTheFeaturesOfTheTables() {
    JoinSpace space = voice.model(allOn(), Progress.NONE).space();
    List<UnitPair> onMarks =
        joins.stream()
            .limit(60)
            .filter(
                join ->
                    join.moved(1, -1).moved(-1, 1).ref().equals(join.ref())
                        && !join.moved(1, -1).equals(join))
            .toList();
    assertThat(onMarks)
        .hasSizeGreaterThan(40)
        .allSatisfy(
            join ->
                assertThat(space.vector(join.moved(1, -1).moved(-1, 1)))
                    .isEqualTo(space.vector(join)));
  }
}
