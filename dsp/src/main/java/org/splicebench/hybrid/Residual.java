package org.splicebench.hybrid;

import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * A cluster's average residual, natural less synthesised: for each state and coefficient, a
 * regression line over the state's time.
 *
 * @param lines two rows a state: the value in its middle, and the rise across it
 */
public record Residual(Frames lines) {
  /**
   * The least-squares lines through the mean of some {@linkplain Course#normalised normalised}
   * residuals.
   */
  static Residual through(List<Frames> residuals) {
    int width = residuals.get(0).width();
    double squares =
        IntStream.range(0, Course.POINTS)
            .mapToDouble(p -> Math.pow(Course.share(p, Course.POINTS) - 0.5, 2))
            .sum();
    double[][] sums = new double[2 * Course.STATES][width];
    for (Frames one : residuals) {
      for (int p = 0; p < one.rows(); p++) {
        Vectors.accumulate(
            sums[p / Course.POINTS * 2], 1.0 / Course.POINTS / residuals.size(), one.row(p));
        Vectors.accumulate(
            sums[p / Course.POINTS * 2 + 1],
            (Course.share(p % Course.POINTS, Course.POINTS) - 0.5) / squares / residuals.size(),
            one.row(p));
      }
    }
    return new Residual(Frames.of(List.of(sums), width));
  }

  /** At a share, from 0 to 1, of a state. */
  public double at(int state, double share, int coefficient) {
    return lines.get(2 * state, coefficient)
        + (share - 0.5) * lines.get(2 * state + 1, coefficient);
  }

  /** A normalised course with the residual added. */
  public Frames compensate(Frames points) {
    Frames sum = points.between(0, points.rows());
    for (int p = 0; p < sum.rows(); p++) {
      for (int d = 0; d < sum.width(); d++) {
        sum.values()[p * sum.width() + d] +=
            (float) at(p / Course.POINTS, Course.share(p % Course.POINTS, Course.POINTS), d);
      }
    }
    return sum;
  }
}
