package org.splicebench.stats;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fleiss' κ. Items may have different numbers of answers; those with only one are left out.
 *
 * @param items how many were counted
 * @param observed the mean share of an item's pairs of answers that agree
 * @param chance the same for answers drawn at random
 */
public record Agreement(int items, double observed, double chance) {
  /** Takes the answers to each item. */
  public static Agreement of(Collection<List<String>> answers) {
    List<List<String>> counted = answers.stream().filter(own -> own.size() > 1).toList();
    Function<Stream<String>, Collection<Long>> counts =
        all -> all.collect(Collectors.groupingBy(answer -> answer, Collectors.counting())).values();
    double total = counted.stream().mapToInt(List::size).sum();
    return new Agreement(
        counted.size(),
        counted.stream()
            .mapToDouble(
                own ->
                    counts.apply(own.stream()).stream().mapToDouble(n -> n * (n - 1.0)).sum()
                        / (own.size() * (own.size() - 1.0)))
            .average()
            .orElse(Double.NaN),
        counts.apply(counted.stream().flatMap(List::stream)).stream()
            .mapToDouble(n -> n / total * (n / total))
            .sum());
  }

  /** NaN if no item has two answers, or all answers are the same. */
  public double kappa() {
    return (observed - chance) / (1 - chance);
  }
}
