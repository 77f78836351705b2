package org.splicebench.take;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.cost.Weight;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PlainJoin;
import org.splicebench.render.Rendering;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;

class SynthesiserTest {
  private static final Take TAKE = Take.of("A", Prompt.text("We all know a lawyer, you know."));

  @TempDir Path folder;
  private final Synthesiser voice = Fixtures.voice();

  private Synthesis say(Take take) {
    return voice.synthesise(take, Progress.NONE);
  }

  @Test
  void everyRecordingComesBackAsItself() {
    for (Recording recording : voice.corpus().recordings()) {
      Synthesis synthesis = say(Take.of("A", Prompt.like(recording.files().audio())));
      assertThat(synthesis.selection().artificialJoins()).as(recording.name()).isEmpty();
      assertThat(synthesis.selection().totalCost()).as(recording.name()).isZero();
      assertThat(
              Arrays.equals(
                  synthesis.audio().samples(), Fixtures.recording(recording.name()).samples()))
          .as(recording.name())
          .isTrue();
    }
  }

  @Test
  void soDoesACopyOfOneWithNoCostsAtAll() throws IOException {
    CostSettings none = CostSettings.NONE.withCandidates(1);
    for (CostInfo cost : Costs.STANDARD.infos()) {
      none = none.with(cost.name(), Weight.of(0));
    }
    Take take =
        Take.of("A", Prompt.like(Fixtures.copy(folder, "agent-pass").resolve("agent-pass.flac")))
            .withCosts(none);
    assertThat(say(take).audio().samples()).isEqualTo(Fixtures.recording("agent-pass").samples());
  }

  @Test
  void plainJoinsAreTheSourcesSamplesEndToEnd() {
    Rendering rendering = say(TAKE.withSmoothing(PlainJoin.NAME)).rendering();
    for (int i = 0; i < rendering.audio().length(); i += 7) {
      UnitRef source = rendering.sourceAt(i / 16_000.0);
      Audio audio = voice.corpus().recording(source.recording()).orElseThrow().audio(16_000);
      assertThat(rendering.audio().at(i)).isEqualTo(audio.at(audio.indexAt(source.seconds())));
    }
  }

  @Test
  void crossfadesRemoveTheStepsAndTouchNothingElse() {
    Synthesis plain = say(TAKE.withSmoothing(PlainJoin.NAME));
    Audio faded = say(TAKE).audio();
    List<Integer> joins =
        plain.selection().artificialJoins().stream()
            .map(join -> plain.rendering().spans().get(join).end())
            .toList();
    ToDoubleFunction<Audio> kinks =
        audio ->
            joins.stream()
                .mapToDouble(at -> Math.abs(audio.at(at) - 2 * audio.at(at - 1) + audio.at(at - 2)))
                .sum();
    assertThat(kinks.applyAsDouble(faded)).isLessThan(kinks.applyAsDouble(plain.audio()) / 2);
    assertThat(faded.length()).isEqualTo(plain.audio().length());
    assertThat(IntStream.range(0, faded.length()).filter(i -> faded.at(i) != plain.audio().at(i)))
        .isNotEmpty()
        .allMatch(i -> joins.stream().anyMatch(at -> Math.abs(at - i) <= 16_000 / 65));
  }

  @Test
  void aJoinBetweenAVowelAndItsUpsideDownCopyAtAnotherRateIsSeamless() {
    Audio vowel = Fixtures.vowel(100, 0.6, 600, 1200, 2500);
    WavWriter.write(folder.resolve("a.wav"), vowel, 16);
    WavWriter.write(
        folder.resolve("b.wav"),
        Resampling.to(48_000, Fixtures.inverted(vowel.between(0.0123, 0.5))),
        16);
    AtomicFile.write(folder.resolve("a.lab"), "#\n0.1 1 pau\n0.5 1 a\n");
    AtomicFile.write(folder.resolve("b.lab"), "#\n0.1 1 pau\n0.4 1 a\n");
    Corpus corpus = Fixtures.index(folder);
    Unit left = corpus.unitsOf(corpus.recordings().get(0)).get(2);
    Audio joined =
        Rendering.of(
                List.of(left, corpus.unitsOf(corpus.recordings().get(1)).get(3)),
                corpus.rate(),
                new Crossfade())
            .audio();
    int start = vowel.indexAt(left.start().seconds());
    assertThat(joined.seconds()).isCloseTo(0.35, within(0.01));
    for (int i = 0; i < joined.length(); i++) {
      assertThat(joined.at(i)).isCloseTo(vowel.at(start + i), within(0.005f));
    }
  }

  @Test
  void tiersFollowTheOutput() {
    Synthesis synthesis = say(TAKE);
    List<Tier> tiers = synthesis.annotation().tiers();
    assertThat(tiers).extracting(Tier::name).containsExactly("words", "phones", "units");
    assertThat(tiers.get(0).items())
        .extracting(Interval::label)
        .containsExactly("", "we", "all", "know", "a", "lawyer", "", "you", "know", "");
    assertThat(tiers)
        .allSatisfy(
            tier ->
                assertThat(tier.items().stream().mapToDouble(Interval::seconds).sum())
                    .isCloseTo(synthesis.audio().seconds(), within(1e-9)));
  }

  @Test
  void absentCostsAndSmoothersAreReported() {
    Synthesis synthesis =
        say(TAKE.withSmoothing("velvet").withCosts(TAKE.costs().with("jitter", Weight.of(2))));
    assertThat(synthesis.audio().samples()).isEqualTo(say(TAKE).audio().samples());
    assertThat(synthesis.notices())
        .satisfiesExactly(
            cost -> assertThat(cost).contains("jitter"),
            smoother -> assertThat(smoother).contains("velvet"));
  }
}
