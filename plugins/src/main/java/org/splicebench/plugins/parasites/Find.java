package org.splicebench.plugins.parasites;

import java.util.Comparator;
import org.splicebench.corpus.Recording;
import org.splicebench.label.ParasiteMark;

/** A mark in a recording of the voice. */
record Find(Recording recording, ParasiteMark mark, String word) {
  /** Those still to be reviewed come first, the least certain at the top. */
  static final Comparator<Find> ORDER =
      Comparator.comparing((Find find) -> find.mark().state())
          .thenComparingDouble(find -> find.mark().probability());

  /** Whether it is this find, perhaps moved or reviewed since. */
  boolean sameAs(Find other) {
    return recording.name().equals(other.recording.name())
        && mark.overlap(other.mark.startSeconds(), other.mark.endSeconds()) > 1e-6;
  }
}
