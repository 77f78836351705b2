package org.splicebench.stats;

/**
 * A symmetric, positive definite system whose entries lie near the diagonal, solved by banded
 * Cholesky.
 */
public final class BandedSystem {
  /** {@code band[i][k]} is the entry k places left of the diagonal in row i. */
  private final double[][] band;

  private final double[] right;
  private final int halfWidth;

  public BandedSystem(int size, int halfWidth) {
    this.halfWidth = halfWidth;
    band = new double[size][halfWidth + 1];
    right = new double[size];
  }

  /** Adds the term weight · (x[i] − value)² to the sum that is minimised. */
  public void pull(int i, double weight, double value) {
    band[i][0] += weight;
    right[i] += weight * value;
  }

  /** Adds the term weight · (x[later] − x[earlier] − difference)². */
  public void link(int earlier, int later, double weight, double difference) {
    pull(later, weight, difference);
    pull(earlier, weight, -difference);
    band[later][later - earlier] -= weight;
  }

  /** Adds to the matrix's entry at or left of the diagonal, and so to its mirror image. */
  public void add(int row, int column, double value) {
    band[row][row - column] += value;
  }

  public void addRight(int row, double value) {
    right[row] += value;
  }

  /** The x that minimises the sum. It uses up the system, and takes time size × halfWidth². */
  public double[] solve() {
    for (int i = 0; i < band.length; i++) {
      double[] row = band[i];
      int reach = Math.min(i, halfWidth);
      for (int k = reach; k >= 0; k--) {
        double[] above = band[i - k];
        double sum = row[k];
        for (int m = k + 1; m <= reach; m++) {
          sum -= row[m] * above[m - k];
        }
        row[k] = k == 0 ? Math.sqrt(sum) : sum / above[0];
      }
      for (int k = 1; k <= reach; k++) {
        right[i] -= row[k] * right[i - k];
      }
      right[i] /= row[0];
    }
    for (int i = band.length - 1; i >= 0; i--) {
      right[i] /= band[i][0];
      for (int k = 1; k <= Math.min(i, halfWidth); k++) {
        right[i - k] -= band[i][k] * right[i];
      }
    }
    return right;
  }
}
