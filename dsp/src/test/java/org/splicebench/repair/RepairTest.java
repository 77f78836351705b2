package org.splicebench.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.analysis.Analysis;
import org.splicebench.analysis.Formants;
import org.splicebench.analysis.Loudness;
import org.splicebench.analysis.PitchMarks;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.compare.FusionExperiment;
import org.splicebench.compare.Version;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.Costs;
import org.splicebench.cost.Inventory;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Interval;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.CutOut;
import org.splicebench.select.Choices;
import org.splicebench.select.Selection;
import org.splicebench.signal.Audio;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;
import org.splicebench.vocoder.EnvelopeTrack;
import org.splicebench.vocoder.Resynthesis;

class RepairTest {
  private static final Take TAKE =
      Take.of("A", Prompt.text("We were all really sure you saw nine lions."))
          .withCosts(Costs.STANDARD.defaults().withInventory(new Inventory(true, false)));

  @TempDir Path folder;
  private final Synthesiser voice = Fixtures.voice();

  private Synthesis say(Take take) {
    return voice.synthesise(take, Progress.NONE);
  }

  private static Take with(Take take, UnaryOperator<Repairs> change) {
    return take.withRepairs(change.apply(take.repairs()));
  }

  /** The sharpest bend near a sample. A click makes one that the sound around it does not have. */
  private static double sharpest(Audio audio, int at, int reach) {
    return IntStream.rangeClosed(at - reach, at + reach)
        .mapToDouble(i -> Math.abs(audio.at(i + 1) - 2 * audio.at(i) + audio.at(i - 1)))
        .max()
        .orElseThrow();
  }

  private Corpus vowels(Audio... sounds) {
    for (int i = 0; i < sounds.length; i++) {
      WavWriter.write(folder.resolve(i + ".wav"), sounds[i], 16);
      AtomicFile.write(folder.resolve(i + ".lab"), "#\n" + sounds[i].seconds() + " 1 a\n");
    }
    return Fixtures.index(folder);
  }

  /** The first half of one recording's vowel, then the second half of another's. */
  private static Take across(Corpus corpus) {
    return Take.of("A", Prompt.like(corpus.recordings().get(0)))
        .withChoices(Choices.NONE.pin(0, corpus.units().get(0)).pin(1, corpus.units().get(3)));
  }

  @ParameterizedTest
  @CsvSource({"linear,SINUSOIDAL", "fusion,SINUSOIDAL", "fusion,RESIDUAL_LPC"})
  void repairsStayInTheirPhonesShrinkTheStepsAndAddNoClick(
      String smoothing, Resynthesis.Method method) {
    Audio before = say(TAKE).audio();
    Synthesis after =
        say(
            with(
                TAKE.withSmoothing(smoothing),
                repairs -> repairs.withFusion(FusionSettings.DEFAULT.withMethod(method))));
    List<Region> regions =
        after.repaired().treatments().values().stream()
            .flatMap(treatment -> treatment.region().stream())
            .toList();
    assertThat(IntStream.range(0, before.length()).filter(i -> before.at(i) != after.audio().at(i)))
        .isNotEmpty()
        .allMatch(
            i ->
                regions.stream()
                    .anyMatch(region -> i >= region.start() - 130 && i <= region.end() + 130));
    ToDoubleFunction<Audio> steps =
        audio -> {
          EnvelopeTrack track = new EnvelopeTrack(audio, after.repaired().before().marks());
          return regions.stream()
              .mapToDouble(
                  region ->
                      track
                          .at(region.join() - 100)
                          .decibelsFrom(track.at(region.join() + 100), 16_000))
              .sum();
        };
    assertThat(steps.applyAsDouble(after.audio())).isLessThan(0.65 * steps.applyAsDouble(before));
    for (Stretch stretch : after.repaired().stretches()) {
      for (int edge : List.of(stretch.start(), stretch.end())) {
        assertThat(sharpest(after.audio(), edge, 2))
            .isLessThanOrEqualTo(1.1 * sharpest(before, edge, 120));
      }
    }
    assertThat(after.audio().peak()).isLessThan(1);
  }

  @Test
  void linearSmoothingMeetsHalfWayAndNeverClips() {
    Corpus corpus =
        vowels(
            Fixtures.vowel(128, 0.4, 500, 1200, 2500, 3500, 4400).scaled(1.98),
            Fixtures.vowel(128, 0.4, 500, 1500, 2500, 3500, 4400).scaled(1.98));
    Audio audio =
        new Synthesiser(corpus)
            .synthesise(across(corpus).withSmoothing("linear"), Progress.NONE)
            .audio();
    Formants formants = new Formants(audio, 5000);
    assertThat(DoubleStream.of(0.07, 0.2, 0.33).map(seconds -> formants.at(seconds)[1]).toArray())
        .containsExactly(new double[] {1200, 1350, 1500}, within(70.0));
    assertThat(audio.peak()).isLessThan(1);
  }

  @Test
  void whereFusionCannotApplyTheJoinIsCrossfadedWithAReason() {
    Synthesis fused = say(TAKE.withSmoothing("fusion"));
    int inS =
        fused.selection().artificialJoins().stream()
            .filter(join -> fused.selection().joins().get(join).units().phones().matches("S|SH"))
            .findFirst()
            .orElseThrow();
    assertThat(fused.repaired().treatments().get(inS).smoothing()).isEqualTo("crossfade");
    assertThat(fused.repaired().treatments().get(inS).reason())
        .contains("fricative", "not a sonorant");
    Audio same = Fixtures.vowel(128, 0.4, 500, 1200);
    Corpus twins = vowels(same, same);
    assertThat(
            new Synthesiser(twins)
                .synthesise(across(twins).withSmoothing("fusion"), Progress.NONE)
                .repaired()
                .treatments()
                .get(0)
                .reason())
        .contains("no fusion unit");
  }

  @Test
  void oneJoinTakesItsOwnSmootherAndFusionUnitFromASecondCorpus() throws IOException {
    Corpus second = Fixtures.index(Fixtures.copy(folder, "digits_5", "digits_9"));
    Synthesiser both = new Synthesiser(voice.corpus(), Map.of(), Catalogue.STANDARD, second);
    Selection selection = say(TAKE).selection();
    int index =
        selection.artificialJoins().stream()
            .filter(join -> selection.joins().get(join).units().phones().equals("AY"))
            .findFirst()
            .orElseThrow();
    Function<Optional<UnitRef>, Repaired> repaired =
        unit ->
            both.synthesise(
                    with(
                        TAKE,
                        repairs ->
                            repairs.with(
                                new JoinRepair(
                                    selection.joins().get(index).chosen().ref(),
                                    Optional.of("fusion"),
                                    unit))),
                    Progress.NONE)
                .repaired();
    Treatment automatic = repaired.apply(Optional.empty()).treatments().get(index);
    assertThat(automatic.offered())
        .extracting(unit -> unit.recording().name())
        .containsExactly("digits_9", "digits_5");
    Repaired picked = repaired.apply(Optional.of(automatic.offered().get(1).centre().ref()));
    assertThat(picked.stretches()).hasSize(1);
    assertThat(picked.treatments().get(index).region().orElseThrow().guides())
        .containsExactly(automatic.offered().get(1));
  }

  @Test
  void imposingGivesTheTargetsTimeAxisAndF0() {
    Recording recording = voice.corpus().recording("agent-pass").orElseThrow();
    Synthesis said =
        say(
            with(
                Take.of("A", Prompt.like(recording))
                    .withCosts(TAKE.costs().withInventory(new Inventory(true, true))),
                repairs -> repairs.withProsody(true, false)));
    assertThat(said.audio().length()).isEqualTo(recording.format().frames());
    assertThat(said.annotation().phones().orElseThrow().items().get(1).startSeconds())
        .isCloseTo(
            recording.files().readLabels().phones().orElseThrow().items().get(1).startSeconds(),
            within(1e-4));
    PitchTrack got = Analysis.of(said.audio()).pitch();
    double[] errors =
        Fixtures.reference("praat-f0.txt").stream()
            .filter(row -> row[1] > 0 && got.hzAt(row[0]) > 0)
            .mapToDouble(row -> Math.abs(got.hzAt(row[0]) / row[1] - 1))
            .sorted()
            .toArray();
    assertThat(errors).hasSizeGreaterThan(400);
    assertThat(errors[errors.length * 3 / 4]).isLessThan(0.02);
  }

  @Test
  void f0IsSmoothedAcrossAJoinAndNothingElseMoves() {
    Corpus corpus =
        vowels(Fixtures.vowel(120, 0.5, 500, 1200), Fixtures.vowel(100, 0.5, 500, 1200));
    Synthesiser small = new Synthesiser(corpus);
    Audio before = small.synthesise(across(corpus), Progress.NONE).audio();
    Audio after =
        small
            .synthesise(
                with(across(corpus), repairs -> repairs.withProsody(false, true)), Progress.NONE)
            .audio();
    ToIntFunction<Audio> largestStep =
        audio -> {
          PitchMarks marks = Analysis.of(audio).marks();
          return IntStream.range(marks.nearest(0.1), marks.nearest(0.4))
              .map(
                  m ->
                      Math.abs(
                          marks.position(m + 1) - 2 * marks.position(m) + marks.position(m - 1)))
              .max()
              .orElseThrow();
        };
    assertThat(largestStep.applyAsInt(before)).isGreaterThan(9);
    assertThat(largestStep.applyAsInt(after)).isLessThan(5);
    assertThat(after.between(0, 0.18).samples()).isEqualTo(before.between(0, 0.18).samples());
    assertThat(after.between(0.32, 1).samples()).isEqualTo(before.between(0.32, 1).samples());
  }

  @Test
  void aCutOutOfASteadyVowelIsWholePeriodsAndSeamless() {
    Audio vowel = Fixtures.vowel(100, 0.5, 500, 1200);
    Corpus corpus = vowels(vowel);
    Audio cut =
        new Synthesiser(corpus)
            .synthesise(
                with(
                    Take.of("A", Prompt.like(corpus.recordings().get(0))),
                    repairs ->
                        repairs.withCutOuts(List.of(new CutOut(0.51, 1.03), new CutOut(0.9, 1.3)))),
                Progress.NONE)
            .audio();
    assertThat(vowel.length() - cut.length()).isIn(3100, 3200);
    assertThat(cut.samples())
        .containsExactly(Arrays.copyOf(vowel.samples(), cut.length()), within(1e-3f));
  }

  @Test
  void tiersAndTheMapFollowACutOut() {
    Synthesis whole = say(TAKE);
    Interval word = whole.annotation().words().orElseThrow().items().get(4);
    Synthesis cut =
        say(
            with(
                TAKE,
                repairs ->
                    repairs.withCutOuts(
                        List.of(
                            new CutOut(
                                whole.rendering().placeAt(word.startSeconds()),
                                whole.rendering().placeAt(word.endSeconds()))))));
    assertThat(cut.annotation().words().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("all", "sure")
        .doesNotContain("really");
    assertThat(cut.artificialJoins())
        .isEqualTo(
            whole.artificialJoins().stream()
                .filter(
                    join ->
                        Math.abs(whole.rendering().joinSeconds(join) - word.middleSeconds())
                            > word.seconds() / 2 + 1e-6)
                .toList())
        .isNotEqualTo(whole.artificialJoins());
    assertThat(cut.audio().seconds())
        .isCloseTo(whole.audio().seconds() - word.seconds(), within(1e-9));
    assertThat(cut.audio().between(word.startSeconds() + 0.02, 9).samples())
        .isEqualTo(whole.audio().between(word.endSeconds() + 0.02, 9).samples());
    assertThat(cut.rendering().sourceAt(word.startSeconds() + 0.1).seconds())
        .isCloseTo(whole.rendering().sourceAt(word.endSeconds() + 0.1).seconds(), within(1e-6));
    assertThat(sharpest(cut.audio(), cut.audio().indexAt(word.startSeconds()), 2))
        .isLessThan(
            Math.max(
                sharpest(whole.audio(), whole.audio().indexAt(word.startSeconds()), 120),
                sharpest(whole.audio(), whole.audio().indexAt(word.endSeconds()), 120)));
  }

  @Test
  void onHeldOutSentencesFusionBeatsLinearWhichBeatsPlainJoins() {
    FusionExperiment experiment = new FusionExperiment(voice, true);
    List<FusionExperiment.Distance> found =
        Stream.of("fusion", "linear", "none")
            .map(
                smoothing ->
                    experiment.run(smoothing, FusionSettings.DEFAULT, true, folder, Progress.NONE))
            .toList();
    assertThat(found)
        .extracting(FusionExperiment.Distance::envelopesDb)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(found)
        .extracting(FusionExperiment.Distance::filesDb)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(experiment.transparency(Progress.NONE).snrDb()).isGreaterThan(18);
  }

  @Test
  void loudnessIsMatchedOnTheSpeechAlone() {
    Version loud = Version.of(say(TAKE));
    Version quiet =
        new Version(
            loud.timing()
                .withAudio(
                    new Audio(
                        Arrays.copyOf(
                            loud.audio().scaled(0.25).samples(), 3 * loud.audio().length()),
                        16_000)),
            loud.slots());
    assertThat(Loudness.matched(List.of(loud.audio(), quiet.audio())))
        .extracting(Audio::peak)
        .allSatisfy(
            peak -> assertThat(peak).isCloseTo(loud.audio().peak() / 4, withinPercentage(1)));
  }
}
