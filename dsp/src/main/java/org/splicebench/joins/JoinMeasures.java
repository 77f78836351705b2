package org.splicebench.joins;

import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.Progress;
import org.splicebench.corpus.JoinSample;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostBasis;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.Costs;
import org.splicebench.cost.JoinCost;
import org.splicebench.cost.JoinSpace;
import org.splicebench.cost.SpectralBlock;
import org.splicebench.cost.SpectralSettings;
import org.splicebench.stats.Vectors;
import org.splicebench.take.Synthesiser;

/** Measures joins by every join sub-cost, enabled or not, at a weight of 1 and with no PCA. */
public final class JoinMeasures {
  private static final int PEERS = 500;

  /**
   * One sub-cost of one join.
   *
   * @param percentile the share, from 0 to 100, of like joins that have less; NaN if there are none
   */
  public record Standing(CostInfo cost, double value, double percentile) {}

  private final CostBasis basis;
  private final Costs costs;
  private final JoinSpace everyBlock;

  /** This has the corpus's trajectories prepared, which is slow the first time. */
  public JoinMeasures(Synthesiser voice, SpectralSettings settings, Progress progress) {
    basis = voice.basis();
    costs = basis.ready(voice.catalogue().costs());
    everyBlock = basis.space(List.of(SpectralBlock.values()), settings.withPca(false), progress);
  }

  /** The sub-costs that it measures. */
  public Costs costs() {
    return costs;
  }

  /** The space in which {@link #of} measures the blocks. */
  public JoinSpace everyBlock() {
    return everyBlock;
  }

  /** In the order of {@link Costs#joinInfos()}; all 0 for a natural join. */
  public double[] of(UnitPair join) {
    double[] values = new double[costs.join().size() + everyBlock.parts().size()];
    if (join.natural()) {
      return values;
    }
    int at = 0;
    for (JoinCost cost : costs.join()) {
      values[at++] = cost.measure().of(join.left(), join.right()) / basis.spread(cost);
    }
    double[] x = everyBlock.vector(join);
    for (JoinSpace.Part part : everyBlock.parts()) {
      values[at++] = Vectors.norm(part.of(x));
    }
    return values;
  }

  /** Where a block's distance lies in the result of {@link #of}. */
  public int indexOf(SpectralBlock block) {
    return costs.joinInfos().indexOf(block.info());
  }

  /**
   * Each sub-cost beside a seeded sample of the corpus's joins between the same half-phones. Ties
   * count half.
   */
  public List<Standing> standings(UnitPair join) {
    double[] own = of(join);
    List<double[]> peers =
        JoinSample.like(basis.corpus(), join, PEERS).stream().map(this::of).toList();
    List<CostInfo> infos = costs.joinInfos();
    return IntStream.range(0, own.length)
        .mapToObj(
            i ->
                new Standing(
                    infos.get(i),
                    own[i],
                    100
                        * peers.stream()
                            .mapToDouble(peer -> peer[i] < own[i] ? 1 : peer[i] == own[i] ? 0.5 : 0)
                            .average()
                            .orElse(Double.NaN)))
        .toList();
  }
}
