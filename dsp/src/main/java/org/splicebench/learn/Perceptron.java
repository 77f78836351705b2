package org.splicebench.learn;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.io.Packed;
import org.splicebench.signal.Frames;

/**
 * A network with two hidden layers of tanh units, and a logistic output for each of several
 * yes-or-no attributes. Once trained it may be used from any thread.
 */
public final class Perceptron {
  private static final int EPOCHS = 6;
  private static final double RATE = 0.002;

  private final float[] mean;
  private final float[] scale;

  /** For each layer, the weights from each input in turn, and then the biases. */
  private final float[][][] layers;

  private Perceptron(float[] mean, float[] scale, float[][][] layers) {
    this.mean = mean;
    this.scale = scale;
    this.layers = layers;
  }

  /** Seeded stochastic gradient descent on the cross-entropy. Targets are 0 or 1. */
  public static Perceptron train(Frames inputs, Frames targets, int hidden, Progress progress) {
    Random random = new Random(1);
    Mixture.Component spread =
        Mixture.fitting(List.of(inputs), (frames, row) -> true, 1e-8).components().get(0);
    float[] scale = new float[inputs.width()];
    IntStream.range(0, scale.length)
        .forEach(d -> scale[d] = (float) (1 / Math.sqrt(spread.variance()[d])));
    int[] sizes = {inputs.width(), hidden, hidden, targets.width()};
    float[][][] layers = new float[3][][];
    for (int l = 0; l < 3; l++) {
      layers[l] = new float[sizes[l] + 1][sizes[l + 1]];
      for (float[] row : layers[l]) {
        for (int j = 0; j < row.length; j++) {
          row[j] = (float) (random.nextGaussian() / Math.sqrt(sizes[l]));
        }
      }
    }
    Perceptron network = new Perceptron(spread.mean(), scale, layers);
    int steps = EPOCHS * inputs.rows();
    for (int step = 0; step < steps; step++) {
      if (step % 4096 == 0) {
        progress.report("Training the network", step / (double) steps);
      }
      network.learn(
          inputs,
          targets,
          random.nextInt(inputs.rows()),
          (float) (RATE * (1 - step / (double) steps)));
    }
    return network;
  }

  /** The probability of each attribute, for each row. */
  public Frames of(Frames inputs) {
    int width = layers[2][0].length;
    Frames outputs = new Frames(inputs.rows(), width);
    for (int t = 0; t < inputs.rows(); t++) {
      System.arraycopy(forward(inputs, t)[3], 0, outputs.values(), t * width, width);
    }
    return outputs;
  }

  public void writeTo(Packed.Writer out) {
    out.floats(mean);
    out.floats(scale);
    for (float[][] layer : layers) {
      out.ints(layer.length);
      Stream.of(layer).forEach(out::floats);
    }
  }

  public static Perceptron readFrom(Packed.Reader in) {
    return new Perceptron(
        in.floats(),
        in.floats(),
        IntStream.range(0, 3)
            .mapToObj(
                l ->
                    IntStream.range(0, in.ints()[0])
                        .mapToObj(i -> in.floats())
                        .toArray(float[][]::new))
            .toArray(float[][][]::new));
  }

  private float[][] forward(Frames inputs, int row) {
    float[][] values = new float[4][];
    values[0] = new float[mean.length];
    for (int d = 0; d < mean.length; d++) {
      values[0][d] = (inputs.get(row, d) - mean[d]) * scale[d];
    }
    for (int l = 0; l < 3; l++) {
      float[] sums = layers[l][values[l].length].clone();
      for (int i = 0; i < values[l].length; i++) {
        add(sums, values[l][i], layers[l][i]);
      }
      for (int j = 0; j < sums.length; j++) {
        sums[j] =
            (float) (l == 2 ? 1 / (1 + Math.exp(-sums[j])) : 2 / (1 + Math.exp(-2 * sums[j])) - 1);
      }
      values[l + 1] = sums;
    }
    return values;
  }

  private void learn(Frames inputs, Frames targets, int row, float rate) {
    float[][] values = forward(inputs, row);
    float[] error = values[3];
    for (int j = 0; j < error.length; j++) {
      error[j] -= targets.get(row, j);
    }
    for (int l = 2; l >= 0; l--) {
      float[] earlier = new float[values[l].length];
      for (int i = 0; i < earlier.length; i++) {
        for (int j = 0; l > 0 && j < error.length; j++) {
          earlier[i] += layers[l][i][j] * error[j];
        }
        earlier[i] *= 1 - values[l][i] * values[l][i];
        add(layers[l][i], -rate * values[l][i], error);
      }
      add(layers[l][earlier.length], -rate, error);
      error = earlier;
    }
  }

  private static void add(float[] sum, float factor, float[] values) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * values[j];
    }
  }
}
