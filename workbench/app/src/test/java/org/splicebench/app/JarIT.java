package org.splicebench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.sound.sampled.LineUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.app.play.Playback;
import org.splicebench.app.play.Speaker;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Interval;

/** The packaged jar, run from elsewhere with no display. */
class JarIT {
  private static final Path JAR = Path.of("target/splicebench.jar").toAbsolutePath();

  @TempDir Path folder;

  private Samples.Result java(String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true"),
                    Stream.of(args))
                .toList());
    builder.environment().put("SPLICEBENCH_CACHE", folder.resolve("cache").toString());
    builder.environment().put("ALSA_CONFIG_PATH", folder.resolve("alsa.conf").toString());
    int status =
        builder
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start()
            .waitFor();
    return new Samples.Result(
        status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  @Test
  void speaksWithItsOwnVoiceAndLexicon() throws Exception {
    Samples.Result result =
        java("-jar", JAR.toString(), "say", "--text", "Twelve zebras", "--out", "z.wav");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(LabelFiles.read(folder.resolve("z.TextGrid")).phones().orElseThrow().items())
        .extracting(Interval::label)
        .containsSequence("V", "Z", "IY", "B", "R");
    assertThat(Samples.sound(folder.resolve("z.wav")).peak()).isGreaterThan(0.1f);
    assertThat(folder.resolve("cache")).isNotEmptyDirectory();
  }

  @Test
  void saysSoWhenThereIsNoDisplay() throws Exception {
    Samples.Result result = java("-jar", JAR.toString());
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no display").doesNotContain("Exception");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void playsExactlyTheSelectionThroughARealLine() throws Exception {
    Files.writeString(
        folder.resolve("alsa.conf"),
        "pcm.!default { type file; slave.pcm { type null }; file \"played.raw\"; format \"raw\" }\n");
    Path sound = Samples.VOICE.resolve("agent-pass.flac");
    Samples.Result result =
        java(
            "-cp",
            JAR + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath(),
            PlayOnce.class.getName(),
            sound.toString(),
            "3001",
            "20004");
    assertThat(result.status()).as(result.err()).isZero();
    ByteBuffer expected = ByteBuffer.allocate(2 * (20_004 - 3001)).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : Arrays.copyOfRange(Samples.sound(sound).samples(), 3001, 20_004)) {
      expected.putShort((short) (sample * 32_768));
    }
    assertThat(folder.resolve("played.raw")).hasBinaryContent(expected.array());
  }

  /** Plays a file's samples between two indices on the system's device. */
  static final class PlayOnce {
    private PlayOnce() {}

    public static void main(String[] args) throws LineUnavailableException {
      int from = Integer.parseInt(args[1]);
      new Playback(
              SoundFiles.read(Path.of(args[0])).speech(),
              from,
              Integer.parseInt(args[2]),
              from,
              false)
          .run(Speaker.SYSTEM);
    }
  }
}
