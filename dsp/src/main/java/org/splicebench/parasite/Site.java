package org.splicebench.parasite;

import java.util.Optional;
import org.splicebench.label.ParasiteMark;

/** A boundary at which a kind may lie, and its mark if it does. */
record Site(Speech speech, int boundary, Optional<ParasiteMark> mark) {
  /** A long recording is split into folds by the half minute. */
  private static final double GROUP_SECONDS = 30;

  double seconds() {
    return speech.segment(boundary).startSeconds();
  }

  String group() {
    return speech.group() + "\t" + (int) (seconds() / GROUP_SECONDS);
  }
}
