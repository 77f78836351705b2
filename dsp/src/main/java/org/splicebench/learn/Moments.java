package org.splicebench.learn;

import java.util.stream.IntStream;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/** Weighted sums of frames and of their squares. */
final class Moments {
  private final double[] sums;
  private final double[] squares;
  private double count;

  Moments(int width) {
    sums = new double[width];
    squares = new double[width];
  }

  double count() {
    return count;
  }

  void add(Frames frames, int row, double weight) {
    float[] values = frames.values();
    int at = row * sums.length;
    for (int d = 0; d < sums.length; d++) {
      double weighted = weight * values[at + d];
      sums[d] += weighted;
      squares[d] += weighted * values[at + d];
    }
    count += weight;
  }

  void add(Moments other) {
    Vectors.accumulate(sums, 1, other.sums);
    Vectors.accumulate(squares, 1, other.squares);
    count += other.count;
  }

  /** Adds what this many frames drawn from a Gaussian would. */
  void add(Mixture.Component prior, double frames) {
    for (int d = 0; d < sums.length; d++) {
      double mean = prior.mean()[d];
      sums[d] += frames * mean;
      squares[d] += frames * (mean * mean + prior.variance()[d]);
    }
    count += frames;
  }

  /** The sum of the squared distances from the mean, in one dimension. */
  double scatter(int d) {
    return count > 0 ? squares[d] - sums[d] * sums[d] / count : 0;
  }

  /** These sums without a part of them. */
  Moments less(Moments part) {
    Moments rest = new Moments(sums.length);
    rest.add(this);
    Vectors.accumulate(rest.sums, -1, part.sums);
    Vectors.accumulate(rest.squares, -1, part.squares);
    rest.count -= part.count;
    return rest;
  }

  /** Of the frames under their own Gaussian, less a constant for each frame. */
  double logLikelihood(double[] floors) {
    double sum = 0;
    double product = 1;
    for (int d = 0; d < floors.length && count > 0; d++) {
      product *= Math.max(1, scatter(d) / count / floors[d]);
      // A logarithm for each dimension would take most of the time that a tree grows.
      if (d % 25 == 24) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return -0.5 * count * (sum + Math.log(product));
  }

  Mixture.Component gaussian(double[] floors) {
    Mixture.Component own = gaussian(1, 0);
    float[] variance = new float[floors.length];
    IntStream.range(0, floors.length)
        .forEach(d -> variance[d] = (float) Math.max(floors[d], own.variance()[d]));
    return new Mixture.Component(1, own.mean(), variance);
  }

  Mixture.Component gaussian(double weight, double floor) {
    return gaussian(weight, floor, new double[sums.length], 0);
  }

  /** The variance is drawn toward {@code usual}, as if by this many further frames. */
  Mixture.Component gaussian(double weight, double floor, double[] usual, double usualFrames) {
    float[] mean = new float[sums.length];
    float[] variance = new float[sums.length];
    for (int d = 0; d < sums.length; d++) {
      mean[d] = count > 0 ? (float) (sums[d] / count) : 0;
      variance[d] =
          (float)
              Math.max(
                  floor,
                  count > 0 ? (scatter(d) + usualFrames * usual[d]) / (count + usualFrames) : 1);
    }
    return new Mixture.Component(weight, mean, variance);
  }
}
