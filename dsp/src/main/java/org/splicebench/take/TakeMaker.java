package org.splicebench.take;

import java.util.List;
import org.splicebench.Progress;
import org.splicebench.select.Candidate;

/** Makes takes of one {@link TakeKind}. It is called from several threads at once. */
public interface TakeMaker {
  /** As session files name it. */
  String name();

  /** Usually chooses units in its own way, and has {@link Synthesiser#render} join them. */
  Synthesis synthesise(Synthesiser voice, Take take, Progress progress);

  /** The units that could fill a slot, cheapest first; none if the user cannot pin any. */
  default List<Candidate> candidates(Synthesiser voice, Take take, int slot, Progress progress) {
    return List.of();
  }
}
