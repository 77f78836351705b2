package org.splicebench.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.splicebench.signal.Frames;

/** A mixture of Gaussians with diagonal covariances. It never changes. */
public final class Mixture {
  /** A split moves each mean this many standard deviations, as in HTK. */
  private static final double SPLIT_SPREAD = 0.2;

  /** A component this far under the best adds nothing that a float would show. */
  private static final double NEGLIGIBLE = -12;

  /** One Gaussian and its share of the mixture. The arrays are shared: never change them. */
  public static final class Component {
    private final double weight;
    private final float[] mean;
    private final float[] variance;
    private final float[] halfPrecision;
    private final double constant;

    public Component(double weight, float[] mean, float[] variance) {
      this.weight = weight;
      this.mean = mean;
      this.variance = variance;
      halfPrecision = new float[mean.length];
      double sum = Math.log(weight);
      for (int d = 0; d < mean.length; d++) {
        halfPrecision[d] = 0.5f / variance[d];
        sum -= 0.5 * Math.log(2 * Math.PI * variance[d]);
      }
      constant = sum;
    }

    public double weight() {
      return weight;
    }

    public float[] mean() {
      return mean;
    }

    public float[] variance() {
      return variance;
    }

    /** The logarithm of its weight times its density, for the frame that starts at {@code at}. */
    double score(float[] values, int at) {
      // Two sums, because one would make each step wait for the last.
      float even = 0;
      float odd = 0;
      int d = 0;
      for (; d + 1 < mean.length; d += 2) {
        float a = values[at + d] - mean[d];
        float b = values[at + d + 1] - mean[d + 1];
        even += a * a * halfPrecision[d];
        odd += b * b * halfPrecision[d + 1];
      }
      if (d < mean.length) {
        float a = values[at + d] - mean[d];
        even += a * a * halfPrecision[d];
      }
      return constant - even - odd;
    }

    private Component moved(double spreads) {
      float[] shifted = mean.clone();
      for (int d = 0; d < shifted.length; d++) {
        shifted[d] += (float) (spreads * Math.sqrt(variance[d]));
      }
      return new Component(weight / 2, shifted, variance);
    }
  }

  private final Component[] components;

  public Mixture(List<Component> components) {
    this.components = components.toArray(Component[]::new);
  }

  /** The one Gaussian that fits the chosen rows. No variance is under {@code floor}. */
  public static Mixture fitting(
      List<Frames> all, BiPredicate<Frames, Integer> chosen, double floor) {
    Moments sums = new Moments(all.get(0).width());
    for (Frames frames : all) {
      for (int row = 0; row < frames.rows(); row++) {
        if (chosen.test(frames, row)) {
          sums.add(frames, row, 1);
        }
      }
    }
    return new Mixture(List.of(sums.gaussian(1, floor)));
  }

  public List<Component> components() {
    return List.of(components);
  }

  public int size() {
    return components.length;
  }

  public int width() {
    return components[0].mean.length;
  }

  /** The natural logarithm of the density at a row. */
  public double score(Frames frames, int row) {
    int at = row * frames.width();
    double best = components[0].score(frames.values(), at);
    double sum = 1;
    for (int k = 1; k < components.length; k++) {
      double gain = components[k].score(frames.values(), at) - best;
      if (gain > 0) {
        sum = gain > -NEGLIGIBLE ? 1 : sum * Math.exp(-gain) + 1;
        best += gain;
      } else if (gain > NEGLIGIBLE) {
        sum += Math.exp(gain);
      }
    }
    return sum == 1 ? best : best + Math.log(sum);
  }

  /** Half this mixture and half the other. */
  public Mixture beside(Mixture other) {
    return new Mixture(
        Stream.of(components, other.components)
            .flatMap(Stream::of)
            .map(own -> own.moved(0))
            .toList());
  }

  /** With its heaviest component split in two. */
  public Mixture split() {
    List<Component> more = new ArrayList<>(components());
    Component heaviest = Collections.max(more, Comparator.comparingDouble(Component::weight));
    more.set(more.indexOf(heaviest), heaviest.moved(SPLIT_SPREAD));
    more.add(heaviest.moved(-SPLIT_SPREAD));
    return new Mixture(more);
  }

  /** Fills {@code shares} with each component's posterior probability at a row. */
  void shares(Frames frames, int row, double[] shares) {
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < components.length; k++) {
      shares[k] = components[k].score(frames.values(), row * frames.width());
      best = Math.max(best, shares[k]);
    }
    double sum = 0;
    for (int k = 0; k < components.length; k++) {
      shares[k] = Math.exp(shares[k] - best);
      sum += shares[k];
    }
    for (int k = 0; k < components.length; k++) {
      shares[k] /= sum;
    }
  }
}
