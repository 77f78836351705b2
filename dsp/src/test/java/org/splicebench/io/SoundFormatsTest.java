package org.splicebench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.Fixtures;
import org.splicebench.signal.Audio;

/**
 * Files from other programs' encoders (formats/make.sh), and headers as careless writers leave
 * them.
 */
class SoundFormatsTest {
  static final Path FILES = Path.of("src/test/resources/formats");
  private static final String FMT = "0100 0100 401f0000 803e0000 0200 1000";
  private static final String SAMPLES = "0040 0080 0020";

  @TempDir Path folder;

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static String ascii(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String chunk(String name, long size, String content) {
    return ascii(name) + HexFormat.of().toHexDigits(Integer.reverseBytes((int) size)) + content;
  }

  private Sound read(byte[] bytes) throws IOException {
    return SoundFiles.read(Files.write(folder.resolve("sound.wav"), bytes));
  }

  private Sound wave(String kind, String... chunks) throws IOException {
    return read(hex(chunk(kind, 0, ascii("WAVE")) + String.join("", chunks)));
  }

  @ParameterizedTest
  @CsvSource({
    "a-law.wav,8000,0.01",
    "mu-law.wav,8000,0.01",
    "rifx-24.wav,8000,2e-5",
    "signed-8.aiff,8000,0.003",
    "float.aifc,8000,2e-5",
    "big-endian.sph,8000,2e-5",
    "mu-law.sph,8000,0.01",
    "tone.flac,8000,2e-5",
    "low-rate.mp3,8000,0.025",
    "tagged.mp3,44100,0.005",
    "tone.ogg,44100,0.01"
  })
  void eachFormatGivesTheToneInPhaseWhateverItsName(String name, int rate, double mostRmsError)
      throws IOException {
    Sound sound = read(Files.readAllBytes(FILES.resolve(name)));
    assertThat(sound.warnings()).isEmpty();
    assertThat(sound.channels()).hasSize(2);
    for (int c = 0; c < 2; c++) {
      Audio wanted =
          c == 0
              ? Fixtures.signal(rate, 0.25, t -> 0.5 * Math.sin(2 * Math.PI * 440 * t))
              : Fixtures.signal(rate, 0.25, t -> 0.25 * Math.sin(2 * Math.PI * 1000 * t));
      Audio found = SoundFiles.read(folder.resolve("sound.wav"), c).speech();
      assertThat(found.samples())
          .hasSameSizeAs(wanted.samples())
          .isEqualTo(sound.channels().get(c).samples());
      assertThat(found.rate()).isEqualTo(rate);
      assertThat(
              Math.sqrt(
                  IntStream.range(0, found.length())
                      .mapToDouble(i -> Math.pow(found.at(i) - wanted.at(i), 2))
                      .average()
                      .orElseThrow()))
          .isLessThan(mostRmsError);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a-law.wav", "signed-8.aiff", "big-endian.sph", "tone.flac", "low-rate.mp3"})
  void aFileCutShortGivesItsStartAndAWarning(String name) throws IOException {
    byte[] whole = Files.readAllBytes(FILES.resolve(name));
    Sound part = read(Arrays.copyOf(whole, whole.length * 2 / 3));
    assertThat(part.warnings())
        .singleElement()
        .asString()
        .contains("sound.wav", "cut short", "of 2000");
    assertThat(part.speech().length()).isBetween(1, 1999);
    assertThat(read(whole).speech().samples()).startsWith(part.speech().samples());
  }

  @Test
  void chunksMayComeInAnyOrderAndLackTheirPadding() throws IOException {
    for (String pad : List.of("00", "")) {
      Sound sound =
          wave(
              "RIFF",
              chunk("LIST", 3, "010203" + pad),
              chunk("data", 6, SAMPLES),
              chunk("fmt ", 16, FMT));
      assertThat(sound.speech().samples()).containsExactly(0.5f, -1f, 0.25f);
      assertThat(sound.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 0xFFFFFFFFL, 0x7FFFFFFFL, 0x7FFFF000L})
  void aSizeNeverFilledInMeansTheRestOfTheFile(long size) throws IOException {
    Sound sound = wave("RIFF", chunk("fmt ", 16, FMT), chunk("data", size, SAMPLES));
    assertThat(sound.speech().samples()).containsExactly(0.5f, -1f, 0.25f);
    assertThat(sound.warnings()).singleElement().asString().contains("never filled in");
  }

  @Test
  void rf64TakesItsSizeFromDs64AndAllocatesOnlyWhatIsThere() throws IOException {
    UnaryOperator<String> sizes =
        data -> chunk("ds64", 28, "00".repeat(8) + data + "00".repeat(12));
    String rest = chunk("fmt ", 16, FMT) + chunk("data", 0xFFFFFFFFL, SAMPLES);
    assertThat(wave("RF64", sizes.apply("04000000 00000000"), rest).speech().samples())
        .containsExactly(0.5f, -1f);
    Sound huge = wave("RF64", sizes.apply("00000000 40000000"), rest);
    assertThat(huge.speech().length()).isEqualTo(3);
    assertThat(huge.warnings()).singleElement().asString().contains("3 of 137438953472");
  }

  @Test
  void anExtensibleHeaderNamesItsCodingInTheGuid() throws IOException {
    String format =
        "feff 0100 401f0000 007d0000 0400 2000 1600 2000 04000000 03000000 0000 1000 800000aa00389b71";
    assertThat(
            wave("RIFF", chunk("fmt ", 40, format), chunk("data", 4, "000000bf"))
                .speech()
                .samples())
        .containsExactly(-0.5f);
  }

  @Test
  void aiffCMayBeLittleEndian() throws IOException {
    Sound sound =
        read(
            hex(
                ascii("FORM\0\0\0\0AIFCCOMM\0\0\0\26")
                    + "0001 00000003 0010 400bfa00000000000000"
                    + ascii("sowtSSND\0\0\0\16")
                    + "00".repeat(8)
                    + SAMPLES));
    assertThat(sound.speech().samples()).containsExactly(0.5f, -1f, 0.25f);
    assertThat(sound.speech().rate()).isEqualTo(8000);
  }

  @Test
  void whatCannotBeReadIsNamed() throws IOException {
    assertThatThrownBy(
            () ->
                wave(
                    "RIFF",
                    chunk("fmt ", 16, "1100" + FMT.substring(4)),
                    chunk("data", 6, SAMPLES)))
        .hasMessageContainingAll("sound.wav", "IMA ADPCM");
    assertThatThrownBy(() -> wave("RIFF", chunk("fmt ", 16, FMT)))
        .hasMessageContainingAll("byte 12", "\"data\"");
    assertThatThrownBy(() -> wave("RIFF", chunk("fmt ", 16, "0100 ffff" + FMT.substring(9))))
        .hasMessageContaining("65535 channels");
    byte[] shorten =
        String.format(
                "%-1024s",
                "NIST_1A\n   1024\nsample_coding -s26 pcm,embedded-shorten-v2.00\nend_head\n")
            .getBytes(StandardCharsets.US_ASCII);
    assertThatThrownBy(() -> read(shorten)).hasMessageContainingAll("shorten", "sph2pipe");
    byte[] flac = Files.readAllBytes(FILES.resolve("tone.flac"));
    flac[flac.length / 2] ^= 0x55;
    assertThatThrownBy(() -> read(flac)).hasMessageContainingAll("sample ", "damaged");
  }
}
