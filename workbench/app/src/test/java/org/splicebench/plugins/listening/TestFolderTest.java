package org.splicebench.plugins.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.InputException;
import org.splicebench.Progress;
import org.splicebench.app.Samples;
import org.splicebench.signal.Audio;
import org.splicebench.stats.Estimate;

class TestFolderTest {
  private static final Path KEPT = Path.of("src/test/resources/listening");
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
  @TempDir Path folder;

  private TestFolder build(Design design, int subset) {
    List<Stimulus> stimuli =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    new Stimulus(
                        "item " + i / 2, i % 2 == 0 ? "secret" : MARKUP, "", Optional.empty()))
            .toList();
    Audio word = Samples.sound(Samples.VOICE.resolve("digits_5.flac"));
    return TestFolder.create(
        folder.resolve(design.name()),
        new ListeningTest("constructed", MARKUP, design, stimuli, 2, subset),
        IntStream.range(0, 12).mapToObj(i -> word.scaled(i % 2 == 0 ? 1 : 0.25)).toList(),
        Progress.NONE);
  }

  @Test
  void formatOneOpensAndASwappedPairIsTurnedBack() {
    TestFolder kept = TestFolder.open(KEPT.resolve("test.json"));
    Results results =
        new Results(Design.CMOS, Response.of(kept.test(), kept.sittings(warning -> {})));
    // Fusion was heard as B and called better by 2; then plain was B, and worse by 1.
    assertThat(results.groups())
        .extracting(line -> line.name() + " " + line.estimate().value())
        .containsExactly("plain against fusion -1.5");
  }

  @Test
  void answersImportOnceAndOnlyIntoTheirOwnTestAndFolder() throws IOException {
    TestFolder test = build(Design.CMOS, 0);
    Path answers = KEPT.resolve("answers/0123abcd.json");
    assertThat(List.of(test.add(answers), test.add(answers))).containsExactly(2, 0);
    String text = Files.readString(answers);
    for (String bad :
        List.of(
            text.replace("0123abcd", "../../x"),
            text.replace("\"test\": \"constructed\"", "\"test\": \"other\""),
            text.replace("\"choice\": 5", "\"choice\": 7"),
            text.replace("\"trial\": 1", "\"trial\": 6"))) {
      Path file = Files.writeString(folder.resolve("bad.json"), bad);
      assertThatThrownBy(() -> test.add(file)).isInstanceOf(InputException.class);
    }
    assertThat(test.sittings(warning -> {}))
        .singleElement()
        .extracting(one -> one.answers().size())
        .isEqualTo(2);
  }

  @Test
  void eachListenerGetsAnOrderAndASubsetOfTheirOwnAtOneLoudness() {
    TestFolder test = build(Design.ABX, 4);
    List<List<ListeningTest.Turn>> all =
        IntStream.range(0, 40).mapToObj(i -> test.test().turns("sitting " + i)).toList();
    assertThat(all)
        .allSatisfy(
            turns ->
                assertThat(turns.subList(2, turns.size()))
                    .noneMatch(ListeningTest.Turn::practice)
                    .extracting(ListeningTest.Turn::trial)
                    .hasSize(4)
                    .doesNotHaveDuplicates());
    assertThat(all.stream().map(turns -> turns.get(2).trial()).distinct()).hasSize(6);
    assertThat(
            all.stream().map(turns -> turns.get(2).swapped() + " " + turns.get(2).x()).distinct())
        .hasSize(4);
    assertThat(Samples.sound(test.sound(0)).peak())
        .isEqualTo(Samples.sound(test.sound(1)).peak(), within(1e-3f));
  }

  @Test
  void thePageHoldsNoMarkupOfTheUsersAndNamesNoCondition() {
    TestPage.write(build(Design.MOS, 0), folder.resolve("page.html"));
    assertThat(folder.resolve("page.html"))
        .content()
        .contains("\\u003c/script>\\u003cimg")
        .doesNotContain("<img", "secret", "innerHTML", "http:", "https:");
  }

  @Test
  void ratingsAreComparedWithinListenerAndItem() {
    ListeningTest test = build(Design.MOS, 0).test();
    Results results =
        new Results(
            Design.MOS,
            Response.of(
                test,
                List.of(
                    Sitting.of("constructed")
                        .with(
                            IntStream.range(0, 11)
                                .mapToObj(
                                    i ->
                                        new Sitting.Answer(
                                            i, false, 0, i / 4 + (i % 2 == 0 ? 2 : 0), ""))
                                .toList()))));
    assertThat(results.differences())
        .singleElement()
        .satisfies(
            line -> {
              assertThat(line.estimate())
                  .extracting(Estimate::count, Estimate::value)
                  .containsExactly(5, 2.0);
              assertThat(line.wilcoxon()).isEqualTo(2 / 32.0);
            });
  }

  @Test
  void theFirstSubfolderIsTheConditionAndAbAnswersHaveTwoCategories() throws IOException {
    for (String system : List.of("a", "b", "c")) {
      Samples.copy(folder.resolve(system + "/wav"), "digits_1.flac");
    }
    ListeningTest test =
        new ListeningTest(
            "",
            "",
            Design.PREFERENCE,
            Sources.files(folder, Progress.NONE).stream().map(Stimulus.Sounded::stimulus).toList(),
            0,
            0);
    assertThat(test.stimuli()).extracting(Stimulus::condition).containsExactly("a", "b", "c");
    Random random = new Random(1);
    List<Sitting> guessers =
        IntStream.range(0, 200)
            .mapToObj(
                n ->
                    Sitting.of("constructed " + n)
                        .with(
                            IntStream.range(0, 3)
                                .mapToObj(
                                    trial ->
                                        new Sitting.Answer(trial, false, 0, random.nextInt(2), ""))
                                .toList()))
            .toList();
    assertThat(
            new Results(Design.PREFERENCE, Response.of(test, guessers))
                .agreement(Response::category)
                .kappa())
        .isEqualTo(0, within(0.05));
  }
}
