package org.splicebench.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.splicebench.analysis.Side;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.stats.Pca;
import org.splicebench.stats.Vectors;

/**
 * Join vectors and their transform (Kirkpatrick et al. 2007, equations 1 to 4).
 *
 * <p>The vector x is left − right, with each block scaled by its weight over its spread. The cost
 * is ‖A·x‖, where A is the identity or comes from the principal components of the corpus's join
 * vectors.
 */
public final class JoinSpace {
  /** Whitening leaves components weaker than this share of the strongest unamplified beyond it. */
  private static final double WEAKEST = 1e-6;

  /** A block's place in the vector. */
  public record Part(SpectralBlock block, double weight, int offset) {
    /** This block's elements of a join vector. */
    public double[] of(double[] vector) {
      return Arrays.copyOfRange(vector, offset, offset + block.size());
    }
  }

  private final JoinMoments moments;
  private final SpectralSettings settings;
  private final List<Part> parts = new ArrayList<>();
  private final List<double[][]> scalings = new ArrayList<>();
  private final int size;
  private volatile @Nullable Pca pca;
  private volatile double @Nullable [] gains;

  JoinSpace(JoinMoments moments, Map<SpectralBlock, Double> weights, SpectralSettings settings) {
    this.moments = moments;
    this.settings = settings;
    int offset = 0;
    for (Map.Entry<SpectralBlock, Double> block : new TreeMap<>(weights).entrySet()) {
      parts.add(new Part(block.getKey(), block.getValue(), offset));
      scalings.add(moments.scaling(block.getKey(), settings.mahalanobis()));
      offset += block.getKey().size();
    }
    size = offset;
  }

  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  public int size() {
    return size;
  }

  public SpectralSettings settings() {
    return settings;
  }

  /**
   * The join vector x. One-sided fits differ even at a natural join, where x is 0 by definition.
   */
  public double[] vector(UnitPair join) {
    if (settings.fit().oneSided() && join.natural()) {
      return new double[size];
    }
    return Vectors.minus(stacked(join.left(), Side.LEFT), stacked(join.right(), Side.RIGHT));
  }

  /** A·x. Whitening keeps the kept components' total variance, so that the cost keeps its scale. */
  public double[] transform(double[] x) {
    if (!settings.pca() || size == 0) {
      return x;
    }
    double[] rotated = pca().rotate(x, settings.kept(size));
    if (settings.whiten()) {
      double[] factors = gains();
      for (int k = 0; k < rotated.length; k++) {
        rotated[k] *= factors[k];
      }
    }
    return rotated;
  }

  /** ‖A·x‖. */
  public double distance(UnitPair join) {
    return Vectors.norm(transform(vector(join)));
  }

  /**
   * The principal components of the corpus's join vectors, whether or not A uses them. There must
   * be a block.
   */
  public Pca pca() {
    Pca known = pca;
    if (known == null) {
      RealMatrix moment = new Array2DRowRealMatrix(size, size);
      for (int a = 0; a < parts.size(); a++) {
        for (int b = 0; b < parts.size(); b++) {
          moment.setSubMatrix(
              weighted(a)
                  .multiply(moments.of(parts.get(a).block(), parts.get(b).block()))
                  .multiply(weighted(b).transpose())
                  .getData(),
              parts.get(a).offset(),
              parts.get(b).offset());
        }
      }
      known = new Pca(moment);
      pca = known;
    }
    return known;
  }

  /** One side's place in a space where plain distance is the cost. A mere rotation is left out. */
  double[] point(Unit unit, Side side) {
    double[] stacked = stacked(unit, side);
    return settings.keepsDistances(size) ? stacked : transform(stacked);
  }

  private double[] stacked(Unit unit, Side side) {
    double[] stacked = new double[size];
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      double[] values = moments.features().at(part.block(), unit, side);
      double[][] scaling = scalings.get(p);
      double even = part.weight() * scaling[0][0];
      for (int i = 0; i < values.length; i++) {
        stacked[part.offset() + i] =
            settings.mahalanobis()
                ? part.weight() * Vectors.dot(scaling[i], values)
                : even * values[i];
      }
    }
    return stacked;
  }

  private RealMatrix weighted(int part) {
    return new Array2DRowRealMatrix(scalings.get(part), false)
        .scalarMultiply(parts.get(part).weight());
  }

  private double[] gains() {
    double[] known = gains;
    if (known == null) {
      Pca all = pca();
      double mean =
          IntStream.range(0, settings.kept(size))
              .mapToDouble(all::variance)
              .average()
              .orElseThrow();
      known =
          IntStream.range(0, size)
              .mapToDouble(
                  k ->
                      mean > 0
                          ? Math.sqrt(mean / Math.max(all.variance(k), WEAKEST * all.variance(0)))
                          : 1)
              .toArray();
      gains = known;
    }
    return known;
  }
}
