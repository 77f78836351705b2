package org.splicebench.align;

import java.util.List;

/**
 * The transcript of a stretch of a recording.
 *
 * @param endSeconds infinite for the end of the recording
 * @param list whether each line is one label, and so most likely a phone
 */
public record Said(double startSeconds, double endSeconds, List<String> lines, boolean list) {
  public Said {
    lines = List.copyOf(lines);
  }

  /** Words, or phones between slashes, that fill a recording. */
  public static Said text(String text) {
    return new Said(0, Double.POSITIVE_INFINITY, List.of(text), false);
  }

  public String text() {
    return String.join(" ", lines).strip();
  }

  public static Said phones(List<String> labels) {
    return new Said(0, Double.POSITIVE_INFINITY, labels, true);
  }
}
