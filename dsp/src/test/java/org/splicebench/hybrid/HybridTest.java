package org.splicebench.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.analysis.Loudness;
import org.splicebench.analysis.Side;
import org.splicebench.compare.Version;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Costs;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.JoinCost;
import org.splicebench.cost.Weight;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Spread;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class HybridTest {
  private static final Take TAKE = Take.of("A", Prompt.text("Please enter the number"));
  private static final Catalogue CATALOGUE =
      new Catalogue(
          Costs.STANDARD.plus(List.of(), List.of(ArticulatoryCost.COST)),
          Catalogue.STANDARD.smoothers(),
          List.of(new HybridMaker()));
  @TempDir static Path folder;
  private static Synthesiser voice;

  @BeforeAll
  static void openThreeMinutes() throws IOException {
    voice =
        new Synthesiser(
            Fixtures.index(
                Fixtures.copy(
                    folder.resolve("voice"),
                    Spread.of(Fixtures.voice().corpus().recordings(), 80).stream()
                        .map(Recording::name)
                        .toArray(String[]::new))),
            Map.of(),
            CATALOGUE);
  }

  private static Synthesis said(Take take, Hybrid settings) {
    return voice.synthesise(take.withKind(settings.kind()), Progress.NONE);
  }

  @Test
  void eachSystemSaysARecordingAgainNearerToItThanOtherSpeechIsAndTheSameFromTheCache() {
    Recording own =
        voice.corpus().recordings().stream()
            .filter(recording -> recording.seconds() > 2.5)
            .findFirst()
            .orElseThrow();
    Take take =
        TAKE.withPrompt(Prompt.like(own))
            .withCosts(TAKE.costs().withInventory(new Inventory(false, true)));
    Synthesiser reopened = new Synthesiser(voice.corpus(), Map.of(), CATALOGUE);
    for (Hybrid.Method method : Hybrid.Method.values()) {
      Synthesis said = said(take, Hybrid.DEFAULT.withMethod(method));
      Version natural = Version.naturalOf(said).orElseThrow();
      double[] places = natural.places(phone -> !phone.isPause());
      Version backwards =
          new Version(
              natural
                  .timing()
                  .withAudio(
                      Fixtures.signal(
                          Fixtures.RATE,
                          own.seconds(),
                          time ->
                              natural.audio().at(natural.audio().indexAt(own.seconds() - time)))),
              natural.slots());
      assertThat(
              Arrays.stream(Version.of(said).decibelsFrom(natural, places)).average().orElseThrow())
          .isLessThan(
              0.75
                  * Arrays.stream(backwards.decibelsFrom(natural, places)).average().orElseThrow());
      assertThat(Loudness.speechLevelDb(said.audio()))
          .isEqualTo(Loudness.speechLevelDb(natural.audio()), within(5.0));
      assertThat(said.selection().units())
          .noneMatch(unit -> unit.recording().equals(own) && said.notices().isEmpty());
      assertThat(reopened.synthesise(said.take(), Progress.NONE).audio().samples())
          .isEqualTo(said.audio().samples());
    }
  }

  @Test
  void candidatesAreWholePhonesFromSmallClustersWithinThePitchLimit() {
    HybridVoice trained = HybridVoice.of(voice, Progress.NONE);
    assertThat(trained.clusters)
        .allSatisfy(
            cluster ->
                assertThat(cluster.members())
                    .hasSizeBetween(1, 29)
                    .extracting(phone -> phone.first().phone().id())
                    .containsOnly(cluster.members().get(0).first().phone().id()));
    assertThat(trained.clusters.stream().mapToInt(cluster -> cluster.members().size()).sum())
        .isEqualTo(voice.corpus().units().size() / 2);
    Function<Hybrid, HybridSearch> search =
        settings -> HybridMaker.search(voice, TAKE, settings, Progress.NONE);
    Function<Double, Double> widest =
        limit -> {
          HybridSearch found =
              search.apply(new Hybrid(Hybrid.Method.PLAIN, true, 3, 2, 0.5, limit, 0));
          assertThat(found.expansions())
              .allSatisfy(one -> assertThat(one.entries()).hasSizeBetween(1, 6));
          // Phone 3 is the vowel of "please".
          return found.expansions().get(3).entries().stream()
              .mapToDouble(
                  entry ->
                      Math.abs(
                          entry.phone().semitones()
                              - trained.intonation.usual(
                                  voice.target(TAKE.prompt()).slots().get(6).phone())))
              .max()
              .orElseThrow();
        };
    assertThat(widest.apply(1.0)).isLessThanOrEqualTo(1);
    assertThat(widest.apply(100.0)).isGreaterThan(1);
    assertThat(search.apply(Hybrid.DEFAULT).expansions().get(3).entries())
        .isNotEqualTo(
            search
                .apply(Hybrid.DEFAULT.withMethod(Hybrid.Method.PLAIN))
                .expansions()
                .get(3)
                .entries());
  }

  @Test
  void aResidualLineIsTheRegressionOfItsState() {
    Frames ramp =
        Frames.of(
            IntStream.range(0, 40)
                .mapToObj(t -> new double[] {t < 8 ? 2 * (t + 0.5) / 8 + 1 : 0})
                .toList(),
            1);
    Residual residual =
        Residual.through(
            List.of(
                new Course(ramp, List.of(0, 8, 16, 24, 32, 40)).normalised(), new Frames(20, 1)));
    assertThat(new double[] {residual.at(0, 0, 0), residual.at(0, 1, 0), residual.at(1, 0.3, 0)})
        .containsExactly(new double[] {0.5, 1.5, 0}, within(1e-6));
  }

  @Test
  void compensationHelpsOnTheTrainingDataAndTheNetworkBeatsTheMajority() {
    HybridExperiment result = HybridExperiment.run(voice.corpus(), Progress.NONE);
    assertThat(result.inside().lowered())
        .isGreaterThan(0.7)
        .isGreaterThan(result.heldOut().lowered());
    assertThat(result.network())
        .filteredOn(one -> Set.of(Attribute.VOWEL, Attribute.VOICED).contains(one.attribute()))
        .hasSize(2)
        .allMatch(one -> one.network() > one.majority() + 0.1);
  }

  @Test
  void theArticulatoryCostIsLowestWhereAJoinIsNearlyNatural() {
    JoinCost.Measure measure = voice.basis().ready(ArticulatoryCost.COST, Progress.NONE).measure();
    List<Unit> units = voice.corpus().units();
    assertThat(measure.of(units.get(4), units.get(5))).isZero();
    assertThat(measure.of(units.get(4), units.get(5).withCutMoved(Side.RIGHT, 1)))
        .isLessThan(
            measure.of(units.get(4), voice.corpus().unitsOf(PhoneSet.PAUSE, Half.SECOND).get(0)));
    assertThat(
            voice
                .synthesise(
                    TAKE.withCosts(TAKE.costs().with("articulatory", Weight.of(1))), Progress.NONE)
                .selection()
                .joins())
        .anyMatch(join -> join.cost().part("articulatory") > 0);
  }

  @Test
  void mandarinHasThePapersAttributes() {
    PhoneSet set =
        Fixtures.index(Fixtures.SAMPLE_VOICE.resolve("../mandarin/lo").normalize()).phoneSet();
    assertThat(Attribute.in(set)).hasSize(35);
    assertThat(Attribute.of(set, set.find("k").orElseThrow()))
        .containsExactly(
            Set.of(
                Attribute.CONSONANT, Attribute.BACK_CONSONANT, Attribute.VELAR, Attribute.PLOSIVE));
    assertThat(Attribute.of(set, set.find("ang1").orElseThrow()))
        .satisfiesExactly(
            first -> assertThat(first).contains(Attribute.A_VOWEL, Attribute.LOW),
            last -> assertThat(last).contains(Attribute.NASAL, Attribute.VELAR));
  }

  @Test
  void aSmallCorpusIsToldWhatItLacks() throws IOException {
    Synthesiser small =
        new Synthesiser(
            Fixtures.index(Fixtures.copy(folder.resolve("small"), "agent-pass")),
            Map.of(),
            CATALOGUE);
    assertThatThrownBy(() -> small.synthesise(TAKE.withKind(Hybrid.DEFAULT.kind()), Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("30 s and 200 phones are needed");
  }
}
