package org.splicebench.app.store;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.splicebench.InputException;

/** The voice that ships in the jar, and is read from there. */
public final class SampleVoice {
  public static final String NAME = "Sample voice (Allison)";
  public static final String SENTENCE = "Every join in this sentence can be seen and heard.";
  public static final String CREDIT =
      "The sample voice was recorded by Allison Smith for Digium, and is licensed CC BY-SA 3.0.";

  private static final String ANCHOR = "/voices/allison/CREDIT.txt";

  private SampleVoice() {}

  public static synchronized Path folder() {
    try {
      URI anchor =
          Objects.requireNonNull(
                  SampleVoice.class.getResource(ANCHOR),
                  "The sample voice is missing from the program")
              .toURI();
      try {
        return Objects.requireNonNull(Path.of(anchor).getParent());
      } catch (FileSystemNotFoundException e) {
        // The jar stays open for as long as the program runs.
        return Objects.requireNonNull(
            FileSystems.newFileSystem(anchor, Map.of()).getPath(ANCHOR).getParent());
      }
    } catch (IOException | URISyntaxException e) {
      throw new InputException(
          "The sample voice cannot be read from the program's jar. Build or download the program again.",
          e);
    }
  }
}
