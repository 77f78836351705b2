package org.splicebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splicebench.app.Samples.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.api.Session;
import org.splicebench.app.Samples;
import org.splicebench.app.store.Saved;
import org.splicebench.app.store.SessionFile;
import org.splicebench.app.store.ViewState;
import org.splicebench.corpus.JoinRef;
import org.splicebench.corpus.UnitRef;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.Pcm;
import org.splicebench.io.WavWriter;
import org.splicebench.joins.Verdict;
import org.splicebench.joins.VerdictFile;
import org.splicebench.label.Tier;
import org.splicebench.prompt.Prompt;
import org.splicebench.signal.Audio;
import org.splicebench.take.Take;

class CommandLineTest {
  @TempDir Path folder;

  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  @Test
  void infoDescribesSoundAndLabels() throws IOException {
    // As soxi and sox stat report them.
    JsonNode sound = json(run("info", Samples.VOICE.resolve("added.flac")).out());
    assertThat(
            List.of(
                sound.get("rate").asInt(),
                sound.get("channels").asInt(),
                sound.get("frames").asInt()))
        .containsExactly(16_000, 1, 11_570);
    assertThat(sound.get("peak").asDouble()).isCloseTo(0.688263, within(1e-6));
    JsonNode words =
        json(run("info", Samples.VOICE.resolve("agent-incorrect.TextGrid")).out()).at("/tiers/0");
    assertThat(words.get("name").asText()).isEqualTo("words");
    assertThat(words.at("/items/1"))
        .isEqualTo(json("{\"start\": 0.638, \"end\": 1.548, \"label\": \"incorrect\"}"));
  }

  @ParameterizedTest
  @CsvSource({
    "f0,2,0.005",
    "marks,3,0.008",
    "power,2,0.008",
    "lsf,17,0.008",
    "mfcc,19,0.008",
    "formants,6,0.01"
  })
  void analyzeWritesARowAFrame(String feature, int columns, double step) throws IOException {
    float[] sawtooth = new float[44_100];
    for (int i = 0; i < sawtooth.length; i++) {
      sawtooth[i] = (float) (0.5 - i * 125.0 / 44_100 % 1);
    }
    WavWriter.write(folder.resolve("saw.wav"), new Audio(sawtooth, 44_100), 16);
    assertThat(
            run(
                    "analyze",
                    folder.resolve("saw.wav"),
                    "--feature",
                    feature,
                    "--out",
                    folder.resolve("a.csv"))
                .status())
        .isZero();
    List<String[]> rows =
        Files.readAllLines(folder.resolve("a.csv")).stream().map(line -> line.split(",")).toList();
    assertThat(rows).allMatch(row -> row.length == columns);
    assertThat(rows.get(0)[0]).isEqualTo("time");
    assertThat(Double.parseDouble(rows.get(60)[0]) - Double.parseDouble(rows.get(50)[0]))
        .isCloseTo(10 * step, within(2e-4));
    if (rows.get(0)[1].equals("f0")) {
      assertThat(Double.parseDouble(rows.get(50)[1])).isCloseTo(125, within(0.5));
    }
  }

  @Test
  void indexListsWhatItSkipsAndReusesTheCache() throws IOException {
    Files.writeString(Samples.digits(folder).resolve("digits_3.flac"), "broken");
    Samples.Result first = run("index", folder);
    assertThat(first.status()).isZero();
    assertThat(first.err()).contains("digits_3.flac", "does not begin as WAV");
    assertThat(json(first.out()).get("analysed").asInt()).isEqualTo(9);
    assertThat(json(run("index", folder).out()).get("analysed").asInt()).isZero();
  }

  @Test
  void sayWritesSoundLabelsAndAReportThatAgree() throws IOException {
    assertThat(
            run(
                    "say",
                    "--text",
                    "Nine, fox",
                    "--corpus",
                    Samples.digits(folder.resolve("voice")),
                    "--cost",
                    "power=0",
                    "--cost",
                    "lsf=2",
                    "--smoothing",
                    "none",
                    "--out",
                    folder.resolve("a.wav"))
                .status())
        .isZero();
    JsonNode report = json(Files.readString(folder.resolve("a.json")));
    ByteArrayOutputStream rebuilt = new ByteArrayOutputStream();
    for (JsonNode unit : report.get("units")) {
      rebuilt.writeBytes(
          Pcm.encode(
              Samples.sound(Samples.VOICE.resolve(unit.get("recording").asText() + ".flac"))
                  .between(unit.get("start").asDouble(), unit.get("end").asDouble()),
              16));
    }
    assertThat(Pcm.encode(Samples.sound(folder.resolve("a.wav")), 16))
        .isEqualTo(rebuilt.toByteArray());
    assertThat(report.get("joins"))
        .hasSize(report.get("units").size() - 1)
        .allSatisfy(
            join -> {
              assertThat(join.get("costs").fieldNames())
                  .toIterable()
                  .containsExactly("f0", "edge", "mfcc", "lsf");
              assertThat(join.get("costs").valueStream().mapToDouble(JsonNode::asDouble).sum())
                  .isCloseTo(join.get("cost").asDouble(), within(1e-9));
              assertThat(join.get("cost").asDouble() == 0)
                  .isEqualTo(join.get("natural").asBoolean());
            });
    assertThat(LabelFiles.read(folder.resolve("a.TextGrid")).tiers())
        .extracting(Tier::name)
        .containsExactly("words", "phones", "units");
  }

  @Test
  void pcaOptionsReachTheCosts() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    List<Double> costs = new ArrayList<>();
    for (String options :
        List.of("", "--pca all", "--pca 2", "--pca 2 --whiten", "--mahalanobis")) {
      run(
          (Object[])
              ("say --text fine --cost lsf-d1=1 --cost mfcc-d2=0.5 --corpus "
                      + voice
                      + " --out "
                      + folder
                      + " "
                      + options)
                  .split(" "));
      costs.add(json(Files.readString(folder.resolve("take.json"))).get("cost").asDouble());
    }
    assertThat(costs.get(1)).isCloseTo(costs.get(0), within(1e-9));
    assertThat(costs.get(2)).isLessThan(costs.get(0));
    assertThat(costs.subList(1, 5)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "score,label\n0.9,1\n0.5,1\n0.5,0\n0.1,0\n",
        "My study\r\nLabel;Score;note\r\n1;0,9;\r\n1;0,5;\r\n\r\n0;0,5;x\r\n0;0,1;\r\n"
      })
  void rocCountsATieAsHalf(String csv) throws IOException {
    // Of the four pairs of an audible and a clean join, three are won and one is tied.
    assertThat(
            json(run("stats", "roc", Files.writeString(folder.resolve("a.csv"), csv)).out())
                .get("auc")
                .asDouble())
        .isEqualTo(3.5 / 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,1|0 with 0", "NaN,0|line 3", "1,2|1 (audible) or 0", "0,5,0|more cells"})
  void rocRefusesWhatItCannotScore(String row, String reason) throws IOException {
    Samples.Result result =
        run("stats", "roc", Files.writeString(folder.resolve("a.csv"), "score,label\n2,1\n" + row));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("a.csv", reason);
  }

  @Test
  void evaluateDynamicsScoresVerdictsOrSaysHowManyItNeeds() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    // Constructed: "clean" joins are cut and rejoined in place, so every measure separates them.
    List<Verdict> verdicts =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    new Verdict(
                        new JoinRef(
                            new UnitRef("digits_" + i / 2, 0.3),
                            new UnitRef("digits_" + (i / 2 + i % 2), 0.3)),
                        i % 2 == 1))
            .toList();
    Path file = folder.resolve("v.csv");
    VerdictFile.write(file, verdicts);
    String report = run("evaluate", "dynamics", "--corpus", voice, "--verdicts", file).out();
    assertThat(report)
        .containsPattern("LSF dx/dt +1.000 +1.000 +1.000 +0.708")
        .contains("6 audible and 6 clean", "4 more audible and 4 more clean")
        .doesNotContain("NaN");
    VerdictFile.write(file, verdicts.stream().filter(Verdict::audible).toList());
    assertThat(run("evaluate", "dynamics", "--corpus", voice, "--verdicts", file).err())
        .contains("5 more clean");
  }

  @Test
  void fusionOptionsReachTheReportAndTheExperimentRuns() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    Path nine = voice.resolve("digits_9.flac");
    assertThat(
            run(
                    "say",
                    "--like",
                    nine,
                    "--corpus",
                    voice,
                    "--hold-out",
                    "--one-per-diphone",
                    "--impose",
                    "--smoothing",
                    "fusion",
                    "--out",
                    folder)
                .status())
        .isZero();
    JsonNode report = json(Files.readString(folder.resolve("digits_9.json")));
    assertThat(report.findValuesAsText("recording")).doesNotContain("digits_9");
    run(
        "say",
        "--text",
        "fine",
        "--corpus",
        voice,
        "--one-per-diphone",
        "--smoothing",
        "fusion",
        "--out",
        folder);
    assertThat(json(Files.readString(folder.resolve("take.json"))).findValuesAsText("smoothing"))
        .contains("fusion");
    assertThat(Samples.sound(folder.resolve("digits_9.wav")).length())
        .isEqualTo(Samples.sound(nine).length());
    assertThat(run("evaluate", "fusion", "--corpus", voice).out())
        .contains("5 held-out sentences", "full selection", "-12 %", "SNR")
        .doesNotContain("NaN");
  }

  @Test
  void aScriptGoesOnPastABadLineAndStaysInItsFolder() throws IOException {
    Path script =
        Files.writeString(folder.resolve("s.tsv"), "../up\tone\nbad\tмир\nphones\t/T UW/\n");
    Samples.Result result =
        run(
            "say",
            "--script",
            script,
            "--corpus",
            Samples.digits(folder.resolve("voice")),
            "--out",
            folder.resolve("out"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("bad: ", "мир");
    assertThat(folder.resolve("out").toFile().list((parent, name) -> name.endsWith(".wav")))
        .containsExactlyInAnyOrder("_._up.wav", "phones.wav");
  }

  @Test
  void likeGivesRecordingsBackAndNeverOverwritesThem() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    assertThat(
            run("say", "--like", voice, "--corpus", voice, "--out", folder.resolve("out"))
                .out()
                .lines())
        .hasSize(10);
    assertThat(Samples.sound(folder.resolve("out/digits_7.wav")).samples())
        .isEqualTo(Samples.sound(voice.resolve("digits_7.flac")).samples());
    Samples.Result onto = run("say", "--like", voice, "--corpus", voice, "--out", voice);
    assertThat(onto.status()).isEqualTo(1);
    assertThat(onto.err()).contains("not overwritten");
    assertThat(voice.resolve("digits_7.TextGrid"))
        .hasSameBinaryContentAs(Samples.VOICE.resolve("digits_7.TextGrid"));
  }

  @Test
  void renderGivesWhatSayGivesAndExplainsAMovedVoice() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    Take take = Take.of("A", Prompt.text("Seven foxes"));
    Path file = folder.resolve("s.splice");
    SessionFile.write(
        file,
        new Saved(
            Session.of(Optional.of(voice), take).adding(take.withSmoothing("none")),
            ViewState.INITIAL,
            Optional.empty()));
    assertThat(run("render", file, "--out", folder.resolve("out")).status()).isZero();
    run(
        "say",
        "--text",
        "Seven foxes",
        "--corpus",
        voice,
        "--smoothing",
        "none",
        "--out",
        folder.resolve("said.wav"));
    assertThat(folder.resolve("out/A-2.wav")).hasSameBinaryContentAs(folder.resolve("said.wav"));
    Path moved = Files.move(voice, folder.resolve("moved"));
    assertThat(run("render", file, "--out", folder).err()).contains("no longer at", "--corpus");
    assertThat(run("render", file, "--corpus", moved, "--out", folder).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 | sya                                        | neither a command nor a file
      2 | say --out x.wav                            | --text
      2 | say --text a --phones b --out x.wav        | mutually exclusive
      2 | say --text a --cost pitch=1 --out x.wav    | Choose among: f0
      2 | say --text a --cost f0=-1 --out x.wav      | between 0 and
      2 | say --text a --cost f0=NaN --out x.wav     | not a number
      2 | say --text a --smoothing soft --out x.wav  | none, crossfade
      2 | say --text a --pca 0 --out x.wav           | --pca takes
          2 | say --text a --fit-periods 3 --out x.wav   | more periods
          2 | say --text a --d1 -1 --out x.wav           | Fusion needs
          2 | stats                                      | roc
          1 | stats roc pom.xml                          | columns score, label
          2 | analyze a.wav --feature jitter --out x.csv | --feature
      1 | info missing.wav                           | missing.wav: cannot read it
      1 | info pom.xml                               | pom.xml: line 1
      1 | index missing                              | no such folder
      1 | render pom.xml --out x                     | not valid JSON
      1 | missing.splice                             | no such file
      """)
  void mistakesGetAStatusAndAReason(int status, String line, String reason) {
    Samples.Result result = run((Object[]) line.split(" "));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(reason).doesNotContain("Exception");
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"info", "analyze", "index", "say", "render", "stats", "evaluate"})
  void everyCommandHasHelp(String command) {
    Samples.Result result = run(command, "--help");
    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("Usage: splicebench " + command);
  }

  @Test
  void labelsOfAnotherFormatBecomeATextGridThatIsNotReplacedUnasked() throws IOException {
    Path labels = Files.writeString(folder.resolve("a.phn"), "0 4000 h#\n4000 8000 aa\n");
    WavWriter.write(folder.resolve("A.WAV"), new Audio(new float[8000], 8000), 16);
    assertThat(run("textgrids", labels, "--out", folder).status()).isZero();
    assertThat(json(run("info", folder.resolve("a.TextGrid")).out()).at("/tiers/0/items/1"))
        .hasToString("{\"start\":0.5,\"end\":1.0,\"label\":\"aa\"}");
    assertThat(run("textgrids", labels, "--out", folder).err()).contains("--replace");
    assertThat(
            json(run("info", Files.writeString(folder.resolve("b.lab"), "sil\naa\n")).out())
                .at("/transcripts/0/lines"))
        .hasToString("[\"sil\",\"aa\"]");
  }
}
