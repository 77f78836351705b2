package org.splicebench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

class LabelFilesTest {
  static final String SHORT =
      """
      File type = "ooTextFile"
      Object class = "TextGrid"

      -0
      1.5e0 ! a comment with 3 numbers
      <exists>
      2
      "IntervalTier"
      "phones"
      0 1.5 2
      0 0.25 "é"
      0.25 1.5 "say ""a""
      again"
      "TextTier"
      "tones"
      0 1.5 1
      0.7 "H*"
      """;
  static final Annotation EXPECTED =
      new Annotation(
          List.of(
              Tier.ofIntervals(
                  "phones",
                  List.of(new Interval(0, 0.25, "é"), new Interval(0.25, 1.5, "say \"a\"\nagain"))),
              new Tier("tones", true, List.of(new Interval(0.7, 0.7, "H*")))));

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void readsAShortTextGridInAnyEncoding(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.txt"), SHORT.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(LabelFiles.read(file)).isEqualTo(EXPECTED);
  }

  @Test
  void utf8WithAStrayByteIsNotTakenForLatin1() throws IOException {
    byte[] bytes = SHORT.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 3] = (byte) 0xE9;
    assertThatThrownBy(() -> LabelFiles.read(Files.write(folder.resolve("a"), bytes)))
        .hasMessageContainingAll("line 17", "UTF-8");
  }

  @Test
  void readsTheLongFormThatItWrites() {
    TextGridWriter.write(folder.resolve("a.TextGrid"), EXPECTED, 1.5);
    assertThat(LabelFiles.read(folder.resolve("a.TextGrid"))).isEqualTo(EXPECTED);
    assertThat(TextFile.read(folder.resolve("a.TextGrid")))
        .contains("        intervals [2]:\n            xmin = 0.25\n");
  }

  @Test
  void writtenTiersHaveNoGaps() {
    TextGridWriter.write(
        folder.resolve("a.TextGrid"),
        new Annotation(List.of(Tier.ofIntervals("t", List.of(new Interval(1, 2, "x"))))),
        3);
    assertThat(LabelFiles.read(folder.resolve("a.TextGrid")).tiers().get(0).items())
        .containsExactly(new Interval(0, 1, ""), new Interval(1, 2, "x"), new Interval(2, 3, ""));
  }

  @Test
  void xlabelTimesAreEnds() throws IOException {
    Path file =
        file(
            "a.lab",
            "signal a\nseparator ;\nnfields 1\n#\n  0.1 125 pau\n\n0.35\t121\tshe ; id 1 ;\n0.4 26\n");
    assertThat(LabelFiles.read(file).tiers())
        .containsExactly(
            Tier.ofIntervals(
                "phones",
                List.of(
                    new Interval(0, 0.1, "pau"),
                    new Interval(0.1, 0.35, "she"),
                    new Interval(0.35, 0.4, ""))));
  }

  @Test
  void faultsNameTheFileAndTheLine() {
    assertThatThrownBy(() -> LabelFiles.read(file("a.TextGrid", SHORT.replace("0 0.25", "0 0,25"))))
        .hasMessageContainingAll("a.TextGrid", "line 11", "0,25");
    assertThatThrownBy(
            () -> LabelFiles.read(file("b.TextGrid", SHORT.substring(0, SHORT.indexOf("0.7")))))
        .hasMessageContaining("the file ends");
    assertThatThrownBy(() -> LabelFiles.read(file("c.lab", "#\n0.2 1 a\n0.1 1 b\n")))
        .hasMessageContainingAll("c.lab", "line 3");
    assertThatThrownBy(() -> LabelFiles.read(file("d.TextGrid", "hello")))
        .hasMessageContaining("does not begin as a TextGrid");
  }

  @Test
  void readsCmuAndMfaDictionaries() throws IOException {
    assertThat(
            DictionaryFile.read(
                file(
                    "cmu",
                    ";;; comment\nREAD  R IY1 D\nREAD(2)  R EH1 D\naalborg AO1 L # place\n")))
        .containsOnly(
            entry("read", List.of("R", "IY1", "D")), entry("aalborg", List.of("AO1", "L")));
    assertThat(
            DictionaryFile.read(
                file(
                    "mfa",
                    "été\t0.2\t0.1\t1.0\t1.0\tɛ t e\nété\t0.99\t0.1\t1.0\t1.0\te t e\nœufs\t2\n")))
        .containsOnly(entry("été", List.of("e", "t", "e")), entry("œufs", List.of("2")));
    assertThatThrownBy(() -> DictionaryFile.read(file("bad", "a AH\nlonely\n")))
        .hasMessageContainingAll("line 2", "lonely");
  }
}
