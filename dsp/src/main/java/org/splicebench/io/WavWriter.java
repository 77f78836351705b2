package org.splicebench.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.splicebench.InputException;
import org.splicebench.signal.Audio;

/** Writes mono PCM WAV files. */
public final class WavWriter {
  private WavWriter() {}

  /** Writes samples of 16 or 24 bits. */
  public static void write(Path file, Audio audio, int bits) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (AudioInputStream in =
        new AudioInputStream(
            new ByteArrayInputStream(Pcm.encode(audio, bits)),
            Pcm.format(audio.rate(), bits),
            audio.length())) {
      AudioSystem.write(in, AudioFileFormat.Type.WAVE, bytes);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }
}
