package org.splicebench.cost;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.splicebench.corpus.UnitPair;
import org.splicebench.stats.Vectors;

/**
 * The second moments of the corpus's join vectors, block by block, and the scalings that follow
 * from them.
 */
final class JoinMoments {
  /**
   * Added to each variance, as a share of their mean, so that a tiny corpus still gives a metric.
   */
  private static final double RIDGE = 1e-4;

  private record Blocks(SpectralBlock rows, SpectralBlock columns) {}

  private record Metric(SpectralBlock block, boolean mahalanobis) {}

  private final CutFeatures features;
  private final List<UnitPair> joins;
  private final Map<Blocks, RealMatrix> moments = new ConcurrentHashMap<>();
  private final Map<Metric, double[][]> scalings = new ConcurrentHashMap<>();

  JoinMoments(CutFeatures features, List<UnitPair> joins) {
    this.features = features;
    this.joins = joins;
  }

  CutFeatures features() {
    return features;
  }

  /** The mean of a·bᵀ, where a and b are the two blocks of a join's vector. */
  RealMatrix of(SpectralBlock a, SpectralBlock b) {
    return a.compareTo(b) > 0
        ? of(b, a).transpose()
        : moments.computeIfAbsent(new Blocks(a, b), this::measure);
  }

  /**
   * The lower-triangular matrix that gives the block's join vectors a root mean square length of 1.
   */
  double[][] scaling(SpectralBlock block, boolean mahalanobis) {
    return scalings.computeIfAbsent(
        new Metric(block, mahalanobis),
        key -> {
          RealMatrix moment = of(block, block);
          RealMatrix identity = MatrixUtils.createRealIdentityMatrix(block.size());
          double meanSquare = moment.getTrace();
          if (!(meanSquare > 0)) {
            return identity.getData();
          }
          if (!mahalanobis) {
            return identity.scalarMultiply(1 / Math.sqrt(meanSquare)).getData();
          }
          RealMatrix covariance =
              moment
                  .add(moment.transpose())
                  .scalarMultiply(0.5 / meanSquare)
                  .add(identity.scalarMultiply(RIDGE / block.size()));
          return MatrixUtils.inverse(new CholeskyDecomposition(covariance).getL())
              .scalarMultiply(1 / Math.sqrt(meanSquare * block.size()))
              .getData();
        });
  }

  private RealMatrix measure(Blocks blocks) {
    double[][] sums = new double[blocks.rows().size()][blocks.columns().size()];
    for (UnitPair join : joins) {
      double[] a = features.difference(blocks.rows(), join);
      double[] b = features.difference(blocks.columns(), join);
      for (int i = 0; i < a.length; i++) {
        Vectors.accumulate(sums[i], a[i] / joins.size(), b);
      }
    }
    return new Array2DRowRealMatrix(sums, false);
  }
}
