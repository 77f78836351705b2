package org.splicebench.align;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How much later than the models the user puts a boundary, in seconds: the sum of a term for all
 * boundaries, one for each of its two phones, and one for the pair.
 */
record Shifts(SortedMap<String, Double> terms) {
  static final Shifts NONE = new Shifts(new TreeMap<>());

  /** A term is drawn toward 0 as if by this many boundaries with no error. */
  private static final double PRIOR_COUNT = 3;

  /** A greater error is a slip, not a habit. */
  private static final double MOST_SECONDS = 0.05;

  private static final int ROUNDS = 5;

  /** A boundary that the user has this much later than the models. */
  record Sample(String left, String right, double seconds) {}

  /** Ridge regression, a group of terms at a time. */
  static Shifts fit(List<Sample> samples) {
    SortedMap<String, Double> terms = new TreeMap<>();
    double[] left =
        samples.stream()
            .mapToDouble(
                sample -> Math.max(-MOST_SECONDS, Math.min(MOST_SECONDS, sample.seconds())))
            .toArray();
    List<List<String>> keys =
        samples.stream().map(sample -> keys(sample.left(), sample.right())).toList();
    for (int round = 0; round < ROUNDS * 4; round++) {
      int group = round % 4;
      IntStream.range(0, left.length)
          .boxed()
          .collect(Collectors.groupingBy(i -> keys.get(i).get(group)))
          .forEach(
              (key, own) -> {
                double old = terms.getOrDefault(key, 0.0);
                double term =
                    own.stream().mapToDouble(i -> left[i] + old).sum() / (own.size() + PRIOR_COUNT);
                own.forEach(i -> left[i] += old - term);
                terms.put(key, term);
              });
    }
    return new Shifts(terms);
  }

  double between(String left, String right) {
    return keys(left, right).stream().mapToDouble(key -> terms.getOrDefault(key, 0.0)).sum();
  }

  private static List<String> keys(String left, String right) {
    return List.of(
        "* > *", "[" + left + "] > *", "* > [" + right + "]", "[" + left + "] > [" + right + "]");
  }
}
