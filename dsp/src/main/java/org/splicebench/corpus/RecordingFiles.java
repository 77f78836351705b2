package org.splicebench.corpus;

import java.nio.file.Path;
import java.util.List;
import org.splicebench.io.LabelFiles;
import org.splicebench.label.Annotation;

/** The files of one recording. {@code labels} is empty if it has none. */
public record RecordingFiles(String name, Path audio, List<Path> labels) {
  public RecordingFiles {
    labels = List.copyOf(labels);
  }

  /** The tiers of all the label files. */
  public Annotation readLabels() {
    return new Annotation(
        labels.stream().flatMap(file -> LabelFiles.read(file).tiers().stream()).toList());
  }
}
