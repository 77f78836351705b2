package org.splicebench.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.splicebench.InputException;

/** Reads users' text files: UTF-8, UTF-16, UTF-32 or Windows Latin-1, with any line ends. */
public final class TextFile {
  private static final long LIMIT_BYTES = 256L << 20;

  private TextFile() {}

  /** The text with no byte-order mark, in composed Unicode (NFC), its lines ended by {@code \n}. */
  public static String read(Path file) {
    return read(file, true);
  }

  /** As {@link #read(Path)}, for a format that must be Unicode. */
  public static String readUnicode(Path file) {
    return read(file, false);
  }

  private static String read(Path file, boolean orLatin1) {
    try {
      if (Files.isDirectory(file)) {
        throw InputException.in(file, "this is a folder. Give the name of a file.");
      }
      if (Files.size(file) > LIMIT_BYTES) {
        throw InputException.in(
            file, "too large for a text file (over 256 MB). Is it the right file?");
      }
      String text =
          decode(file, Files.readAllBytes(file), orLatin1)
              .replace("\uFEFF", "")
              .replace("\r\n", "\n")
              .replace('\r', '\n');
      // Some DOS editors end a file with Ctrl-Z.
      return Normalizer.normalize(
          text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text,
          Normalizer.Form.NFC);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  private static String decode(Path file, byte[] bytes, boolean orLatin1) {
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
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
