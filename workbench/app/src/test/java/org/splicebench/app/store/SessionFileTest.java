package org.splicebench.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splicebench.InputException;
import org.splicebench.analysis.FitOptions;
import org.splicebench.api.Bundled;
import org.splicebench.api.Focus;
import org.splicebench.api.Session;
import org.splicebench.corpus.ImportSettings;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.LabelEdits;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Inventory;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.cost.Weight;
import org.splicebench.joins.Verdict;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.prompt.Prompt;
import org.splicebench.render.CutOut;
import org.splicebench.repair.FusionSettings;
import org.splicebench.repair.JoinRepair;
import org.splicebench.repair.Repairs;
import org.splicebench.select.Choices;
import org.splicebench.select.MovedCuts;
import org.splicebench.select.Parasites;
import org.splicebench.take.Take;
import org.splicebench.take.TakeKind;
import org.splicebench.vocoder.Resynthesis;

class SessionFileTest {
  private static final Path FORMAT_1 =
      Path.of("src/test/resources/sessions/format-1.splice").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void opensFormat1Whole() {
    Saved saved = SessionFile.read(FORMAT_1);
    Session session = saved.session();
    JoinRef join = new JoinRef(new UnitRef("a", 0.25), new UnitRef("b", 1.5));
    assertThat(session.verdicts()).containsExactly(new Verdict(join, true, "L1"));
    assertThat(session.fusionCorpus()).contains(FORMAT_1.resolveSibling("fluent"));
    assertThat(session.corpus()).contains(FORMAT_1.resolveSibling("../voices/mine").normalize());
    assertThat(session.dictionary()).contains(FORMAT_1.resolveSibling("words.dict"));
    assertThat(session.reading())
        .isEqualTo(
            new ImportSettings(
                1, "s1", "MAU", "ORT", Set.of("sil", "<p:>"), Map.of("j", PhoneClass.VOWEL)));
    assertThat(session.labels().byKey())
        .containsOnly(
            entry(
                "s1/added",
                new Annotation(
                    List.of(
                        Tier.ofIntervals(
                            "MAU",
                            List.of(new Interval(0, 0.25, "ə"), new Interval(0.25, 1, "")))))),
            entry(
                LabelEdits.keyOf(FORMAT_1.resolveSibling("other/x.wav")),
                new Annotation(
                    List.of(new Tier("tones", true, List.of(new Interval(0.5, 0.5, "H*")))))));
    assertThat(session.take().name()).isEqualTo("B");
    assertThat(session.takes().get(0))
        .isEqualTo(
            new Take(
                "A",
                Prompt.text("Café <b>now</b>"),
                new CostSettings(
                    Map.of("f0", new Weight(2.5, true), "mfcc", new Weight(0.75, false)),
                    40,
                    new SpectralSettings(true, true, 5, true, new FitOptions(3, 7, 30, true)),
                    new Inventory(true, true)),
                new Choices(
                    Map.of(3, new UnitRef("s1/added", 0.125)),
                    List.of(new UnitRef("calling", 0.5)),
                    List.of(new MovedCuts(join, -2, 1)),
                    Parasites.CUT),
                "none",
                new Repairs(
                    true,
                    true,
                    new FusionSettings(30, 0.02, 3, 0.25, 80, 60, Resynthesis.Method.RESIDUAL_LPC),
                    List.of(
                        new JoinRepair(
                            join, Optional.of("fusion"), Optional.of(new UnitRef("c", 2)))),
                    List.of(new CutOut(2.5, 4))),
                new TakeKind(
                    "swap", Map.of("word", "2"), List.of(Bundled.path("voices/mandarin")), true)));
    assertThat(session.takes().subList(1, 4))
        .extracting(Take::prompt)
        .containsExactly(
            Prompt.phones("K AE T"),
            Prompt.parse("like:added"),
            Prompt.like(FORMAT_1.resolveSibling("other/x.wav")));
    assertThat(saved.view()).isEqualTo(new ViewState(0.25, 0.75, new Focus(0.3, 0.5, 4, 3), true));
  }

  @Test
  void savingKeepsEverythingIncludingAnAbsentPluginsSettings() throws IOException {
    Path copy = folder.resolve("deep/copy.splice");
    SessionFile.write(copy, SessionFile.read(FORMAT_1));
    assertThat(SessionFile.read(copy)).isEqualTo(SessionFile.read(FORMAT_1));
    assertThat(new ObjectMapper().readTree(copy.toFile()).at("/plugins/absent"))
        .hasToString("{\"depth\":[1,2.5,null],\"note\":\"kept\"}");
    assertThat(folder.resolve("deep").toFile().list()).containsExactly("copy.splice");
  }

  @Test
  void aSessionMovesTogetherWithItsVoice() throws IOException {
    SessionFile.write(
        folder.resolve("old/s.splice"),
        new Saved(
            Session.of(Optional.of(folder.resolve("old/voice")), Take.of("A", Prompt.text("a"))),
            ViewState.INITIAL,
            Optional.empty()));
    Files.move(folder.resolve("old"), folder.resolve("new"));
    assertThat(SessionFile.read(folder.resolve("new/s.splice")).session().corpus())
        .contains(folder.resolve("new/voice"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "format": 1   | "format": 2    | format 2, from a newer Splicebench
      "weight": 2.5 | "weight": "x"  | "takes[0].costs.f0.weight" should be a number
      "weight": 2.5 | "weight": -1   | "takes[0].costs.f0" is out of range
      "name": "B",  | ''             | "takes[1].name" is missing
      "current": 1, | "current": 1,, | line 6
      """)
  void faultsAreNamed(String good, String bad, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.splice"), Files.readString(FORMAT_1).replace(good, bad));
    assertThatThrownBy(() -> SessionFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.splice", message);
  }

  @Test
  void damageGivesASessionThatRoundTripsOrAClearError() throws IOException {
    List<String> damage =
        List.of(
            "null",
            "-1",
            "1e999",
            "99999999999",
            "\"\"",
            "[]",
            "{}",
            "true",
            "\"\\u0000\"",
            "[".repeat(2000),
            "0");
    String whole = Files.readString(FORMAT_1);
    List<MatchResult> values =
        Pattern.compile("(?<=[:\\[,] ?)(-?[\\d.]+|\"[^\"]*\"(?!:)|true|false)")
            .matcher(whole)
            .results()
            .toList();
    Random random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      MatchResult value = values.get(random.nextInt(values.size()));
      Path file =
          Files.writeString(
              folder.resolve("mutant"),
              new StringBuilder(whole)
                  .replace(value.start(), value.end(), damage.get(random.nextInt(damage.size()))));
      try {
        Saved read = SessionFile.read(file);
        if (trial % 8 == 0) {
          SessionFile.write(file, read);
          assertThat(SessionFile.read(file).session().labels()).isEqualTo(read.session().labels());
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("mutant");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 399);
  }

  @Test
  void exportedLabelsStayInTheirFolder() {
    assertThat(
            LabelExport.of(
                    Map.of(
                        "../../up",
                        Annotation.NONE,
                        "/root",
                        Annotation.NONE,
                        "s1/a",
                        Annotation.NONE),
                    folder)
                .files()
                .keySet())
        .hasSize(3)
        .contains(folder.resolve("s1/a.TextGrid"))
        .allMatch(file -> file.normalize().startsWith(folder));
  }
}
