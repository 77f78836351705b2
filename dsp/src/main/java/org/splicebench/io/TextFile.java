package org.splicebench.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.splicebench.InputException;

/** Reads users' text files: UTF-8, UTF-16, UTF-32 or Windows Latin-1, with any line ends. */
public final class TextFile {
  private static final int LIMIT_BYTES = 256 << 20;

  /** Western languages hardly ever have four accented letters in a row. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F]{4}");

  private TextFile() {}

  /** The text with no byte-order mark, in composed Unicode (NFC), its lines ended by {@code \n}. */
  public static String read(Path file) {
    return text(file, bytes(file), warning -> {});
  }

  /** As {@link #read(Path)}, for a format that must be Unicode. */
  public static String readUnicode(Path file) {
    return tidied(decode(file, bytes(file), false, warning -> {}));
  }

  static String text(Path file, byte[] bytes, Consumer<String> warnings) {
    return tidied(decode(file, bytes, true, warnings));
  }

  /** A UTF-8 file that ships with the program, beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "this is a folder. Give the name of a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe or a device has no size, so the reading is bounded too.
      byte[] bytes = Files.size(file) > LIMIT_BYTES ? null : in.readNBytes(LIMIT_BYTES + 1);
      if (bytes == null || bytes.length > LIMIT_BYTES) {
        throw InputException.in(
            file, "too large for a text file (over 256 MB). Is it the right file?");
      }
      return bytes;
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static String tidied(String decoded) {
    String text = decoded.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    // Some DOS editors end a file with Ctrl-Z.
    return Normalizer.normalize(
        text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text, Normalizer.Form.NFC);
  }

  private static String decode(
      Path file, byte[] bytes, boolean orLatin1, Consumer<String> warnings) {
    int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      String lenient = new String(bytes, StandardCharsets.UTF_8);
      // Latin-1 text hardly ever holds valid UTF-8 letters; a file with both would be garbled
      // either way.
      if (!orLatin1 || lenient.chars().anyMatch(c -> c > 127 && c != '\uFFFD')) {
        long line =
            1 + lenient.chars().takeWhile(c -> c != '\uFFFD').filter(c -> c == '\n').count();
        throw new InputException(
            file + ": line " + line + ": a character is not valid UTF-8. Save the file as UTF-8.",
            e);
      }
      String latin = new String(bytes, Charset.forName("windows-1252"));
      if (OTHER_SCRIPT.matcher(latin).find()) {
        warnings.accept(
            file
                + ": it is not Unicode, and is read as Latin-1, but seems to be in another script. Save it as UTF-8.");
      }
      return latin;
    }
  }
}
