package org.splicebench.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.splicebench.InputException;

/** RIFF WAVE, parsed by the JDK: integer, float, A-law and µ-law samples. */
final class WavFormat implements SoundFormat {
  @Override
  public boolean recognises(String head) {
    return head.startsWith("RIFF") && head.startsWith("WAVE", 8);
  }

  @Override
  public Sound read(Path file) throws IOException {
    try (InputStream bytes = new ByteArrayInputStream(Files.readAllBytes(file));
        AudioInputStream in = linear(AudioSystem.getAudioInputStream(bytes))) {
      AudioFormat format = in.getFormat();
      int rate = SoundFiles.checkedRate(file, format.getSampleRate());
      float[][] channels = Pcm.decode(readFrames(in), format);
      return Sound.of(channels, channels[0].length, rate, format.getSampleSizeInBits());
    } catch (UnsupportedAudioFileException | IllegalArgumentException e) {
      throw new InputException(
          file
              + ": the WAV header is damaged or names a compressed encoding. Save it again as PCM WAV.",
          e);
    }
  }

  /** An audio stream hands out whole frames only, which {@code readAllBytes} does not allow for. */
  private static byte[] readFrames(AudioInputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    int frameSize = in.getFormat().getFrameSize();
    byte[] block = new byte[frameSize * Math.max(1, 65_536 / frameSize)];
    for (int count; (count = in.read(block)) > 0; ) {
      all.write(block, 0, count);
    }
    return all.toByteArray();
  }

  private static AudioInputStream linear(AudioInputStream in) {
    AudioFormat.Encoding encoding = in.getFormat().getEncoding();
    boolean companded =
        encoding.equals(AudioFormat.Encoding.ALAW) || encoding.equals(AudioFormat.Encoding.ULAW);
    return companded ? AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, in) : in;
  }
}
