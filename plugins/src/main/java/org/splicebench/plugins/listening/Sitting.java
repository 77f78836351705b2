package org.splicebench.plugins.listening;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** One listener's answers, in the order given. Its id is also the seed of that order. */
record Sitting(String id, String listener, List<Answer> answers) {
  /** {@code choice} counts the options from 0, as they were shown. */
  record Answer(int trial, boolean swapped, int x, int choice, String typed) {}

  static Sitting of(String listener) {
    return new Sitting(UUID.randomUUID().toString(), listener, List.of());
  }

  /** With those of these answers whose trials it lacks. */
  Sitting with(List<Answer> more) {
    Set<Integer> seen = new HashSet<>();
    return new Sitting(
        id,
        listener,
        Stream.concat(answers.stream(), more.stream())
            .filter(answer -> seen.add(answer.trial()))
            .toList());
  }
}
