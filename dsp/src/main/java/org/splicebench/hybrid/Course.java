package org.splicebench.hybrid;

import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.signal.Frames;

/**
 * The trajectories of one phone, and where its five states begin.
 *
 * @param frames of the whole utterance
 * @param edges the first frame of each state, and then the end. A state may have no frame.
 */
public record Course(Frames frames, List<Integer> edges) {
  public static final int STATES = 5;

  /** To how many points each state is stretched, so that phones of any length compare. */
  public static final int POINTS = 4;

  public int length() {
    return edges.get(STATES) - edges.get(0);
  }

  /** The same states in other trajectories of the utterance. */
  Course in(Frames other) {
    return new Course(other, edges);
  }

  /** A row for each point of each state, by linear interpolation. */
  public Frames normalised() {
    Frames points = new Frames(STATES * POINTS, frames.width());
    int first = Math.min(frames.rows() - 1, edges.get(0));
    int last = Math.max(first, edges.get(STATES) - 1);
    for (int p = 0; p < points.rows(); p++) {
      int state = p / POINTS;
      double at =
          Math.max(
              first,
              Math.min(
                  last,
                  edges.get(state)
                      - 0.5
                      + share(p % POINTS, POINTS) * (edges.get(state + 1) - edges.get(state))));
      int row = (int) at;
      for (int d = 0; d < frames.width(); d++) {
        points.values()[p * frames.width() + d] =
            (float)
                (frames.get(row, d)
                    + (at - row) * (frames.get(Math.min(last, row + 1), d) - frames.get(row, d)));
      }
    }
    return points;
  }

  /** The mean of each state, one after another. */
  double[] stateMeans() {
    Frames points = normalised();
    double[] means = new double[STATES * points.width()];
    for (int i = 0; i < points.values().length; i++) {
      means[i / points.width() / POINTS * points.width() + i % points.width()] +=
          points.values()[i] / POINTS;
    }
    return means;
  }

  /** How far into a state the middle of one of its parts lies. */
  static double share(int part, int parts) {
    return (part + 0.5) / parts;
  }

  /** The mean mel-cepstral distance in dB between the rows of two {@link #normalised} courses. */
  public static double decibels(Frames a, Frames b) {
    return IntStream.range(0, a.rows())
        .mapToDouble(row -> Acoustics.decibels(a.row(row), b.row(row)))
        .average()
        .orElse(0);
  }

  /** The same as a root mean square, and with the level counted too. */
  static double rmsDecibels(Frames a, Frames b) {
    double sum = 0;
    for (int i = 0; i < a.values().length; i++) {
      sum += (a.values()[i] - b.values()[i]) * (a.values()[i] - b.values()[i]);
    }
    return 10 / Math.log(10) * Math.sqrt(2 * sum / a.rows());
  }
}
