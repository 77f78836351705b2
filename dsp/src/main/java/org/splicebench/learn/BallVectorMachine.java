package org.splicebench.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.signal.Frames;

/**
 * A two-class ball vector machine with an RBF kernel (Tsang, Kwok and Kocsor 2007).
 *
 * <p>Under the kernel k̃ᵢⱼ = yᵢyⱼ(kᵢⱼ + 1) + δᵢⱼ/C every example lies at r = √(2 + 1/C) from the
 * origin. A ball of that fixed radius is moved just far enough to touch the example furthest
 * outside it, until all lie within (1 + ε)r. Its centre Σαᵢφ̃ᵢ gives the decision function
 * Σαᵢyᵢ(k(xᵢ, x) + 1).
 *
 * @param gamma γ in k = exp(−γ‖x − x′‖²)
 * @param weights αᵢyᵢ of each support vector, scaled so that the margin is near 1
 */
public record BallVectorMachine(double gamma, Frames supports, List<Double> weights) {
  /** As a share of the centre's squared norm, which is what sets the margin. */
  private static final double TOLERANCE = 0.02;

  private static final int MOST_STEPS = 20_000;

  /** Trains on all the rows. */
  public static BallVectorMachine train(
      Frames examples, boolean[] positive, double gamma, double c) {
    double[] all =
        solve(
            kernel(squaredDistances(examples, examples), gamma),
            positive,
            IntStream.range(0, positive.length).toArray(),
            c);
    int[] used = IntStream.range(0, all.length).filter(i -> all[i] != 0).toArray();
    return new BallVectorMachine(
        gamma, examples.select(used), Arrays.stream(used).mapToObj(i -> all[i]).toList());
  }

  /** The mean of the decision function over the rows. Above 0 means positive. */
  public double decide(Frames rows) {
    double[] all = weights.stream().mapToDouble(Double::doubleValue).toArray();
    return Stream.of(kernel(squaredDistances(rows, supports), gamma))
        .mapToDouble(row -> decide(row, all))
        .average()
        .orElse(0);
  }

  static double decide(float[] kernelRow, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (kernelRow[i] + 1);
    }
    return sum;
  }

  /** The weight of each example, which is 0 outside {@code used}. */
  static double[] solve(float[][] kernel, boolean[] positive, int[] used, double c) {
    double square = 2 + 1 / c;
    double[] alpha = new double[kernel.length];
    // The centre's inner product with each example, and with itself.
    double[] inner = new double[used.length];
    double norm = 0;
    double[] signs = Arrays.stream(used).mapToDouble(i -> positive[i] ? 1 : -1).toArray();
    double shrunk = 1;
    int furthest = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double outside = norm - 2 * inner[furthest];
      if (step > 0 && outside <= TOLERANCE * norm) {
        break;
      }
      double beta = step == 0 ? 0 : Math.sqrt(square / (square + outside));
      norm =
          beta * beta * norm
              + 2 * beta * (1 - beta) * inner[furthest]
              + (1 - beta) * (1 - beta) * square;
      shrunk *= step == 0 ? 1 : beta;
      alpha[used[furthest]] += signs[furthest] * (1 - beta) / shrunk;
      float[] row = kernel[used[furthest]];
      double pull = (1 - beta) * signs[furthest];
      int touched = furthest;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < inner.length; i++) {
        inner[i] =
            beta * inner[i]
                + pull * signs[i] * (row[used[i]] + 1)
                + (i == touched ? (1 - beta) / c : 0);
        if (inner[i] < least) {
          least = inner[i];
          furthest = i;
        }
      }
    }
    double scale = shrunk / norm;
    return Arrays.stream(alpha).map(value -> value * scale).toArray();
  }

  static float[][] squaredDistances(Frames a, Frames b) {
    int width = a.width();
    float[] left = a.values();
    float[] right = b.values();
    float[][] all = new float[a.rows()][b.rows()];
    for (int i = 0; i < all.length; i++) {
      for (int j = 0; j < all[i].length; j++) {
        float sum = 0;
        for (int d = 0; d < width; d++) {
          float gap = left[i * width + d] - right[j * width + d];
          sum += gap * gap;
        }
        all[i][j] = sum;
      }
    }
    return all;
  }

  static float[][] kernel(float[][] squaredDistances, double gamma) {
    return Stream.of(squaredDistances)
        .map(
            row -> {
              float[] own = new float[row.length];
              for (int j = 0; j < row.length; j++) {
                own[j] = (float) Math.exp(-gamma * row[j]);
              }
              return own;
            })
        .toArray(float[][]::new);
  }
}
