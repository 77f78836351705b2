package org.splicebench.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Principal components about the origin: the eigenvectors of the mean of x·xᵀ, largest first. */
public final class Pca {
  private final double[] variances;
  private final double[][] axes;

  public Pca(RealMatrix secondMoment) {
    // For such a matrix the singular vectors are the eigenvectors, and their search also converges
    // when a small corpus leaves it singular.
    SingularValueDecomposition eigen = new SingularValueDecomposition(secondMoment);
    variances = eigen.getSingularValues();
    axes = new double[variances.length][];
    for (int k = 0; k < axes.length; k++) {
      RealVector axis = eigen.getV().getColumnVector(k);
      // An axis could point either way; fixing it keeps plots from flipping as weights move.
      axes[k] = axis.mapMultiply(axis.getMaxValue() >= -axis.getMinValue() ? 1 : -1).toArray();
    }
  }

  public int size() {
    return variances.length;
  }

  public double variance(int component) {
    return variances[component];
  }

  /** The share of all variance that lies in the first {@code count} components. */
  public double share(int count) {
    double total = Arrays.stream(variances).sum();
    return total > 0 ? Arrays.stream(variances).limit(count).sum() / total : 1;
  }

  /** The fewest components that hold this share of the variance. */
  public int countFor(double share) {
    return IntStream.range(1, size())
        .filter(count -> share(count) >= share)
        .findFirst()
        .orElse(size());
  }

  /** The first {@code count} components of the vector. */
  public double[] rotate(double[] x, int count) {
    double[] rotated = new double[count];
    for (int k = 0; k < count; k++) {
      rotated[k] = Vectors.dot(axes[k], x);
    }
    return rotated;
  }

  /** The element of a vector that weighs most in the component. */
  public int mainElement(int component) {
    return Ranks.least(
        Arrays.stream(axes[component]).map(weight -> -Math.abs(weight)).toArray(), 1)[0];
  }
}
