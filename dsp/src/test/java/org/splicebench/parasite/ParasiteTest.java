package org.splicebench.parasite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.CorpusIndexer;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.Weight;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.ParasiteMark;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.Notation;
import org.splicebench.prompt.Prompt;
import org.splicebench.select.Choices;
import org.splicebench.select.Parasites;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class ParasiteTest {
  private static final Take TAKE = Take.of("A", Prompt.text("Please call the number"));
  @TempDir Path folder;

  private static Take treated(Parasites treatment) {
    return TAKE.withChoices(Choices.NONE.withParasites(treatment));
  }

  private static Synthesiser marked(Stream<Unit> units, Function<Unit, ParasiteMark> mark) {
    Corpus corpus = Fixtures.voice().corpus();
    Map<String, Annotation> labels = new HashMap<>();
    units
        .collect(Collectors.groupingBy(Unit::recording))
        .forEach(
            (recording, own) ->
                labels.put(
                    recording.name(),
                    ParasiteMark.replace(
                        recording.files().readLabels(),
                        own.stream().map(mark).toList(),
                        recording.seconds())));
    return Fixtures.voice()
        .on(
            CorpusIndexer.revise(
                corpus, ImportSettings.DEFAULT, new LabelEdits(labels), Progress.NONE));
  }

  private static ParasiteMark middleOf(Unit unit) {
    return ParasiteMark.accepted(
        unit.start().seconds() + unit.seconds() / 4,
        unit.end().seconds() - unit.seconds() / 4,
        "PRG");
  }

  @Test
  void constructedPreglottalizationIsFoundInRecordingsAndFromDonorsThatWereNotSeen() {
    List<Speech> all = Speech.in(Fixtures.voice().corpus());
    ParasiteTraining training =
        ParasiteTraining.on(
            Construction.of(all.subList(0, 130), 1),
            Kind.standardAnd(List.of(Kind.of("creak", "vowel _ pause"))).stream()
                .filter(kind -> kind.name().matches("PRG|CREAK"))
                .toList(),
            "here",
            Progress.NONE);
    assertThat(training.warnings())
        .anyMatch(warning -> warning.startsWith("Skipped: CREAK has 0 of the 5"));
    training.model().write(folder.resolve("model"));
    ParasiteModel model = ParasiteModel.read(folder.resolve("model"));
    List<Speech> test = Construction.of(all.subList(380, all.size()), 2);
    for (Detector detector : Detector.values()) {
      int present = 0;
      int found = 0;
      int right = 0;
      for (Speech speech : test) {
        List<ParasiteMark> truth =
            speech.marks().stream().filter(mark -> mark.kind().equals("PRG")).toList();
        List<ParasiteMark> finds = model.find(speech, detector);
        present += truth.size();
        found += finds.size();
        right +=
            (int)
                finds.stream()
                    .filter(
                        find ->
                            truth.stream()
                                .anyMatch(
                                    mark -> Math.abs(mark.endSeconds() - find.endSeconds()) < 0.02))
                    .count();
      }
      assertThat(present).isGreaterThan(20);
      assertThat((double) right).isGreaterThan(0.8 * present).isGreaterThan(0.8 * found);
    }
  }

  @Test
  void tooFewExamplesSaysHowManyAreNeeded() {
    assertThatThrownBy(
            () ->
                ParasiteTraining.on(
                    Speech.in(Fixtures.voice().corpus()), Kind.STANDARD, "", Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("PRG has 0 of the 5");
  }

  @Test
  void eachKindLiesInItsOwnContexts() {
    List<String> symbols = List.of("", "a", "", "v", "d", "o", "n", "t", "a", "m", "");
    Speech speech =
        new Speech(
            "",
            "",
            () -> Fixtures.vowel(100, 1),
            IntStream.range(0, symbols.size())
                .mapToObj(
                    i ->
                        new Segment(
                            i,
                            i + 1,
                            symbols.get(i),
                            Notation.IPA.describe(symbols.get(i)).orElse(Articulation.PAUSE),
                            i == 3))
                .toList(),
            List.of(),
            true);
    assertThat(speech.sites(Kind.PREGLOTTALIZATION)).containsExactly(3);
    assertThat(speech.sites(Kind.POSTGLOTTALIZATION)).containsExactly(2, 10);
    assertThat(speech.sites(Kind.SCHWA)).containsExactly(4, 7, 10);
    assertThat(speech.sites(Kind.of("x", "o|t _ any"))).containsExactly(6, 8);
    assertThatThrownBy(() -> Kind.of("x", "vowel pause")).hasMessageContaining("not a context");
  }

  @Test
  void aMarkedUnitIsShownCutOutOrAvoided() {
    Unit hiss =
        Fixtures.voice().select(TAKE, Progress.NONE).units().stream()
            .filter(unit -> unit.phone().symbol().equals("K"))
            .max(Comparator.comparingDouble(Unit::seconds))
            .orElseThrow();
    Synthesiser voice = marked(Stream.of(hiss), ParasiteTest::middleOf);
    Synthesis kept = voice.synthesise(TAKE, Progress.NONE);
    Interval heard = kept.heardParasites().get(0);
    assertThat(heard.seconds()).isEqualTo(hiss.seconds() / 2, within(2e-4));

    Audio cut = voice.synthesise(treated(Parasites.CUT), Progress.NONE).audio();
    assertThat(cut.seconds()).isEqualTo(kept.audio().seconds() - heard.seconds(), within(2e-4));
    int at = cut.indexAt(heard.startSeconds());
    int gap = kept.audio().length() - cut.length();
    for (int i = 0; i < cut.length(); i++) {
      float before = kept.audio().at(i);
      float after = kept.audio().at(i + gap);
      // Within the overlap each sample lies between the two sides, so there is no click.
      if (Math.abs(i - at) > 200) {
        assertThat(cut.at(i)).isEqualTo(i < at ? before : after);
      } else {
        assertThat(cut.at(i))
            .isBetween(Math.min(before, after) - 1e-6f, Math.max(before, after) + 1e-6f);
      }
    }

    Synthesis avoided =
        voice.synthesise(
            treated(Parasites.PENALISE).withCosts(TAKE.costs().with("mfcc", Weight.of(1000))),
            Progress.NONE);
    assertThat(avoided.selection().units()).noneMatch(unit -> unit.is(hiss.ref()));
    assertThat(avoided.notices()).isEmpty();
    assertThat(
            Census.of(
                voice,
                TAKE,
                List.of(TAKE.prompt(), Prompt.text("no"), Prompt.phones("QQ")),
                Progress.NONE))
        .isEqualTo(new Census(2, List.of(TAKE.prompt()), 0, 1));
  }

  @Test
  void withNoCleanCandidateThePenaltyIsPaidAndExplained() {
    Take take = treated(Parasites.PENALISE).withPrompt(Prompt.phones("T OY"));
    Synthesis said =
        marked(
                Fixtures.voice().corpus().units().stream()
                    .filter(
                        unit ->
                            unit.phone().symbol().equals("OY")
                                && unit.content().half() == Half.FIRST),
                ParasiteTest::middleOf)
            .synthesise(take, Progress.NONE);
    assertThat(said.heardParasites()).hasSize(1);
    assertThat(said.notices())
        .singleElement()
        .asString()
        .contains("No unit for OY, 1st half is free");
  }

  @Test
  void marksKeepTheirStatesAsLabels() {
    List<ParasiteMark> marks =
        List.of(
            ParasiteMark.accepted(0.1, 0.2, "PRG"),
            new ParasiteMark(0.3, 0.4, "POG", ParasiteMark.State.FOUND, 0.62),
            ParasiteMark.accepted(0.5, 0.6, "CREAK").reviewed(false));
    Annotation labels = ParasiteMark.replace(Annotation.NONE, marks, 1);
    assertThat(labels.tiers().get(0).items())
        .extracting(Interval::label)
        .containsExactly("", "PRG", "", "POG? 0.62", "", "not CREAK", "");
    assertThat(ParasiteMark.in(labels)).isEqualTo(marks);
  }

  @Test
  void aModelOfFormatOneOpensAndDamageIsExplained() throws IOException {
    Path kept = Path.of("src/test/resources/models/format-1.parasites");
    ParasiteModel.read(kept).write(folder.resolve("again"));
    assertThat(folder.resolve("again")).hasSameTextualContentAs(kept);
    assertThat(Fixtures.refusals(kept, folder, ParasiteModel::read)).isGreaterThan(50);
  }
}
