package org.splicebench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.InputException;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;

class LabelFormatsTest {
  static final String ELAN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <ANNOTATION_DOCUMENT><HEADER TIME_UNITS="milliseconds">
      <MEDIA_DESCRIPTOR MEDIA_URL="file:///v.mp4" MIME_TYPE="video/mp4" TIME_ORIGIN="9000"/>
      <MEDIA_DESCRIPTOR MEDIA_URL="file:///a.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="2000"/></HEADER>
      <TIME_ORDER><TIME_SLOT TIME_SLOT_ID="t1" TIME_VALUE="500"/><TIME_SLOT TIME_SLOT_ID="t2"/>
      <TIME_SLOT TIME_SLOT_ID="t3" TIME_VALUE="1500"/></TIME_ORDER>
      <TIER TIER_ID="parts">
      <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="b2" ANNOTATION_REF="a2" PREVIOUS_ANNOTATION="b1"><ANNOTATION_VALUE>y</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
      <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="b1" ANNOTATION_REF="a2"><ANNOTATION_VALUE>x</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
      </TIER><TIER TIER_ID="words">
      <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="t1" TIME_SLOT_REF2="t2"><ANNOTATION_VALUE>e&#x301;&lt;</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
      <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a2" TIME_SLOT_REF1="t2" TIME_SLOT_REF2="t3"><ANNOTATION_VALUE>xy</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
      </TIER></ANNOTATION_DOCUMENT>
      """;
  static final String MLF =
      """
      #!MLF!#
      "*/one.rec"
      0 2500000 h -10.5 HI -3.25
      2500000 5000000 \\303\\251 -20.5
      5000000 7500000 sp -1.0
      .
      "/data/s2/two.lab"
      sil
      a
      .
      """;
  static final String STATES =
      "0 1000000 x^x-sil+a=x@1/A:0-1+2[2]\n1000000 2500000 x^x-sil+a=x@1/A:0-1+2[3]\n2500000 5000000 x^sil-a+x=x@1/A:0-1+2[2]\n";
  static final String AUDACITY = "0,25\t1,5\tlong one\n\\\t100,0\t4000,0\n0\t0,5\tfirst\n2\t3\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<Labels> all(String name, String text) throws IOException {
    return LabelFiles.readAll(
        Files.writeString(folder.resolve(name), text), () -> 20_000, warnings::add);
  }

  private List<Tier> tiers(String name, String text) throws IOException {
    return all(name, text).get(0).annotation().tiers();
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "chronological", "long"})
  void readsEachFormThatPraatWrites(String form) {
    assertThat(LabelFiles.read(SoundFormatsTest.FILES.resolve(form + ".TextGrid")))
        .isEqualTo(LabelFilesTest.EXPECTED);
  }

  @Test
  void itemsPastTheDeclaredCountAreLeftOutWithAWarning() throws IOException {
    List<Tier> tiers =
        tiers(
            "a.TextGrid",
            LabelFilesTest.SHORT.replace("0 1.5 2", "0 1.5 1") + "0.9 \"L\"\n1.1 \"H\"\n");
    assertThat(tiers).extracting(tier -> tier.items().size()).containsExactly(1, 1);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(1)).contains("a.TextGrid", "tier 2 declares 1 items, but holds 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.lab|0 2500000 sil;  2500000 5000000 a",
        "a.lab|0 0.25 sil;0.25 0.5 a",
        "a.lab|0\t2500000\tsil;2500000\t5000000\ta",
        "a.lab|0.0 2.5e6 sil;2.5e6 5e6 a",
        "A.PHN|0 5000 sil;5000 10000 a",
        "a.phn|0 2500000 sil;2500000 5000000 a",
        "a.lab|0 2500000 x-sil+a;2500000 5000000 sil-a",
        "a.rec|0 1000000 s2 -1.5 sil -3.0;1000000 2500000 s3 -1.5;2500000 5000000 s2 -1.5 a -2.0",
        "a.txt|0 0.25 sil;0.25 0.5 a"
      })
  void htkAndTimitTimesBecomeSeconds(String name, String lines) throws IOException {
    assertThat(tiers(name, lines.replace(';', '\r')))
        .containsExactly(
            Tier.ofIntervals(
                "phones", List.of(new Interval(0, 0.25, "sil"), new Interval(0.25, 0.5, "a"))));
  }

  @Test
  void statesJoinIntoPhonesAndHyphensAloneAreNoContext() throws IOException {
    assertThat(tiers("a.lab", STATES).get(0).items())
        .containsExactly(new Interval(0, 0.25, "sil"), new Interval(0.25, 0.5, "a"));
    assertThat(tiers("a.phn", "0 100 ax-h\n100 200 r\\\n").get(0).items())
        .extracting(Interval::label)
        .containsExactly("ax-h", "r\\");
  }

  @Test
  void aMasterFileHoldsManyUtterancesWithWords() throws IOException {
    List<Labels> all = all("all.mlf", MLF);
    assertThat(all).extracting(Labels::name).containsExactly("one", "/data/s2/two");
    assertThat(all.get(0).annotation().phones().orElseThrow().items())
        .extracting(Interval::label)
        .containsExactly("h", "é", "sp");
    assertThat(all.get(0).annotation().words().orElseThrow().items())
        .containsExactly(new Interval(0, 0.5, "HI"));
    assertThat(all.get(1).transcript()).containsExactly("sil", "a");
  }

  @Test
  void audacityHasCommasFrequencyRowsAndOverlaps() throws IOException {
    assertThat(tiers("a.txt", AUDACITY).get(0).items())
        .containsExactly(
            new Interval(0, 0.5, "first"),
            new Interval(0.25, 1.5, "long one"),
            new Interval(2, 3, ""));
  }

  @Test
  void elanTimesFollowTheSoundsOriginAndDivideEvenly() throws IOException {
    assertThat(tiers("a.eaf", ELAN))
        .containsExactly(
            Tier.ofIntervals(
                "parts", List.of(new Interval(3, 3.25, "x"), new Interval(3.25, 3.5, "y"))),
            Tier.ofIntervals(
                "words", List.of(new Interval(2.5, 3, "é<"), new Interval(3, 3.5, "xy"))));
  }

  @Test
  void xmlLoadsNoEntityAndNestsOnlySoDeep() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String external =
        ELAN.replace(
                "<ANNOTATION_DOCUMENT>",
                "<!DOCTYPE d [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><ANNOTATION_DOCUMENT>")
            .replace(">xy<", ">&e;<");
    assertThatThrownBy(() -> all("a.eaf", external))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 2", "document type");
    assertThatThrownBy(
            () ->
                all(
                    "a.eaf",
                    ELAN.replace(
                        "<TIME_ORDER>", "<a>".repeat(200) + "</a>".repeat(200) + "<TIME_ORDER>")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 5");
    assertThatThrownBy(
            () -> all("a.eaf", ELAN.replace("ANNOTATION_REF=\"a2\">", "ANNOTATION_REF=\"b1\">")))
        .hasMessageContainingAll("line 9", "refers to no time");
  }

  @Test
  void labelsWithNoTimesAreTranscripts() throws IOException {
    assertThat(all("a.lab", "x^x-pau+d=aw@x\nx^pau-d+aw=n@1\n").get(0).transcript())
        .containsExactly("pau", "d");
    assertThat(all("a.lab", "#\na\n#\n").get(0).transcript()).containsExactly("#", "a", "#");
    assertThat(all("a.txt", "1 2 3, go!\n").get(0).transcript()).containsExactly("1 2 3, go!");
    assertThat(all("txt.done.data", "( a1 \"Say \\\"no\\\".\" )\n").get(0))
        .extracting(Labels::name, Labels::transcript)
        .containsExactly("a1", List.of("Say \"no\"."));
    assertThatThrownBy(() -> all("a.lab", "0 100000 a\nb\n")).hasMessageContaining("line 2");
  }

  @Test
  void textInAnotherCodePageIsNotMisreadSilently() throws IOException {
    LabelFiles.readAll(
        Files.writeString(folder.resolve("a.txt"), "привет", Charset.forName("windows-1251")),
        () -> 1,
        warnings::add);
    assertThat(warnings).singleElement().asString().contains("another script");
  }

  @Test
  void writingLosesNoLabelThatPraatHasNoPlaceFor() {
    Path file = folder.resolve("a.TextGrid");
    TextGridWriter.write(
        file,
        new Annotation(
            List.of(
                Tier.ofIntervals(
                    "t",
                    List.of(
                        new Interval(0, 1.0004, "a"),
                        new Interval(0.5, 2.5, "over"),
                        new Interval(1, 2, "b"),
                        new Interval(1.5, 1.5, "point"))))),
        2);
    assertThat(LabelFiles.read(file).tiers())
        .containsExactly(
            Tier.ofIntervals(
                "t",
                List.of(
                    new Interval(0, 1.0004, "a"),
                    new Interval(1.0004, 2, "b"),
                    new Interval(2, 2.5, ""))),
            Tier.ofIntervals(
                "t (2)", List.of(new Interval(0, 0.5, ""), new Interval(0.5, 2.5, "over"))),
            new Tier("t (points)", true, List.of(new Interval(1.5, 1.5, "point"))));
  }
}
