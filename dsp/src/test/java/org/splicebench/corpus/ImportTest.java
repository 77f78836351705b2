package org.splicebench.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.Fixtures;
import org.splicebench.Progress;
import org.splicebench.cost.Weight;
import org.splicebench.io.AtomicFile;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.TextGridWriter;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Corrections;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.signal.Resampling;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

class ImportTest {
  private static final String[] NAMES = {"added", "calling", "cancelled", "activated"};

  @TempDir Path folder;

  private Corpus index(Path voice, ImportSettings settings, LabelEdits edits) {
    return CorpusIndexer.index(
        CorpusSource.of(voice, settings, edits),
        new AnalysisCache(folder.resolve("cache")),
        Progress.NONE);
  }

  private static Annotation labels(String name) {
    return LabelFiles.read(Fixtures.SAMPLE_VOICE.resolve(name + ".TextGrid"));
  }

  private static String lines(Tier tier, double unit) {
    return tier.items().stream()
        .map(
            item ->
                Math.round(unit * item.startSeconds())
                    + " "
                    + Math.round(unit * item.endSeconds())
                    + " "
                    + (item.label().isEmpty() ? "h#" : item.label())
                    + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> described(Corpus corpus) {
    return corpus.units().stream()
        .map(
            unit ->
                unit.index()
                    + " "
                    + unit.recording()
                    + unit.content()
                    + unit.start()
                    + unit.end()
                    + unit.outlier())
        .toList();
  }

  @Test
  void findsLabelsOfEveryKindAndExplainsEachFileLeftOut() throws IOException {
    Path voice = folder.resolve("Ma voix é");
    WavWriter.write(
        voice.resolve("Zoe\u0308/SA1.WAV"), Resampling.to(22_050, Fixtures.recording("added")), 16);
    AtomicFile.write(
        voice.resolve("Zoe\u0308/sa1.PHN"), lines(labels("added").phones().orElseThrow(), 22_050));
    AtomicFile.write(
        voice.resolve("Zoe\u0308/SA1.WRD"), lines(labels("added").words().orElseThrow(), 22_050));
    AtomicFile.write(voice.resolve("Zoe\u0308/SA1.TXT"), "0 9000 Added.");
    for (String speaker : List.of("calling", "cancelled")) {
      WavWriter.write(voice.resolve(speaker + "/wav/same.take"), Fixtures.recording(speaker), 16);
    }
    AtomicFile.write(
        voice.resolve("all.mlf"),
        Stream.of("cancelled", "calling")
            .map(
                name ->
                    "\"*/"
                        + name
                        + "/same.lab\"\n"
                        + lines(labels(name).phones().orElseThrow(), 1e7)
                        + ".\n")
            .collect(Collectors.joining("", "#!MLF!#\n", "")));
    WavWriter.write(voice.resolve("text only.wav"), Fixtures.recording("added"), 16);
    AtomicFile.write(voice.resolve("text only.txt"), "added");
    AtomicFile.write(voice.resolve("orphan.lab"), "0 100000 a");

    Corpus corpus = index(voice, ImportSettings.DEFAULT, LabelEdits.NONE);
    assertThat(corpus.recordings())
        .extracting(one -> one.files().speaker())
        .containsExactly("Zoë", "calling", "cancelled");
    assertThat(corpus.recordings())
        .extracting(one -> corpus.source().transcript(one).phones().get(1).label())
        .containsExactly("D", "AO", "AE");
    Unit second = corpus.units().get(2);
    assertThat(second.phone().word()).isEqualTo("added");
    assertThat(corpus.labelOf(second).startSeconds())
        .isEqualTo(
            labels("added").phones().orElseThrow().items().get(1).startSeconds(), within(1e-4));
    assertThat(corpus.skipped())
        .extracting(Remark::name)
        .containsExactly("text only", "orphan.lab");
    assertThat(corpus.skipped().get(0).reason()).contains("a transcript");
    assertThat(
            index(voice, ImportSettings.DEFAULT.withSpeaker("calling"), LabelEdits.NONE)
                .recordings())
        .hasSize(1);
    assertThat(ImportPreview.of(corpus.source(), true, Progress.NONE).entries())
        .filteredOn(entry -> !entry.problem().isEmpty())
        .extracting(entry -> entry.files().name())
        .containsExactly("text only");
  }

  @Test
  void theChosenChannelIsAnalysedAndPlayed() throws IOException {
    Path voice = Files.createDirectories(folder.resolve("voice"));
    Files.copy(Path.of("src/test/resources/formats/tone.flac"), voice.resolve("a.flac"));
    AtomicFile.write(voice.resolve("a.lab"), "0 0.25 a");
    Corpus first = index(voice, ImportSettings.DEFAULT, LabelEdits.NONE);
    Corpus second =
        CorpusIndexer.revise(
            first, ImportSettings.DEFAULT.withChannel(1), LabelEdits.NONE, Progress.NONE);
    assertThat(first.units().get(0).content().f0Hz()).isEqualTo(440, within(5.0));
    assertThat(second.units().get(0).content().f0Hz()).isNotCloseTo(440, within(20.0));
    assertThat(second.recordings().get(0).audio(8000).peak()).isEqualTo(0.25f, within(0.001f));
  }

  @Test
  void tiersPausesAndClassesAreTheUsersToChange() throws IOException {
    Corpus corpus =
        index(
            Fixtures.copy(folder.resolve("voice"), NAMES), ImportSettings.DEFAULT, LabelEdits.NONE);
    PhoneSet changed =
        CorpusIndexer.revise(
                corpus,
                ImportSettings.DEFAULT
                    .withPauses(Set.of("k"))
                    .withClasses(Map.of("L", PhoneClass.VOWEL)),
                LabelEdits.NONE,
                Progress.NONE)
            .phoneSet();
    assertThat(corpus.phoneSet().symbols()).contains("K");
    assertThat(changed.symbols()).doesNotContain("K");
    assertThat(changed.phoneClass(changed.find("L").orElseThrow())).isEqualTo(PhoneClass.VOWEL);
    assertThat(
            CorpusIndexer.revise(
                    corpus,
                    ImportSettings.DEFAULT.withPhoneTier("words"),
                    LabelEdits.NONE,
                    Progress.NONE)
                .phoneSet()
                .symbols())
        .contains("added");
    assertThatThrownBy(
            () ->
                CorpusIndexer.revise(
                    corpus,
                    ImportSettings.DEFAULT.withPhoneTier("x"),
                    LabelEdits.NONE,
                    Progress.NONE))
        .hasMessageContaining("no interval tier \"x\"");
  }

  @Test
  void aCorrectionGivesWhatAFreshIndexWouldWithoutAnalysingAgain() throws IOException {
    Path voice = Fixtures.copy(folder.resolve("voice"), NAMES);
    Synthesiser before = new Synthesiser(index(voice, ImportSettings.DEFAULT, LabelEdits.NONE));
    Take take = Take.of("A", Prompt.text("calling cat"));
    take = take.withCosts(take.costs().with("mfcc-d1", Weight.of(1)));
    before.synthesise(take, Progress.NONE);
    Annotation corrected = Corrections.retype(Corrections.add(labels("added"), 1, 0.1), 1, 1, "T");
    Synthesiser revised =
        before.on(
            CorpusIndexer.revise(
                before.corpus(),
                ImportSettings.DEFAULT,
                LabelEdits.NONE.with("added", corrected),
                Progress.NONE));
    assertThat(revised.corpus().store().analysed()).isEqualTo(NAMES.length);
    assertThat(revised.corpus().units()).hasSize(before.corpus().units().size() + 2);

    TextGridWriter.write(voice.resolve("added.TextGrid"), corrected, 0);
    Synthesiser fresh = new Synthesiser(index(voice, ImportSettings.DEFAULT, LabelEdits.NONE));
    assertThat(described(revised.corpus())).isEqualTo(described(fresh.corpus()));
    assertThat(revised.synthesise(take, Progress.NONE).selection().totalCost())
        .isEqualTo(fresh.synthesise(take, Progress.NONE).selection().totalCost());
  }

  @Test
  void composedAndDecomposedIpaAreOnePhone() throws IOException {
    Path voice = Fixtures.copy(folder.resolve("voice"), "added", "calling");
    AtomicFile.write(voice.resolve("added.TextGrid"), "0 0.3 a\u0303\n0.3 0.5 t\n");
    AtomicFile.write(voice.resolve("calling.TextGrid"), "0 0.3 \u00e3\n0.3 0.5 t\n");
    Synthesiser speaker = new Synthesiser(index(voice, ImportSettings.DEFAULT, LabelEdits.NONE));
    assertThat(speaker.corpus().phoneSet().symbols()).containsExactly("", "t", "\u00e3");
    assertThat(speaker.target(Prompt.phones("a\u0303 t")).notices()).isEmpty();
  }

  @Test
  void aSpoiltLabelHeadsTheSuspectsOfItsRecording() {
    Corpus corpus = Fixtures.voice().corpus();
    Annotation labels = labels("calling");
    Corpus spoilt =
        CorpusIndexer.revise(
            corpus,
            ImportSettings.DEFAULT,
            LabelEdits.NONE.with("calling", Corrections.retype(labels, 1, 1, "S")),
            Progress.NONE);
    Predicate<Suspect> here =
        one ->
            one.first().recording().name().equals("calling")
                && one.label().startSeconds()
                    == labels.tiers().get(1).items().get(1).startSeconds();
    assertThat(Suspect.in(corpus)).noneMatch(here);
    assertThat(
            Suspect.in(spoilt).stream()
                .filter(one -> one.first().recording().name().equals("calling"))
                .findFirst()
                .orElseThrow())
        .matches(here);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crossfade", "linear", "fusion"})
  void aWideBandVoiceKeepsItsTopOctave(String smoothing) throws IOException {
    Path voice = Files.createDirectories(folder.resolve("voice"));
    for (String name : NAMES) {
      Audio speech = Resampling.to(48_000, Fixtures.recording(name));
      // Constructed: the speech, and a copy of it moved up around 16 kHz.
      WavWriter.write(
          voice.resolve(name + ".wav"),
          Fixtures.signal(
              48_000,
              speech.seconds(),
              t -> speech.at(speech.indexAt(t)) * (0.6 + 0.2 * Math.cos(2 * Math.PI * 16_000 * t))),
          16);
      Files.copy(
          Fixtures.SAMPLE_VOICE.resolve(name + ".TextGrid"), voice.resolve(name + ".TextGrid"));
    }
    Synthesis said =
        new Synthesiser(index(voice, ImportSettings.DEFAULT, LabelEdits.NONE))
            .synthesise(
                Take.of("A", Prompt.phones("K AE L AO D")).withSmoothing(smoothing), Progress.NONE);
    assertThat(said.audio().rate()).isEqualTo(48_000);
    List<Integer> joins =
        said.artificialJoins().stream()
            .filter(join -> said.selection().units().get(join).phone().symbol().matches("AE|L|AO"))
            .toList();
    assertThat(joins).isNotEmpty();
    for (int join : joins) {
      double seconds = said.rendering().joinSeconds(join);
      Audio near = said.audio().between(seconds - 0.02, seconds + 0.02).faded();
      // Two side bands of 0.1 beside 0.6 hold 0.02 / 0.38 of the power, or −12.8 dB.
      assertThat(10 * Math.log10(1 - power(Resampling.to(16_000, near)) / power(near)))
          .isEqualTo(-12.8, within(4.0));
    }
  }

  private static double power(Audio audio) {
    return IntStream.range(0, audio.length())
        .mapToDouble(i -> audio.at(i) * audio.at(i))
        .average()
        .orElseThrow();
  }
}
