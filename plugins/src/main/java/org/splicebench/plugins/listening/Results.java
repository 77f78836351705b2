package org.splicebench.plugins.listening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.splicebench.corpus.Corpus;
import org.splicebench.joins.Verdict;
import org.splicebench.stats.Agreement;
import org.splicebench.stats.Estimate;
import org.splicebench.stats.Significance;

/** The statistics of a test's answers. Every answer counts as one observation. */
record Results(Design design, List<Response> responses) {
  /** One condition, pair or difference. A p value is NaN where its test does not fit the design. */
  record Line(String name, Estimate estimate, double t, double wilcoxon, double binomial) {}

  /** How often each answer was given to one kind of stimulus. */
  record Counts(String name, Map<String, Long> answers) {}

  boolean binary() {
    return design.options().size() == 2;
  }

  /** What the estimates are of. */
  String measure() {
    return switch (design) {
      case AUDIBLE -> "Heard as a join (share)";
      case PREFERENCE -> "First named preferred (share)";
      case ABX -> "Right (share)";
      case MOS -> "Mean score (1 to 5)";
      case CMOS -> "First named better (−3 to 3)";
      case ORIGINAL -> "Called modified (share)";
      case INTRUSIVENESS -> "Mean grade (0 not, 2 very)";
    };
  }

  /** A line for each condition or pair. */
  List<Line> groups() {
    return by(Response::group).entrySet().stream()
        .map(
            group -> {
              double[] scores = group.getValue().stream().mapToDouble(Response::score).toArray();
              int yes = (int) Arrays.stream(scores).sum();
              return binary()
                  ? new Line(
                      group.getKey(),
                      Estimate.ofShare(yes, scores.length),
                      Double.NaN,
                      Double.NaN,
                      Significance.binomial(yes, scores.length))
                  : design.paired()
                      ? tested(group.getKey(), scores)
                      : new Line(
                          group.getKey(),
                          Estimate.ofMean(scores),
                          Double.NaN,
                          Double.NaN,
                          Double.NaN);
            })
        .toList();
  }

  /** For ratings: each two conditions, paired by listener and item. */
  List<Line> differences() {
    List<Line> lines = new ArrayList<>();
    List<List<Response>> groups =
        binary() || design.paired() ? List.of() : List.copyOf(by(Response::group).values());
    Function<Response, List<String>> key = one -> List.of(one.listener(), one.first().item());
    for (int a = 0; a < groups.size(); a++) {
      Map<List<String>, Integer> base =
          groups.get(a).stream().collect(Collectors.toMap(key, Response::score, (x, y) -> x));
      for (List<Response> other : groups.subList(a + 1, groups.size())) {
        double[] gains =
            other.stream()
                .filter(one -> base.containsKey(key.apply(one)))
                .mapToDouble(one -> one.score() - base.getOrDefault(key.apply(one), 0))
                .toArray();
        if (gains.length > 0) {
          lines.add(tested(other.get(0).group() + " − " + groups.get(a).get(0).group(), gains));
        }
      }
    }
    return lines;
  }

  /** The confusion matrix of conditions and answers. */
  List<Counts> confusions() {
    return counts(Response::group, Response::answer);
  }

  /** That of onsets and what was typed. */
  List<Counts> identifications() {
    return design.typed()
        ? counts(
            one ->
                one.group()
                    + (one.first().onset().isEmpty()
                        ? " " + one.first().item()
                        : " /" + one.first().onset() + "/"),
            Response::typedOnset)
        : List.of();
  }

  Agreement agreement(Function<Response, String> answer) {
    return Agreement.of(
        responses.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.given().trial(), Collectors.mapping(answer, Collectors.toList())))
            .values());
  }

  /** Those of a test of joins that belong to this corpus. */
  List<Verdict> verdicts(Corpus corpus) {
    return responses.stream()
        .filter(one -> design == Design.AUDIBLE)
        .flatMap(
            one ->
                one.first().join().filter(join -> join.resolve(corpus).isPresent()).stream()
                    .map(join -> new Verdict(join, one.score() == 1, one.sitting())))
        .toList();
  }

  private static Line tested(String name, double[] differences) {
    return new Line(
        name,
        Estimate.ofMean(differences),
        Significance.t(differences),
        Significance.wilcoxon(differences),
        Double.NaN);
  }

  private Map<String, List<Response>> by(Function<Response, String> name) {
    return responses.stream()
        .collect(Collectors.groupingBy(name, TreeMap::new, Collectors.toList()));
  }

  private List<Counts> counts(Function<Response, String> name, Function<Response, String> answer) {
    return by(name).entrySet().stream()
        .map(
            group ->
                new Counts(
                    group.getKey(),
                    group.getValue().stream()
                        .collect(Collectors.groupingBy(answer, Collectors.counting()))))
        .toList();
  }
}
