package org.splicebench.hybrid;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.select.Lattice;
import org.splicebench.select.Viterbi;
import org.splicebench.signal.Frames;

/**
 * The phones that the hybrid chooses for an utterance.
 *
 * @param joinCosts of the join before each phone; 0 for the first
 */
public record HybridSearch(
    List<Expansion> expansions, List<Expansion.Entry> chosen, List<Double> joinCosts) {
  static HybridSearch of(
      HybridVoice voice,
      List<Phone> phones,
      HmmVoice.Generated generated,
      Hybrid settings,
      Predicate<NaturalPhone> allowed,
      Progress progress) {
    Frames attributes = voice.articulator.of(generated.cepstra());
    List<Expansion> expansions =
        IntStream.range(0, phones.size())
            .mapToObj(
                n -> {
                  progress.report("Finding candidates", n / (double) phones.size());
                  return Expansion.of(
                      voice,
                      phones.get(n),
                      generated.phones().get(n),
                      attributes,
                      settings,
                      allowed);
                })
            .toList();
    Function<Side, List<List<JoinDistance.Edge>>> edges =
        side ->
            expansions.stream()
                .map(
                    one ->
                        one.entries().stream()
                            .map(entry -> voice.joins.edge(entry.phone(), side))
                            .toList())
                .toList();
    List<List<JoinDistance.Edge>> ends = edges.apply(Side.LEFT);
    List<List<JoinDistance.Edge>> starts = edges.apply(Side.RIGHT);
    Lattice lattice =
        new Lattice() {
          @Override
          public int columns() {
            return expansions.size();
          }

          @Override
          public int nodes(int column) {
            return starts.get(column).size();
          }

          @Override
          public double nodeCost(
              int column,
              int node) { // Compensation draws the target toward each cluster, so only the plain
            // distance compares across them.
            return settings.targetWeight()
                * expansions.get(column).entries().get(node).plainDecibels();
          }

          @Override
          public Edges edgesInto(int column) {
            return (from, to, limit) ->
                voice.joins.between(
                    ends.get(column - 1).get(from),
                    starts.get(column).get(to),
                    settings.cepstralShare());
          }
        };
    int[] path = Viterbi.bestPath(lattice, progress);
    return new HybridSearch(
        expansions,
        IntStream.range(0, path.length)
            .mapToObj(n -> expansions.get(n).entries().get(path[n]))
            .toList(),
        IntStream.range(0, path.length)
            .mapToObj(
                n ->
                    n == 0
                        ? 0
                        : lattice.edgesInto(n).cost(path[n - 1], path[n], Double.POSITIVE_INFINITY))
            .toList());
  }

  public List<Unit> units() {
    return chosen.stream()
        .flatMap(entry -> Stream.of(entry.phone().first(), entry.phone().second()))
        .toList();
  }
}
