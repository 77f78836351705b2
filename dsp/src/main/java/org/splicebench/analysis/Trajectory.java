package org.splicebench.analysis;

import java.util.Arrays;
import org.splicebench.signal.Frames;
import org.splicebench.stats.PolynomialFit;

/**
 * Polynomials through each coefficient's values at the pitch marks near a cut, against real time in
 * seconds from the cut. Near an end of the recording the points move inwards, so that none is lost.
 */
public final class Trajectory {
  private final int first;
  private final int count;
  private final PolynomialFit fit;

  public Trajectory(PitchMarks marks, int cutMark, Side side, FitOptions options) {
    count = Math.min(options.periods(), marks.count());
    int before = !options.oneSided() ? count / 2 : side == Side.LEFT ? count - 1 : 0;
    first = Math.max(0, Math.min(marks.count() - count, cutMark - before));
    double[] times = new double[count];
    Arrays.setAll(times, i -> marks.seconds(first + i) - marks.seconds(cutMark));
    fit = new PolynomialFit(times, options.order());
  }

  public int firstMark() {
    return first;
  }

  public int lastMark() {
    return first + count - 1;
  }

  /** The fitted value of a coefficient at a time from the cut. */
  public double value(Frames frames, int coefficient, double seconds) {
    return fit.at(seconds, points(frames, coefficient));
  }

  /** Each coefficient's first or second derivative at the cut, per second or per second squared. */
  public double[] derivative(Frames frames, int degree) {
    double[] derivative = new double[frames.width()];
    // Up to 2, a degree equals its factorial.
    Arrays.setAll(
        derivative, coefficient -> degree * fit.coefficient(degree, points(frames, coefficient)));
    return derivative;
  }

  private double[] points(Frames frames, int coefficient) {
    double[] points = new double[count];
    for (int i = 0; i < count; i++) {
      points[i] = frames.get(first + i, coefficient);
    }
    return points;
  }
}
