package org.splicebench.plugins.listening;

import java.util.Optional;
import org.splicebench.corpus.JoinRef;
import org.splicebench.signal.Audio;

/**
 * One sound of a test.
 *
 * @param item what is said; stimuli of one item are compared
 * @param onset what a typed answer should begin with; may be empty
 * @param join the join in its middle, if it is an excerpt
 */
record Stimulus(String item, String condition, String onset, Optional<JoinRef> join) {
  /** With its sound, while a test is built. */
  record Sounded(Stimulus stimulus, Audio audio) {}
}
