package org.splicebench.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splicebench.Fixtures;
import org.splicebench.signal.Audio;

class SoundFilesTest {
  @TempDir Path folder;

  private Path wav(int code, int channels, int bits, String hexSamples) throws IOException {
    byte[] data = HexFormat.of().parseHex(hexSamples);
    ByteBuffer out = ByteBuffer.allocate(44 + data.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put("RIFF".getBytes(StandardCharsets.US_ASCII))
        .putInt(36 + data.length)
        .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
        .putInt(16)
        .putShort((short) code)
        .putShort((short) channels)
        .putInt(22_050)
        .putInt(22_050 * channels * bits / 8)
        .putShort((short) (channels * bits / 8))
        .putShort((short) bits)
        .put("data".getBytes(StandardCharsets.US_ASCII))
        .putInt(data.length)
        .put(data);
    return Files.write(folder.resolve("sound.dat"), out.array());
  }

  @ParameterizedTest
  @CsvSource({
    "1,8,c000",
    "1,16,00400080",
    "1,24,000040000080",
    "1,32,0000004000000080",
    "3,32,0000003f000080bf",
    "3,64,000000000000e03f000000000000f0bf"
  })
  void readsEachSampleFormatByContent(int code, int bits, String hex) throws IOException {
    assertThat(SoundFiles.read(wav(code, 1, bits, hex)).speech().samples())
        .containsExactly(0.5f, -1f);
    Sound stereo = SoundFiles.read(wav(code, 2, bits, hex));
    assertThat(stereo.channels()).extracting(channel -> channel.at(0)).containsExactly(0.5f, -1f);
    assertThat(stereo.speech().rate()).isEqualTo(22_050);
    assertThat(stereo.peak()).isEqualTo(1);
  }

  @Test
  void flacSamplesMatchTheChecksumThatTheEncoderStored() throws Exception {
    byte[] file = Files.readAllBytes(Fixtures.SAMPLE_VOICE.resolve("agent-pass.flac"));
    byte[] decoded = Pcm.encode(Fixtures.recording("agent-pass"), 16);
    assertThat(MessageDigest.getInstance("MD5").digest(decoded))
        .isEqualTo(Arrays.copyOfRange(file, 26, 42));
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24})
  void writesWhatItReadsAndClipsTheRest(int bits) {
    float step = 1f / (1 << (bits - 1));
    WavWriter.write(
        folder.resolve("out.wav"), new Audio(new float[] {step, -1, 0.25f, 3}, 8000), bits);
    assertThat(SoundFiles.read(folder.resolve("out.wav")).speech().samples())
        .containsExactly(step, -1, 0.25f, 1 - step);
  }
}
