package org.splicebench.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splicebench.Progress;
import org.splicebench.signal.Frames;

class LearnersTest {
  @Test
  void aTreeSplitsOnTheFeatureThatMattersAndNotOnChance() {
    Random random = new Random(1);
    List<ContextTree.Example> examples =
        Stream.generate(
                () -> {
                  int[] context = {random.nextInt(4), random.nextInt(4)};
                  return new ContextTree.Example(
                      context,
                      new Frames(
                          new float[] {(float) (random.nextGaussian() + (context[1] == 2 ? 5 : 0))},
                          1),
                      0,
                      1);
                })
            .limit(2000)
            .toList();
    ContextTree tree =
        ContextTree.grow(
            examples,
            1,
            IntStream.range(0, 8)
                .mapToObj(
                    q ->
                        new ContextTree.Question(q / 4, BitSet.valueOf(new long[] {1L << (q % 4)})))
                .toList(),
            1,
            Progress.NONE);
    assertThat(tree.size()).isEqualTo(2);
    assertThat(tree.of(new int[] {0, 2}).mean()[0]).isEqualTo(5, within(0.15f));
    assertThat(tree.of(new int[] {2, 0}).variance()[0]).isEqualTo(1, within(0.15f));
  }

  @Test
  void theNetworkLearnsExclusiveOr() {
    Random random = new Random(1);
    List<double[]> inputs =
        Stream.generate(() -> new double[] {random.nextGaussian(), random.nextGaussian()})
            .limit(20_000)
            .toList();
    Perceptron network =
        Perceptron.train(
            Frames.of(inputs, 2),
            Frames.of(inputs.stream().map(x -> new double[] {x[0] * x[1] < 0 ? 1 : 0}).toList(), 1),
            30,
            Progress.NONE);
    assertThat(network.of(new Frames(new float[] {1, 1, 1, -1, -1, 1, -1, -1}, 2)).values())
        .containsExactly(new float[] {0, 1, 1, 0}, within(0.1f));
  }
}
