package org.splicebench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.InputException;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.signal.Audio;

/** Seeded: what we write reads back, and damaged input gives a result or our own one-line error. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FilePropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "a", "\"", "\"\"", "\n", " ", "!", "<html>", "[1]", "ə", "é", "𝄞", "=", "-0", "1e5",
          "\\", ",", "'", "\t");
  private static final List<String> DAMAGE =
      List.of(
          "",
          "\"",
          "-",
          "9e999",
          "1e300",
          "[",
          "!",
          "\n",
          "99999999999",
          "\0",
          "<",
          "&",
          ".",
          "\t",
          "#",
          "\377\377\377\177",
          "\377\377");

  @TempDir Path folder;
  private final Random random = new Random(5);

  private String text() {
    return random
        .ints(random.nextInt(5), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private Tier tier() {
    boolean points = random.nextInt(4) == 0;
    double[] times =
        IntStream.concat(IntStream.of(0, 1000), random.ints(random.nextInt(6), 1, 1000))
            .distinct()
            .sorted()
            .mapToDouble(step -> step / 160.0)
            .toArray();
    return new Tier(
        text(),
        points,
        IntStream.range(1, times.length)
            .mapToObj(i -> new Interval(times[points ? i : i - 1], times[i], text()))
            .toList());
  }

  @Test
  void textGridsRoundTrip() {
    for (int trial = 0; trial < 200; trial++) {
      Annotation labels =
          new Annotation(Stream.generate(this::tier).limit(1 + random.nextInt(3)).toList());
      TextGridWriter.write(folder.resolve("a"), labels, 6.25);
      assertThat(LabelFiles.read(folder.resolve("a"))).isEqualTo(labels);
    }
  }

  @Test
  void soundRoundTrips() {
    for (int trial = 0; trial < 50; trial++) {
      int bits = trial % 2 == 0 ? 16 : 24;
      float[] samples = new float[random.nextInt(300)];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (random.nextInt() >> (32 - bits)) / (float) (1 << (bits - 1));
      }
      WavWriter.write(folder.resolve("a"), new Audio(samples, 8000 + trial), bits);
      Sound read = SoundFiles.read(folder.resolve("a"));
      assertThat(read.speech().samples()).isEqualTo(samples);
      assertThat(read.speech().rate()).isEqualTo(8000 + trial);
      assertThat(read.warnings()).isEmpty();
    }
  }

  @Test
  void tablesRoundTripAndHoldNoFormula() {
    for (int trial = 0; trial < 100; trial++) {
      String cell = List.of("=", "@", "+", "x").get(trial % 4) + text() + "x";
      CsvTable.write(
          folder.resolve("a"), List.of("name", "value"), Stream.of(List.of(cell, trial / 8.0)));
      CsvTable.Row row = CsvTable.read(folder.resolve("a"), "name", "value").get(0);
      assertThat(row.text("name")).isEqualTo(cell);
      assertThat(row.number("value")).isEqualTo(trial / 8.0);
      assertThat(TextFile.read(folder.resolve("a"))).doesNotContainPattern("value\n\"?[=@+]");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a-law.wav",
        "rifx-24.wav",
        "signed-8.aiff",
        "float.aifc",
        "big-endian.sph",
        "tone.flac",
        "low-rate.mp3",
        "tone.ogg"
      })
  void damagedSound(String name) throws IOException {
    mutate(
        name,
        Files.readAllBytes(SoundFormatsTest.FILES.resolve(name)),
        name.endsWith("mp3") ? 40 : 200,
        SoundFiles::read);
  }

  @Test
  void damagedLabels() throws IOException {
    Consumer<Path> read =
        file ->
            LabelFiles.readAll(file, () -> 16_000, warning -> {})
                .forEach(
                    labels -> TextGridWriter.write(folder.resolve("out"), labels.annotation(), 1));
    for (String form : List.of("binary", "chronological", "long")) {
      mutate(
          "a.TextGrid",
          Files.readAllBytes(SoundFormatsTest.FILES.resolve(form + ".TextGrid")),
          200,
          read);
    }
    for (Map.Entry<String, String> sample :
        new TreeMap<>(
                Map.of(
                    "short.TextGrid",
                    LabelFilesTest.SHORT,
                    "a.eaf",
                    LabelFormatsTest.ELAN,
                    "a.mlf",
                    LabelFormatsTest.MLF,
                    "a.lab",
                    LabelFormatsTest.STATES,
                    "a.txt",
                    LabelFormatsTest.AUDACITY,
                    "a.phn",
                    "0 100 h#\n100 200 a\n",
                    "x.lab",
                    "separator ;\n#\n0.1 125 a\n0.2 125 b\n",
                    "txt.done.data",
                    "( a \"One.\" )\n( b \"Two.\" )\n"))
            .entrySet()) {
      mutate(sample.getKey(), sample.getValue().getBytes(StandardCharsets.UTF_8), 200, read);
    }
  }

  @Test
  void damagedDictionariesAndTables() throws IOException {
    mutate(
        "words",
        "read(2) 0.5 R EH1 D\na\tAH0\n".getBytes(StandardCharsets.UTF_8),
        200,
        DictionaryFile::read);
    mutate(
        "a.csv",
        "score,label\n\"0,5\",1\n2,0\n".getBytes(StandardCharsets.UTF_8),
        200,
        file -> CsvTable.read(file, "score").forEach(row -> row.number("score")));
  }

  private void mutate(String name, byte[] whole, int trials, Consumer<Path> read)
      throws IOException {
    read.accept(Files.write(folder.resolve(name), whole));
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder bytes = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
        int at = random.nextInt(trial % 2 == 0 ? Math.min(64, bytes.length()) : bytes.length());
        String put = DAMAGE.get(random.nextInt(DAMAGE.size()));
        switch (random.nextInt(7)) {
          case 0 -> bytes.setLength(at);
          case 1, 2 -> bytes.setCharAt(at, (char) random.nextInt(256));
          case 3, 4 -> bytes.replace(at, at + put.length(), put);
          default -> bytes.replace(at, at + random.nextInt(4), put);
        }
      }
      try {
        read.accept(Files.writeString(folder.resolve(name), bytes, StandardCharsets.ISO_8859_1));
      } catch (InputException e) {
        assertThat(e.explanation()).contains(name).doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).as(name).isPositive();
  }
}
