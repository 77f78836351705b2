package org.splicebench.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.corpus.CorpusSource;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.TextGridWriter;
import org.splicebench.io.WavWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.signal.Audio;
import org.splicebench.stats.BoundaryErrors;

class AlignerTest {
  @TempDir Path folder;

  private static Alignment align(Aligner aligner, Path folder) {
    return aligner.align(
        Spoken.in(
            CorpusSource.of(folder, ImportSettings.DEFAULT, LabelEdits.NONE), false, Progress.NONE),
        Progress.NONE);
  }

  private Path said(String name, String text) throws IOException {
    Files.copy(Fixtures.SAMPLE_VOICE.resolve(name + ".flac"), folder.resolve(name + ".flac"));
    return Files.writeString(folder.resolve(name + ".txt"), text);
  }

  private static List<Interval> labelled(Annotation labels, String tier) {
    return labels.tier(tier).orElseThrow().items().stream()
        .filter(item -> !item.label().isEmpty())
        .toList();
  }

  /** A constructed language of four vowels and a hiss, whose boundaries are known exactly. */
  private void construct(int recordings, double labelsLateSeconds) {
    Map<String, Audio> sounds =
        Map.of(
            "q1",
            Fixtures.vowel(130, 1, 300, 2300, 3000),
            "q2",
            Fixtures.vowel(130, 1, 750, 1200, 2600),
            "q3",
            Fixtures.vowel(130, 1, 350, 800, 2400),
            "q4",
            Fixtures.vowel(130, 1, 500, 1700, 2500));
    Random random = new Random(1);
    for (int n = 0; n < recordings; n++) {
      List<String> phones = new ArrayList<>(List.of("q1", "q2", "q3", "q4", "q5"));
      Collections.shuffle(phones, random);
      phones.add(0, "");
      phones.add("");
      List<Interval> items = new ArrayList<>();
      for (String phone : phones) {
        double start = items.isEmpty() ? 0 : items.get(items.size() - 1).endSeconds();
        items.add(new Interval(start, start + 0.06 + 0.14 * random.nextDouble(), phone));
      }
      Tier tier = Tier.ofIntervals("phones", items);
      Audio audio =
          Fixtures.signal(
              Fixtures.RATE,
              items.get(6).endSeconds() - 0.001,
              time -> {
                String phone = items.get(tier.indexAt(time)).label();
                return random.nextGaussian() * (phone.equals("q5") ? 0.08 : 0.002)
                    + (sounds.containsKey(phone)
                        ? sounds.get(phone).at((int) Math.round(time % 1 * Fixtures.RATE))
                        : 0);
              });
      WavWriter.write(folder.resolve(n + ".wav"), audio, 16);
      TextGridWriter.write(
          folder.resolve(n + ".TextGrid"),
          new Annotation(
              List.of(
                  tier.withItems(
                      items.stream()
                          .map(
                              item ->
                                  new Interval(
                                      item.startSeconds() == 0
                                          ? 0
                                          : item.startSeconds() + labelsLateSeconds,
                                      Math.min(
                                          audio.seconds(), item.endSeconds() + labelsLateSeconds),
                                      item.label()))
                          .toList()))),
          audio.seconds());
    }
  }

  private AlignmentExperiment experiment(int seeds) {
    return AlignmentExperiment.run(
        CorpusSource.of(folder, ImportSettings.DEFAULT, LabelEdits.NONE), seeds, Progress.NONE);
  }

  @Test
  void anUnknownLanguageIsLearntFromNothingAndSeedsTeachTheUsersHabits() {
    construct(40, 0);
    BoundaryErrors flat = experiment(0).measured();
    assertThat(flat.count()).isEqualTo(40 * 6);
    assertThat(flat.within20()).isGreaterThan(0.9);

    construct(40, 0.025);
    assertThat(experiment(0).measured().within20()).isLessThan(0.3);
    AlignmentExperiment seeded = experiment(15);
    assertThat(seeded.measured().count()).isEqualTo(25 * 6);
    assertThat(seeded.measured().within20()).isGreaterThan(0.9);
    assertThat(seeded.alignment().in(Outcome.State.KEPT)).hasSize(15);
  }

  @Test
  void tooLittleSpeechIsRefusedWithTheAmountThatIsNeeded() {
    construct(3, 0);
    assertThatThrownBy(() -> experiment(0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 20 s");
  }

  @Test
  void oneEnglishRecordingIsAlignedAtOnceAndASavedModelGivesTheSame() throws IOException {
    said("agent-pass", "Please enter your password, followed by the pound key.");
    Alignment result = align(Aligner.DEFAULT, folder);
    Annotation ours = result.in(Outcome.State.ALIGNED).get(0).labels();
    // The supplied labels are PocketSphinx's.
    List<Interval> theirs =
        labelled(LabelFiles.read(Fixtures.SAMPLE_VOICE.resolve("agent-pass.TextGrid")), "words");
    assertThat(labelled(ours, "words"))
        .zipSatisfy(
            theirs,
            (a, b) -> {
              assertThat(a.label()).isEqualTo(b.label());
              assertThat(a.middleSeconds()).isEqualTo(b.middleSeconds(), within(0.06));
            });
    assertThat(ours.tier(Annotation.CONFIDENCE).orElseThrow().items())
        .hasSameSizeAs(ours.phones().orElseThrow().items())
        .allSatisfy(item -> assertThat(Double.parseDouble(item.label())).isBetween(0.0, 1.0));

    Path file = folder.resolve("mine.aligner");
    result.model().orElseThrow().write(file);
    assertThat(
            align(
                    new Aligner(
                        ImportSettings.DEFAULT,
                        Spelling.AUTO,
                        Map.of(),
                        Optional.of(AlignerModel.read(file)),
                        true),
                    folder)
                .outcomes()
                .get(0)
                .labels()
                .phones()
                .orElseThrow()
                .items())
        .zipSatisfy(
            ours.phones().orElseThrow().items(),
            (a, b) -> assertThat(a.endSeconds()).isEqualTo(b.endSeconds(), within(0.002)));
  }

  @Test
  void theDictionarysFittingVersionIsChosenAndUnknownWordsAreListed() throws IOException {
    said("digits_5", "fünv");
    said("agent-pass", "Please enter your 密码 followed by the pound key");
    Alignment result =
        align(
            new Aligner(
                ImportSettings.DEFAULT,
                Spelling.AUTO,
                Map.of(
                    "fünv",
                    List.of(
                        List.of("S", "IH", "K", "S"), List.of("F", "AY", "V"), List.of("T", "UW"))),
                Optional.empty(),
                true),
            folder);
    Map<String, Annotation> labels = result.labels(Outcome.State.ALIGNED);
    assertThat(labelled(labels.get("digits_5"), "phones"))
        .extracting(Interval::label)
        .containsExactly("F", "AY", "V");
    assertThat(labelled(labels.get("agent-pass"), "phones"))
        .extracting(Interval::label)
        .containsOnlyOnce("spn");
    assertThat(result.oddWords().get(0)).isEqualTo(new OddWord("密码", "", 1, "agent-pass"));
  }

  @Test
  void aTranscriptThatDoesNotFitIsFlagged() throws IOException {
    said("agent-pass", "She sells sea shells on the shore each June.");
    said(
        "digits_2",
        "A very long sentence indeed, with far more sounds than such a short recording could ever hope to hold.");
    said("digits_9", "nine");
    assertThat(align(Aligner.DEFAULT, folder).outcomes())
        .extracting(Outcome::state)
        .containsExactly(Outcome.State.MISFIT, Outcome.State.SKIPPED, Outcome.State.ALIGNED);
  }

  @Test
  void otherLanguagesAreNotTakenForEnglish() {
    Function<String, Boolean> byLetters =
        text -> {
          Said said = Said.text(text);
          Pronouncer pronouncer =
              new Pronouncer(Spelling.AUTO, Map.of(), ImportSettings.DEFAULT, List.of(said));
          assertThat(pronouncer.script(said, "x").entries()).hasSizeGreaterThan(19);
          return pronouncer.usedLetters();
        };
    assertThat(
            byLetters.apply(
                "el perro de mi amigo no come carne pero le gusta la leche y a veces un poco de pan con queso"))
        .isTrue();
    assertThat(
            byLetters.apply(
                "my sister works near the small station before lunch while children keep playing football inside gardens during winter mornings drinking coffee"))
        .isFalse();
  }

  @Test
  void aCancelledRunStops() throws IOException {
    said("digits_9", "nine");
    List<Spoken> all =
        Spoken.in(
            CorpusSource.of(folder, ImportSettings.DEFAULT, LabelEdits.NONE), false, Progress.NONE);
    assertThatThrownBy(
            () ->
                Aligner.DEFAULT.align(
                    all,
                    (stage, fraction) -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aModelOfFormatOneOpensAndDamageIsExplained() throws IOException {
    Path kept = Path.of("src/test/resources/models/format-1.aligner");
    AlignerModel model = AlignerModel.read(kept);
    Path file = folder.resolve("again.aligner");
    model.write(file);
    assertThat(file).hasSameTextualContentAs(kept);
    assertThat(model.shifts.between("AA", "")).isEqualTo(0.004);
    assertThat(Fixtures.refusals(kept, folder, AlignerModel::read)).isGreaterThan(50);
  }
}
