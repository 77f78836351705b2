package org.splicebench.stats;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * Least squares with a penalty: minimises ‖y − Xw‖² + λ‖w‖², so few examples give small weights.
 */
public final class Ridge {
  private final double[][] xx;
  private final double[] xy;

  public Ridge(int features, double lambda) {
    xx = new double[features][features];
    xy = new double[features];
    for (int i = 0; i < features; i++) {
      xx[i][i] = lambda;
    }
  }

  public void add(double[] x, double y) {
    for (int i = 0; i < xy.length; i++) {
      xy[i] += x[i] * y;
      for (int j = 0; j < xy.length; j++) {
        xx[i][j] += x[i] * x[j];
      }
    }
  }

  public double[] weights() {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(xx))
        .getSolver()
        .solve(new ArrayRealVector(xy))
        .toArray();
  }
}
