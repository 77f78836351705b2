package org.splicebench.prompt;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.splicebench.InputException;
import org.splicebench.corpus.Recording;

/** What the user asked to hear. */
public record Prompt(Kind kind, String value) {
  /** How the value is read. */
  public enum Kind {
    /** Words and punctuation. */
    TEXT,
    /** Phone symbols, with "|" between words and "_" for a pause. */
    PHONES,
    /** The name of a recording of the corpus. */
    RECORDING,
    /** The path of a labelled recording. */
    FILE
  }

  public static Prompt text(String text) {
    return new Prompt(Kind.TEXT, text);
  }

  public static Prompt phones(String phones) {
    return new Prompt(Kind.PHONES, phones.replace('/', ' ').strip());
  }

  public static Prompt like(Recording recording) {
    return new Prompt(Kind.RECORDING, recording.name());
  }

  public static Prompt like(Path audio) {
    return new Prompt(Kind.FILE, audio.toAbsolutePath().normalize().toString());
  }

  /**
   * Reads one typed line: "/phones/", "like:recording", or else text. The inverse of {@link
   * #typed}.
   */
  public static Prompt parse(String typed) {
    String line = typed.strip();
    if (line.startsWith("like:")) {
      return new Prompt(Kind.RECORDING, line.substring(5).strip());
    }
    if (line.startsWith("file:")) {
      return new Prompt(Kind.FILE, line.substring(5).strip());
    }
    return line.matches("(?s)/[^/]*/?") ? phones(line) : text(line);
  }

  /** The path of a {@link Kind#FILE}. */
  public Path file() {
    try {
      return Path.of(value);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + value + "\" is not the path of a file.", e);
    }
  }

  public String typed() {
    return switch (kind) {
      case TEXT -> value;
      case PHONES -> "/" + value + "/";
      case RECORDING -> "like:" + value;
      case FILE -> "file:" + value;
    };
  }
}
