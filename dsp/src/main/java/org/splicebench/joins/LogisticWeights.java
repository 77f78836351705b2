package org.splicebench.joins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.stats.Vectors;

/**
 * Learns join weights from verdicts. The cost Σ w·s + √Σ (w·d)², over scalar sub-costs s and block
 * distances d, is fitted as the log odds of "audible", with no weight below 0 and a penalty on
 * large ones.
 */
final class LogisticWeights {
  private static final int STEPS = 1500;
  private static final double RATE = 0.05;
  private static final double PENALTY = 0.5;

  private LogisticWeights() {}

  /** Each row holds {@code scalars} scalar sub-costs, then the block distances. */
  static double[] learn(List<double[]> rows, List<Boolean> audible, int scalars) {
    double[] weights = new double[rows.get(0).length];
    Arrays.fill(weights, 0.5);
    // Centring the sub-costs' sum lets the weights and the threshold settle independently.
    double[] means =
        IntStream.range(0, weights.length)
            .mapToDouble(j -> rows.stream().mapToDouble(row -> row[j]).average().orElseThrow())
            .toArray();
    double[] velocity = new double[weights.length];
    double bias = 0;
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = new double[weights.length];
      double[] meanSlopes = slopes(means, weights, scalars);
      double centre = Vectors.dot(meanSlopes, weights);
      double totalError = 0;
      for (int i = 0; i < rows.size(); i++) {
        double[] slopes = slopes(rows.get(i), weights, scalars);
        double error =
            (1 / (1 + Math.exp(centre - bias - Vectors.dot(slopes, weights)))
                    - (audible.get(i) ? 1 : 0))
                / rows.size();
        Vectors.accumulate(gradient, error, slopes);
        totalError += error;
      }
      Vectors.accumulate(gradient, -totalError, meanSlopes);
      bias -= 10 * RATE * totalError;
      for (int j = 0; j < weights.length; j++) {
        velocity[j] = 0.9 * velocity[j] - RATE * (gradient[j] + PENALTY * weights[j] / rows.size());
        // Never quite 0, from where a block's weight could not grow again.
        weights[j] = Math.max(1e-3, weights[j] + velocity[j]);
      }
    }
    return weights;
  }

  static double meanCost(List<double[]> rows, double[] weights, int scalars) {
    return rows.stream()
        .mapToDouble(row -> Vectors.dot(slopes(row, weights, scalars), weights))
        .average()
        .orElse(0);
  }

  /** The cost's derivative by each weight. The cost is their dot product with the weights. */
  private static double[] slopes(double[] row, double[] weights, int scalars) {
    double square = 1e-12;
    for (int j = scalars; j < row.length; j++) {
      square += weights[j] * weights[j] * row[j] * row[j];
    }
    double[] slopes = row.clone();
    for (int j = scalars; j < row.length; j++) {
      slopes[j] *= weights[j] * row[j] / Math.sqrt(square);
    }
    return slopes;
  }
}
