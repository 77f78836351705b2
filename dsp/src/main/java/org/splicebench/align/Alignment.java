package org.splicebench.align;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.label.Annotation;

/**
 * The result of a run of the aligner.
 *
 * @param method how the model was made and the words were pronounced, in a sentence or two
 * @param model absent if there was nothing to align
 */
public record Alignment(
    List<Outcome> outcomes, List<OddWord> oddWords, String method, Optional<AlignerModel> model) {
  public List<Outcome> in(Outcome.State state) {
    return outcomes.stream().filter(outcome -> outcome.state() == state).toList();
  }

  /** The labels of the recordings in these states, by their keys. */
  public Map<String, Annotation> labels(Outcome.State... states) {
    return Stream.of(states)
        .distinct()
        .flatMap(state -> in(state).stream())
        .collect(Collectors.toMap(outcome -> outcome.spoken().key(), Outcome::labels));
  }
}
