package org.splicebench.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.sound.sampled.LineUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splicebench.api.json.Json;
import org.splicebench.app.play.Playback;
import org.splicebench.app.play.Speaker;
import org.splicebench.io.LabelFiles;
import org.splicebench.io.SoundFiles;
import org.splicebench.label.Interval;
import org.splicebench.signal.Audio;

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
    builder.environment().put("SPLICEBENCH_HOME", folder.toString());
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

  /**
   * Compiles the example against the jar alone, after a change to its source, into the plugin
   * folder.
   */
  private Path plugin(String name, UnaryOperator<String> change) throws IOException {
    Path source = Path.of("../../examples/src/main");
    Path classes = Files.createDirectories(folder.resolve(name));
    Path changed =
        Files.writeString(
            classes.resolve("ExamplePlugin.java"),
            change.apply(
                Files.readString(
                    source.resolve("java/org/splicebench/example/ExamplePlugin.java"))));
    Path jar = Files.createDirectories(folder.resolve("plugins")).resolve(name + ".jar");
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-cp",
                    JAR.toString(),
                    "-d",
                    classes.toString(),
                    changed.toString(),
                    source.resolve("java/org/splicebench/example/Speak.java").toString()))
        .isZero();
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "--create",
                    "--file",
                    jar.toString(),
                    "-C",
                    classes.toString(),
                    "org",
                    "-C",
                    source.resolve("resources").toString(),
                    "."))
        .isZero();
    return jar;
  }

  @Test
  void theExamplesWorkAndBrokenPluginsAreTurnedOff() throws Exception {
    String voice = Samples.digits(folder.resolve("voice")).toString();
    Path example = plugin("example", text -> text);
    plugin(
        "throws",
        text ->
            text.replace("\"tempo\"", "\"broken\"")
                .replace("\"dip\"", "\"other\"")
                .replace(
                    "Math.abs(Math.log(",
                    "1 / (left.index() - left.index()) * Math.abs(Math.log("));
    try (FileSystem jar =
        FileSystems.newFileSystem(
            plugin("unlinked", text -> text.replace("\"tempo\"", "\"unlinked\"")))) {
      Files.delete(jar.getPath("org/splicebench/example/ExamplePlugin$Dip.class"));
    }

    Samples.Result result =
        java(
            "-jar",
            JAR.toString(),
            "say",
            "--corpus",
            voice,
            "--text",
            "fine",
            "--cost",
            "tempo=1",
            "--cost",
            "broken=1",
            "--smoothing",
            "dip",
            "--out",
            "a.wav");
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err())
        .containsOnlyOnce("throws.jar failed (java.lang.ArithmeticException")
        .contains("NoClassDefFoundError")
        .doesNotContain("\tat ");
    JsonNode join =
        Json.read(folder.resolve("a.json"))
            .node()
            .path("joins")
            .valueStream()
            .filter(one -> !one.path("natural").asBoolean())
            .max(Comparator.comparingDouble(one -> one.path("costs").path("tempo").asDouble()))
            .orElseThrow();
    assertThat(join.path("costs").path("tempo").asDouble()).isPositive();
    Audio made = Samples.sound(folder.resolve("a.wav"));
    assertThat(made.at(made.indexAt(join.path("time").asDouble()))).isZero();
    assertThat(Double.parseDouble(java("-jar", JAR.toString(), "seconds", "a.wav").out()))
        .isEqualTo(made.seconds());
    assertThat(java("-jar", JAR.toString(), "seconds", "none.wav").status()).isEqualTo(1);
    assertThat(java("-jar", JAR.toString(), "--help").out()).contains("Prints the length of each");

    assertThat(
            java(
                    "-cp",
                    JAR + File.pathSeparator + example,
                    "org.splicebench.example.Speak",
                    voice,
                    "five",
                    "b.wav")
                .out())
        .contains("artificial joins");
    assertThat(Samples.sound(folder.resolve("b.wav")).peak()).isGreaterThan(0.1f);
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
