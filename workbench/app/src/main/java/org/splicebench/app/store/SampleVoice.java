package org.splicebench.app.store;

import java.nio.file.Path;
import org.splicebench.api.Bundled;

/** The voice that ships in the jar, and is read from there. */
public final class SampleVoice {
  public static final String NAME = "Sample voice (Allison)";
  public static final String SENTENCE = "Every join in this sentence can be seen and heard.";
  public static final String CREDIT =
      "The sample voice was recorded by Allison Smith for Digium, and is licensed CC BY-SA 3.0.";

  private SampleVoice() {}

  public static Path folder() {
    return Bundled.path("voices/allison");
  }
}
