package org.splicebench.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splicebench.Progress;
import org.splicebench.stats.Ranks;

class ViterbiTest {
  /** Small whole-number costs, so that ties are common. */
  private static final class RandomLattice implements Lattice {
    private final double[][] nodes;
    private final double[][][] edges;

    RandomLattice(long seed) {
      Random random = new Random(seed);
      nodes = new double[1 + random.nextInt(6)][];
      edges = new double[nodes.length][4][];
      for (int t = 0; t < nodes.length; t++) {
        nodes[t] = random.ints(1 + random.nextInt(4), 0, 9).asDoubleStream().toArray();
        Arrays.setAll(edges[t], from -> random.ints(4, 0, 9).asDoubleStream().toArray());
      }
    }

    @Override
    public int columns() {
      return nodes.length;
    }

    @Override
    public int nodes(int column) {
      return nodes[column].length;
    }

    @Override
    public double nodeCost(int column, int node) {
      return nodes[column][node];
    }

    @Override
    public Edges edgesInto(int column) {
      return new Edges() {
        @Override
        public double cost(int from, int to, double limit) {
          return Math.min(limit, edges[column][from][to]);
        }

        @Override
        public int bargain(int to) {
          return to < nodes(column - 1) ? to : -1;
        }

        @Override
        public double least() {
          return IntStream.range(0, 16)
              .filter(i -> i / 4 != i % 4)
              .mapToDouble(i -> edges[column][i / 4][i % 4])
              .min()
              .orElseThrow();
        }
      };
    }

    double cost(List<Integer> path) {
      return IntStream.range(0, path.size())
          .mapToDouble(
              t -> nodes[t][path.get(t)] + (t == 0 ? 0 : edges[t][path.get(t - 1)][path.get(t)]))
          .sum();
    }

    List<List<Integer>> allPaths() {
      return everyPath(
          Arrays.stream(nodes)
              .map(column -> IntStream.range(0, column.length).boxed().toList())
              .toList());
    }
  }

  static <T> List<List<T>> everyPath(List<List<T>> columns) {
    List<List<T>> paths = List.of(List.of());
    for (List<T> column : columns) {
      paths =
          paths.stream()
              .flatMap(
                  path ->
                      column.stream()
                          .map(node -> Stream.concat(path.stream(), Stream.of(node)).toList()))
              .toList();
    }
    return paths;
  }

  @Property(tries = 400, seed = "1")
  void findsWhatBruteForceFinds(@ForAll long seed) {
    RandomLattice lattice = new RandomLattice(seed);
    assertThat(
            lattice.cost(Arrays.stream(Viterbi.bestPath(lattice, Progress.NONE)).boxed().toList()))
        .isEqualTo(lattice.allPaths().stream().mapToDouble(lattice::cost).min().orElseThrow());
  }

  @Property(tries = 200, seed = "2")
  void findsTheCheapestPathThroughEachNode(@ForAll long seed) {
    RandomLattice lattice = new RandomLattice(seed);
    int column = Math.floorMod(seed, lattice.columns());
    assertThat(Viterbi.through(lattice, column, Progress.NONE))
        .extracting(Viterbi.Through::cost)
        .containsExactlyElementsOf(
            IntStream.range(0, lattice.nodes(column))
                .mapToObj(
                    node ->
                        lattice.allPaths().stream()
                            .filter(path -> path.get(column) == node)
                            .mapToDouble(lattice::cost)
                            .min()
                            .orElseThrow())
                .toList());
  }

  @Property(tries = 200, seed = "3")
  void ranksLikeAStableSort(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.ints(random.nextInt(30), 0, 8).asDoubleStream().toArray();
    int count = random.nextInt(35);
    assertThat(Ranks.least(values, count))
        .isEqualTo(
            IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .limit(count)
                .mapToInt(i -> i)
                .toArray());
  }
}
