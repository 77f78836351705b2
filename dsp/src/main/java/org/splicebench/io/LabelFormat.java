package org.splicebench.io;

import java.nio.file.Path;
import org.splicebench.label.Annotation;

/** A reader of one kind of label file. */
interface LabelFormat {
  boolean recognises(String text);

  Annotation parse(Path file, String text);
}
