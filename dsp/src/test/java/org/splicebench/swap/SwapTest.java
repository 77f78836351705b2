package org.splicebench.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.io.CsvTable;
import org.splicebench.io.SoundFiles;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.take.Catalogue;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;

class SwapTest {
  private static final Corpus CORPUS = Fixtures.voice().corpus();
  private static final Synthesiser VOICE =
      new Synthesiser(CORPUS, Map.of(), Catalogue.STANDARD.with(List.of(new Swapper())));
  @TempDir Path folder;

  @Test
  void outsideTheOnsetTheSamplesAreTheOriginalsAndTheCutCrossesZero() {
    List<WordToken> words =
        WordToken.in(CORPUS).stream().filter(word -> word.onset().equals("K")).limit(30).toList();
    assertThat(words).hasSize(30);
    for (WordToken word : words) {
      Swap swap = Swap.of(word.number(), "t");
      Splice splice =
          Swapper.plan(VOICE, Prompt.like(word.recording()), swap, Progress.NONE).splice();
      Synthesis said =
          VOICE.synthesise(swap.take("", Prompt.like(word.recording())), Progress.NONE);
      float[] made = said.audio().samples();
      float[] own = word.recording().audio(Fixtures.RATE).samples();
      int join = said.rendering().spans().get(splice.join()).end();
      int from = own.length - (made.length - join);
      assertThat(Arrays.equals(made, join, made.length, own, from, own.length)).isTrue();
      int kept = Math.max(0, (int) ((word.startSeconds() - 0.011) * Fixtures.RATE));
      assertThat(Arrays.equals(made, 0, kept, own, 0, kept)).isTrue();
      assertThat(Math.signum(made[join - 1])).isEqualTo(Math.signum(own[from - 1]));
      assertThat(made[join - 1] * made[join]).isNotPositive();
      assertThat((double) from)
          .isEqualTo(
              word.vowelLabel().middleSeconds() * Fixtures.RATE,
              within(
                  said.notices().stream().anyMatch(text -> text.contains("zero crossings"))
                      ? 160.5
                      : 15.5));
      assertThat(splice.donor().onset()).isEqualTo("T");
      assertThat(splice.donor().phone(splice.donor().first()).startsWord()).isTrue();
    }
  }

  @Test
  void crossingsAreOfLikeSlopeAndFallBack() {
    // Rising at 0.1, 0.101, …; the second falls there, and rises 8 samples on either side.
    Audio sine =
        Fixtures.signal(Fixtures.RATE, 0.2, time -> Math.sin(2 * Math.PI * 1000 * time + 0.1));
    assertThat(Crossings.between(sine, 1, 0.1, sine, 0.1))
        .isEqualTo(new Crossings(1600, 1600, Crossings.Reach.NEAR));
    Crossings opposite = Crossings.between(sine, 1, 0.1, Fixtures.inverted(sine), 0.1);
    assertThat(Math.abs(opposite.left() - opposite.right())).isEqualTo(8);
    assertThat(Crossings.between(sine, -1, 0.1, Fixtures.inverted(sine), 0.1).left())
        .isEqualTo(1600);
    assertThat(
            Crossings.between(
                    sine,
                    1,
                    0.1,
                    Fixtures.signal(Fixtures.RATE, 0.2, time -> Math.cos(2 * Math.PI * 50 * time)),
                    0.1)
                .reach())
        .isEqualTo(Crossings.Reach.WIDE);
    assertThat(
            Crossings.between(sine, 1, 0.1, Fixtures.signal(Fixtures.RATE, 0.2, time -> 0.3), 0.1))
        .isEqualTo(new Crossings(1600, 1600, Crossings.Reach.NONE));
  }

  @Test
  void eachWeightPicksTheDonorThatIsNearestInItsOwnMeasureButNeverAnotherVowel() {
    WordToken word = WordToken.in(CORPUS, CORPUS.recording("digits_2").orElseThrow()).get(0);
    Donors donors = Swapper.donors(VOICE, Swap.of(1, "T"), Progress.NONE);
    Map<SwapWeights, ToDoubleFunction<Offer>> measures =
        Map.of(
            new SwapWeights(1000, 0, 0),
            Offer::f0Hz,
            new SwapWeights(0, 1000, 0),
            Offer::powerDb,
            new SwapWeights(0, 0, 1000),
            Offer::mfcc);
    measures.forEach(
        (weights, measure) -> {
          List<Offer> offers = donors.rank(word, "T", weights, other -> true);
          assertThat(offers.get(0).donor())
              .isEqualTo(
                  offers.stream()
                      .filter(offer -> offer.donor().vowelSymbol().equals("UW"))
                      .min(Comparator.comparingDouble(measure))
                      .orElseThrow()
                      .donor());
          assertThat(offers).extracting(Offer::donor).doesNotContain(word);
        });
    assertThat(
            donors
                .rank(
                    word,
                    "T",
                    SwapWeights.EVEN,
                    other -> other.vowelSymbol().matches("OW|IY|AE|AY"))
                .get(0)
                .donor()
                .vowelSymbol())
        .isEqualTo("OW");
    assertThatThrownBy(() -> Swap.of(1, "T").withDonors(List.of(), true, true).rank(donors, word))
        .hasMessageContaining("speaker's own");
    assertThat(Splice.of(word, word).vowelDistanceDb()).isLessThan(0.05);
  }

  @Test
  void theSearchTriesAllWeightingsOnWordsThatAreNotTheirOwnDonors() {
    WeightSearch search =
        WeightSearch.run(
            Swapper.donors(VOICE, Swap.of(1, "T"), Progress.NONE),
            List.of("t", "k"),
            false,
            Progress.NONE);
    assertThat(search.heldOut()).hasSize(15).doesNotHaveDuplicates();
    assertThat(search.results())
        .extracting(WeightSearch.Result::weights)
        .hasSize(27)
        .doesNotHaveDuplicates();
    assertThat(search.results())
        .extracting(WeightSearch.Result::decibels)
        .isSorted()
        .allMatch(decibels -> decibels > 1);
  }

  @Test
  void aBatchWritesEachWordBeforeAndAfterInBothDirections() {
    List<WordToken> words =
        Stream.of("digits_2", "calling", "digits_5")
            .flatMap(name -> WordToken.in(CORPUS, CORPUS.recording(name).orElseThrow()).stream())
            .toList();
    assertThatThrownBy(
            () -> Stimuli.write(VOICE, words, Swap.of(1, "T"), "t", folder, Progress.NONE))
        .hasMessageContaining("the same onset");
    assertThat(Stimuli.write(VOICE, words, Swap.of(1, "T"), "K", folder, Progress.NONE))
        .isEqualTo(2);
    assertThat(CsvTable.read(folder.resolve(Stimuli.LIST), "file"))
        .allMatch(row -> SoundFiles.read(folder.resolve(row.text("file"))).peak() > 0.1)
        .extracting(row -> row.text("condition") + " " + row.text("onset"))
        .containsExactly("original T", "modified K", "original K", "modified T");
  }
}
