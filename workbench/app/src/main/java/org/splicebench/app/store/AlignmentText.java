package org.splicebench.app.store;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.align.Alignment;
import org.splicebench.align.Outcome;

/** An alignment in words, for the window and the command line. */
public final class AlignmentText {
  private AlignmentText() {}

  public static String state(Outcome.State state) {
    return switch (state) {
      case MISFIT -> "misfit";
      case SKIPPED -> "skipped";
      case ALIGNED -> "aligned";
      case KEPT -> "kept";
    };
  }

  /** As in "Recordings: 2 misfit, 30 aligned." */
  public static String counts(Alignment result) {
    return Stream.of(Outcome.State.values())
        .filter(state -> !result.in(state).isEmpty())
        .map(state -> result.in(state).size() + " " + state(state))
        .collect(Collectors.joining(", ", "Recordings: ", "."));
  }
}
