package org.splicebench.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  public static String name(Path file) {
    return Objects.toString(file.getFileName(), "");
  }

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** The extension in lower case, without the dot; empty if there is none. */
  public static String extension(Path file) {
    String name = name(file);
    return name.substring(Math.min(name.length(), stem(file).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** The file beside this one with the same stem and the given extension. */
  public static Path withExtension(Path file, String extension) {
    return file.resolveSibling(stem(file) + "." + extension);
  }
}
