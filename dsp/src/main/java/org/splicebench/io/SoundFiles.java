package org.splicebench.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splicebench.InputException;

/** Reads sound files. The format is taken from the content, not the name. */
public final class SoundFiles {
  /** The usual extensions of recordings. Of two files with one name, the earlier kind is used. */
  public static final List<String> EXTENSIONS =
      List.of(
          "wav", "flac", "aiff", "aif", "aifc", "sph", "nist", "wave", "bwf", "rf64", "ogg", "oga",
          "mp3");

  /** Extensions of sound in formats that are not read, so that such files can be reported. */
  public static final List<String> UNREAD_EXTENSIONS =
      List.of("m4a", "aac", "opus", "wma", "caf", "au", "w64", "amr", "webm", "mp4");

  /** Enough for two frames of MP3, after some padding. */
  private static final int HEAD_BYTES = 8192;

  private static final List<SoundFormat> FORMATS =
      List.of(
          new WavFormat(),
          new FlacFormat(),
          new AiffFormat(),
          new SphereFormat(),
          new VorbisFormat(),
          new Mp3Format());

  private SoundFiles() {}

  /** Whether the file is named as a recording, or begins as one. */
  public static boolean isSound(Path file) {
    String extension = FileNames.extension(file);
    if (EXTENSIONS.contains(extension) || UNREAD_EXTENSIONS.contains(extension)) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Bytes in = new Bytes(file)) {
      return formatOf(in, file).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads every channel. */
  public static Sound read(Path file) {
    return read(file, new SoundBuilder(file, SoundBuilder.ALL));
  }

  /** Reads one channel, counted from 0. A file with fewer gives its first. */
  public static Sound read(Path file, int channel) {
    return read(file, new SoundBuilder(file, Math.max(0, channel)));
  }

  private static Sound read(Path file, SoundBuilder out) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file, "this is not a file. Give the name of a recording.");
    }
    try (Bytes in = new Bytes(file)) {
      if (in.size() == 0) {
        throw in.fault("the file is empty. Replace or remove it.");
      }
      formatOf(in, file)
          .orElseThrow(
              () ->
                  in.fault(
                      "it does not begin as WAV, AIFF, FLAC, SPHERE, MP3 or Ogg Vorbis does. Convert it to one of these."))
          .read(in, out);
      return out.build();
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static Optional<SoundFormat> formatOf(Bytes in, Path file) throws IOException {
    boolean tagged = in.skipTags();
    String head = in.text(0, HEAD_BYTES);
    // An MP3 file that was cut from a stream begins within a frame.
    return FORMATS.stream()
        .filter(format -> format.recognises(head))
        .findFirst()
        .or(
            () ->
                Optional.<SoundFormat>of(new Mp3Format())
                    .filter(
                        mp3 ->
                            (tagged || FileNames.extension(file).equals("mp3"))
                                && IntStream.range(0, head.length() / 2)
                                    .anyMatch(
                                        at ->
                                            head.charAt(at) == 0xFF
                                                && mp3.recognises(head.substring(at)))));
  }
}
