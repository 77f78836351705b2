package org.splicebench.io;

import java.util.List;

/** A reader of one kind of label file. */
interface LabelFormat {
  boolean recognises(LabelSource source);

  /** One entry, unless the format holds many utterances. */
  List<Labels> parse(LabelSource source);
}
