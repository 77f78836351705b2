package org.splicebench.io;

import java.nio.file.Path;
import java.util.List;
import org.splicebench.label.Annotation;
import org.splicebench.label.Tier;

/**
 * What a file says of one recording: labels with times, or else a transcript with none.
 *
 * @param name the recording's name as a file of many utterances gives it; otherwise empty
 * @param transcript the lines, if they have no times
 */
public record Labels(Path file, String name, Annotation annotation, List<String> transcript) {
  public Labels {
    transcript = List.copyOf(transcript);
  }

  static Labels timed(Path file, List<Tier> tiers) {
    return new Labels(file, "", new Annotation(tiers), List.of());
  }

  public boolean timed() {
    return transcript.isEmpty();
  }
}
