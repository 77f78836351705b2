package org.splicebench.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.app.Samples;
import org.splicebench.io.LabelFiles;
import org.splicebench.label.Interval;

class AlignCommandTest {
  @TempDir Path folder;

  @Test
  void eachKindOfTranscriptIsAlignedAndNoLabelsAreReplaced() throws IOException {
    Path voice = Samples.digits(folder.resolve("voice"));
    for (int n = 1; n <= 4; n++) {
      Files.delete(voice.resolve("digits_" + n + ".TextGrid"));
    }
    Files.writeString(voice.resolve("digits_1.txt"), "Wunn.");
    Files.writeString(voice.resolve("digits_2.lab"), "T\nUW\n");
    Files.writeString(voice.resolve("txt.done.data"), "( digits_3 \"Three.\" )\n");
    byte[] mine = Files.readAllBytes(voice.resolve("digits_5.TextGrid"));

    Samples.Result result =
        Samples.run("align", voice, "--out", voice, "--save-model", folder.resolve("m.aligner"));
    assertThat(result.status()).isZero();
    assertThat(result.out().lines()).hasSize(3);
    assertThat(result.err()).contains("wunn", "digits_4.flac: it has no transcript", "6 kept");
    assertThat(LabelFiles.read(voice.resolve("digits_2.TextGrid")).phones().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("T", "UW");
    assertThat(LabelFiles.read(voice.resolve("digits_3.TextGrid")).words().orElseThrow().items())
        .extracting(Interval::label)
        .contains("three");

    assertThat(
            Samples.run(
                    "align",
                    voice,
                    "--out",
                    voice,
                    "--again",
                    "--model",
                    folder.resolve("m.aligner"))
                .err())
        .contains("never replaced");
    assertThat(voice.resolve("digits_5.TextGrid")).hasBinaryContent(mine);
    assertThat(Samples.run("evaluate", "alignment", "--corpus", voice).out())
        .contains("within 20 ms", "94.65");
  }
}
