package org.splicebench.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splicebench.Fixtures;
import org.splicebench.InputException;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.io.TextGridWriter;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

class TargetsTest {
  @TempDir Path folder;

  private static String phones(Target target) {
    return target.slots().stream()
        .filter(slot -> slot.half() == Half.FIRST)
        .map(slot -> slot.phone().shown())
        .collect(Collectors.joining(" "));
  }

  private static Target target(String typed) {
    return Fixtures.voice().target(Prompt.parse(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Cats, 2 fish!          ; _ K AE T S _ T UW F IH SH _
      ... Go.  Go,, ...      ; _ G OW _ G OW _
      go /B AA/, cats        ; _ G OW B AA _ K AE T S _
          /hh ax l ow1 _ G OW/   ; _ HH AH L OW _ G OW _
      /həˈloʊ | tʃiz/        ; _ HH AH L OW CH IY Z _
      """)
  void readsTextAndPhones(String typed, String phones) {
    assertThat(phones(target(typed))).isEqualTo(phones);
    assertThat(target(typed).notices()).isEmpty();
  }

  @Test
  void aMissingPhoneIsReplacedWithANotice() {
    assertThat(phones(target("/B EY ZH/"))).isIn("_ B EY SH _", "_ B EY Z _");
    assertThat(target("/B EY ZH/").notices()).singleElement().asString().contains("no ZH");
  }

  @Test
  void whatCannotBeSaidIsNamed() {
    assertThatThrownBy(() -> target("hello мир"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("мир");
    assertThatThrownBy(() -> target("/HH QQ/")).hasMessageContainingAll("QQ", "AA AE");
    assertThatThrownBy(() -> target("?!")).hasMessageContaining("nothing to say");
    assertThatThrownBy(() -> target("like:nothing")).hasMessageContaining("no recording named");
  }

  @Test
  void prosodyLengthensTheEndAndRaisesAQuestion() {
    Function<String, List<HalfPhone>> vowels =
        text ->
            target(text).slots().stream()
                .filter(slot -> slot.phone().symbol().equals("AE") && slot.half() == Half.SECOND)
                .toList();
    List<HalfPhone> statement = vowels.apply("cat cat cat cat.");
    assertThat(statement.get(3).seconds()).isGreaterThan(statement.get(1).seconds());
    assertThat(statement.get(3).f0Hz()).isLessThan(statement.get(0).f0Hz()).isGreaterThan(120);
    assertThat(vowels.apply("cat cat cat cat?").get(3).f0Hz())
        .isGreaterThan(statement.get(3).f0Hz() + 20);
  }

  /** Constructed: a recording of the sample voice, labelled as if it were another language. */
  private Corpus foreignCorpus() throws IOException {
    Files.copy(Fixtures.SAMPLE_VOICE.resolve("added.flac"), folder.resolve("x.flac"));
    double end = Fixtures.recording("added").seconds();
    TextGridWriter.write(
        folder.resolve("x.TextGrid"),
        new Annotation(
            List.of(
                Tier.ofIntervals("mots", List.of(new Interval(0, end, "Été"))),
                Tier.ofIntervals(
                    "phonemes",
                    List.of(
                        new Interval(0, 0.2, "ɛ"),
                        new Interval(0.2, 0.3, "t"),
                        new Interval(0.3, end, "e"))))),
        end);
    return Fixtures.index(folder);
  }

  @Test
  void otherLanguagesUseTheWordTierAndADictionary() throws IOException {
    Corpus corpus = foreignCorpus();
    assertThat(corpus.english()).isFalse();
    Target target =
        new Targets(corpus, Map.of("thé", List.of("t", "e"))).of(Prompt.text("The\u0301, été"));
    assertThat(phones(target)).isEqualTo("t e ɛ t e");
    assertThat(target.notices()).singleElement().asString().contains("no labelled pauses");
    assertThatThrownBy(() -> new Targets(corpus, Map.of()).of(Prompt.text("été thé")))
        .hasMessageContainingAll("thé", "dictionary");
  }

  @Test
  void aRecordingInAnotherNotationGivesItsPhonesAndDurations() throws IOException {
    foreignCorpus();
    Target target = Fixtures.voice().target(Prompt.like(folder.resolve("x.flac")));
    assertThat(phones(target)).isEqualTo("EH T EY");
    assertThat(target.slots().get(2).seconds()).isCloseTo(0.05, within(1e-9));
  }

  @Test
  void theDictionaryOutranksTheCorpus() {
    Targets targets =
        new Targets(Fixtures.voice().corpus(), Map.of("please", List.of("B", "IY1", "Z")));
    assertThat(phones(targets.of(Prompt.text("Please")))).isEqualTo("_ B IY Z _");
  }
}
