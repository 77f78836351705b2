package org.splicebench.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splicebench.InputException;

/** Reads sound files. The format is taken from the content, not the name. */
public final class SoundFiles {
  /** The extensions by which recordings are found in a folder. */
  public static final List<String> EXTENSIONS = List.of("wav", "flac");

  private static final List<SoundFormat> FORMATS = List.of(new WavFormat(), new FlacFormat());

  private SoundFiles() {}

  /** Whether the file is named as a recording, or begins as one. */
  public static boolean isSound(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file))
        || (Files.isRegularFile(file) && formatOf(file).isPresent());
  }

  public static Sound read(Path file) {
    SoundFormat format =
        formatOf(file)
            .orElseThrow(
                () ->
                    InputException.in(file, "not a WAV or FLAC file. Convert it to one of these."));
    try {
      return format.read(file);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Refuses rates that no recording has, which would make later buffers absurd. */
  static int checkedRate(Path file, double rate) {
    if (!(rate >= 1000 && rate <= 768_000)) {
      throw InputException.in(
          file,
          "its sampling rate, "
              + (long) rate
              + " Hz, is outside 1000 to 768000 Hz. The header is probably damaged.");
    }
    return (int) Math.round(rate);
  }

  private static Optional<SoundFormat> formatOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(16), StandardCharsets.ISO_8859_1);
      if (head.isEmpty()) {
        throw InputException.in(file, "the file is empty. Replace or remove it.");
      }
      return FORMATS.stream().filter(format -> format.recognises(head)).findFirst();
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
