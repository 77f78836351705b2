package org.splicebench.api;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.splicebench.InputException;

/** The voices and sessions that ship in the jar, and are read from there. */
public final class Bundled {
  private static final String ANCHOR = "/voices/allison/CREDIT.txt";

  private Bundled() {}

  /** A path within the bundled folder, such as {@code voices/mandarin}. */
  public static Path path(String name) {
    return root().resolve(name).normalize();
  }

  /** The inverse of {@link #path}. */
  public static Optional<String> nameOf(Path path) {
    return Optional.of(path)
        .filter(own -> own.getFileSystem().equals(root().getFileSystem()) && own.startsWith(root()))
        .map(own -> root().relativize(own).toString().replace('\\', '/'));
  }

  private static synchronized Path root() {
    try {
      URI anchor =
          Objects.requireNonNull(
                  Bundled.class.getResource(ANCHOR), "The sample voice is missing from the program")
              .toURI();
      Path found;
      try {
        found = Path.of(anchor);
      } catch (FileSystemNotFoundException e) {
        // The jar stays open for as long as the program runs.
        found = FileSystems.newFileSystem(anchor, Map.of()).getPath(ANCHOR);
      }
      return found.resolve("../../..").normalize();
    } catch (IOException | URISyntaxException e) {
      throw new InputException(
          "The sample voice cannot be read from the program's jar. Build or download the program again.",
          e);
    }
  }
}
