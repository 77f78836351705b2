package org.splicebench.joins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.stats.Roc;

/**
 * Joins of a corpus with a verdict each.
 *
 * @param lost how many verdicts name a recording or a time that the corpus does not have
 */
public record JudgedJoins(List<UnitPair> joins, List<Boolean> audible, int lost) {
  private static final int CONSTRUCTED_EACH = 100;

  public static JudgedJoins of(List<Verdict> verdicts, Corpus corpus) {
    List<UnitPair> joins = new ArrayList<>();
    List<Boolean> audible = new ArrayList<>();
    verdicts.forEach(
        verdict ->
            verdict
                .join()
                .resolve(corpus)
                .ifPresent(
                    join -> {
                      joins.add(join);
                      audible.add(verdict.audible());
                    }));
    return new JudgedJoins(joins, audible, verdicts.size() - joins.size());
  }

  /**
   * A demonstration that no listener has judged. Mid-vowel joins count as clean where both sides
   * have the same vowel and the same neighbours, and as audible where the vowels differ.
   */
  public static JudgedJoins constructed(Corpus corpus) {
    List<Unit> lefts = corpus.units().stream().filter(JoinSample.midVowel(corpus)).toList();
    List<Unit> rights = lefts.stream().flatMap(left -> corpus.after(left).stream()).toList();
    Function<Unit, List<Integer>> context =
        unit -> List.of(unit.phone().previous(), unit.phone().id(), unit.phone().next());
    Map<List<Integer>, List<Unit>> byContext =
        rights.stream().collect(Collectors.groupingBy(context));
    List<UnitPair> good =
        JoinSample.draw(
            lefts,
            left -> byContext.getOrDefault(context.apply(left), List.of()),
            CONSTRUCTED_EACH);
    List<UnitPair> bad =
        JoinSample.draw(
            lefts,
            left ->
                rights.stream().filter(right -> right.phone().id() != left.phone().id()).toList(),
            CONSTRUCTED_EACH);
    return new JudgedJoins(
        Stream.concat(good.stream(), bad.stream()).toList(),
        IntStream.range(0, good.size() + bad.size()).mapToObj(i -> i >= good.size()).toList(),
        0);
  }

  public int count(boolean heard) {
    return Collections.frequency(audible, heard);
  }

  /** The ROC of a score that should be higher for audible joins. */
  public Roc roc(ToDoubleFunction<UnitPair> score) {
    boolean[] positive = new boolean[joins.size()];
    for (int i = 0; i < positive.length; i++) {
      positive[i] = audible.get(i);
    }
    return new Roc(joins.stream().mapToDouble(score).toArray(), positive);
  }

  /** What is lacking for a purpose that needs so many verdicts of each kind, if anything is. */
  public Optional<String> shortfall(int each, String purpose) {
    String lacking =
        Stream.of(true, false)
            .filter(heard -> different(heard) < each)
            .map(heard -> (each - different(heard)) + " more " + (heard ? "audible" : "clean"))
            .collect(Collectors.joining(" and "));
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            purpose
                + " needs "
                + each
                + " joins with each verdict: "
                + lacking
                + "."
                + (lost > 0 ? " " + lost + " name joins that this voice does not have." : ""));
  }

  private long different(boolean heard) {
    return where(i -> audible.get(i) == heard).joins.stream().map(UnitPair::ref).distinct().count();
  }

  JudgedJoins where(IntPredicate wanted) {
    List<Integer> kept = IntStream.range(0, joins.size()).filter(wanted).boxed().toList();
    return new JudgedJoins(
        kept.stream().map(joins::get).toList(), kept.stream().map(audible::get).toList(), 0);
  }
}
