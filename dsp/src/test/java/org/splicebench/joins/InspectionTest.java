package org.splicebench.joins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.analysis.FitOptions;
import org.splicebench.analysis.Formants;
import org.splicebench.analysis.Side;
import org.splicebench.analysis.SpectralFeature;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.WavWriter;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.select.Choices;
import org.splicebench.select.Join;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class InspectionTest {
  @TempDir Path folder;
  private final Synthesiser voice = Fixtures.voice();

  private static String summary(UnitPair join) {
    return Inspection.of(join, FitOptions.PAPER, new Crossfade(), 16_000).summary();
  }

  private Corpus corpusOf(Audio... sounds) {
    for (int i = 0; i < sounds.length; i++) {
      WavWriter.write(folder.resolve(i + ".wav"), sounds[i], 16);
      AtomicFile.write(folder.resolve(i + ".lab"), "#\n" + sounds[i].seconds() + " 1 a\n");
    }
    return Fixtures.index(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aBrokenSlopeRaisesTheDerivativeCostButHardlyTheStatic(int formant) {
    JoinMeasures measures = new JoinMeasures(voice, SpectralSettings.DEFAULT, Progress.NONE);
    List<double[]> rows =
        Stream.of(0, 2, 4, 8, 16)
            .map(slope -> measures.of(new SlopeBreak(formant, slope).units(voice.corpus())))
            .toList();
    for (SpectralFeature feature : SpectralFeature.values()) {
      double[] dynamic =
          rows.stream()
              .mapToDouble(
                  row -> row[measures.indexOf(SpectralBlock.of(feature, SpectralBlock.Kind.D1))])
              .toArray();
      assertThat(dynamic).startsWith(0).isSorted().doesNotHaveDuplicates();
      assertThat(rows)
          .allMatch(
              row ->
                  row[measures.indexOf(SpectralBlock.of(feature, SpectralBlock.Kind.STATIC))]
                      < Math.min(0.15, dynamic[4] / 5));
    }
  }

  @Test
  void theKlattVowelHasTheFormantsAndSlopesAskedFor() {
    SlopeBreak stimulus = new SlopeBreak(2, 12);
    UnitPair join = stimulus.units(voice.corpus());
    Audio left = join.left().recording().audio(16_000);
    assertThat(left.peak()).isBetween(0.1f, 0.9f);
    for (double seconds : new double[] {0.15, 0.32, 0.5}) {
      assertThat(new Formants(left, 5000).at(seconds)[1])
          .isCloseTo(stimulus.hz(2, Side.LEFT, seconds), withinPercentage(3));
    }
    assertThat(summary(join)).isEqualTo("F2 rises on the left and falls on the right.");
  }

  @Test
  void theSummaryNamesWhatWasBuiltIn() {
    Audio plain = Fixtures.vowel(128, 0.4, 600, 1200, 2500, 3500, 4400);
    List<Unit> units =
        corpusOf(
                plain,
                Fixtures.vowel(100, 0.4, 600, 1200, 2500, 3500, 4400),
                Fixtures.signal(16_000, 0.4, time -> plain.at(plain.indexAt(time)) / 4),
                plain)
            .units();
    assertThat(summary(new UnitPair(units.get(0), units.get(3)))).startsWith("F0 jumps 35 Hz");
    assertThat(summary(new UnitPair(units.get(0), units.get(5)))).isEqualTo("Power drops 12 dB.");
    assertThat(summary(new UnitPair(units.get(0), units.get(7)))).startsWith("No marked mismatch");
    assertThat(summary(new UnitPair(units.get(0), units.get(1)))).startsWith("A natural join");
  }

  @Test
  void silenceNoiseTinyRecordingsAndTheirEdgesGiveNumbers() {
    Random random = new Random(1);
    Synthesiser odd =
        new Synthesiser(
            corpusOf(
                Fixtures.signal(16_000, 0.3, time -> 0),
                Fixtures.signal(16_000, 0.2, time -> 0.1 * random.nextGaussian()),
                Fixtures.vowel(100, 0.02, 500),
                Fixtures.signal(16_000, 0.002, time -> 0.1)));
    CostSettings settings =
        CostSettings.NONE
            .with("lsf-d2", Weight.of(1))
            .withSpectral(
                new SpectralSettings(true, true, 0, true, new FitOptions(4, 9, 50, true)));
    JoinMeasures measures = new JoinMeasures(odd, settings.spectral(), Progress.NONE);
    for (Unit left : odd.corpus().units()) {
      for (Unit right : odd.corpus().units()) {
        UnitPair join = new UnitPair(left, right);
        Inspection inspection =
            Inspection.of(join, settings.spectral().fit(), new Crossfade(), 16_000);
        assertThat(inspection.summary()).isNotBlank().doesNotContain("NaN");
        assertThat(inspection.leftEnvelope().decibelsAt(1)).isFinite();
        assertThat(Arrays.stream(measures.of(join)).sum()).isFinite();
        CutSearch search = new CutSearch(join, odd.model(settings, Progress.NONE));
        assertThat(search.cost(search.best())).isFinite();
      }
    }
  }

  @Test
  void percentilesOfRandomJoinsAreSpreadEvenly() {
    JoinMeasures measures = new JoinMeasures(voice, SpectralSettings.DEFAULT, Progress.NONE);
    double[] percentiles =
        JoinSample.of(voice.corpus(), JoinSample.midVowel(voice.corpus()), 200).stream()
            .mapToDouble(
                join ->
                    measures
                        .standings(join)
                        .get(measures.indexOf(SpectralBlock.LSF_D1))
                        .percentile())
            .sorted()
            .toArray();
    assertThat(new double[] {percentiles[50], percentiles[100], percentiles[150]})
        .containsExactly(new double[] {25, 50, 75}, within(9.0));
  }

  @Test
  void theBestCutIsCheaperAndTheTakeFollowsIt() {
    Take take = Take.of("A", Prompt.text("A lonely owl."));
    Synthesis before = voice.synthesise(take, Progress.NONE);
    int index = before.worstJoin().orElseThrow();
    Join join = before.selection().joins().get(index);
    CutSearch search = new CutSearch(join.chosen(), voice.model(take.costs(), Progress.NONE));
    CutSearch.Move best = search.best();
    Synthesis after =
        voice.synthesise(
            take.withChoices(Choices.NONE.moveCuts(join.chosen(), best.left(), best.right())),
            Progress.NONE);
    Join moved = after.selection().joins().get(index);
    assertThat(moved.cost().total()).isEqualTo(search.cost(best)).isLessThan(join.cost().total());
    assertThat(after.audio().seconds() - before.audio().seconds())
        .isCloseTo(
            moved.left().seconds()
                + moved.right().seconds()
                - join.left().seconds()
                - join.right().seconds(),
            within(1e-4));
    assertThat(moved.units().ref().resolve(voice.corpus()).orElseThrow().ref())
        .isEqualTo(moved.units().ref());
  }
}
