package org.splicebench.learn;

import java.util.List;
import org.splicebench.signal.Frames;
import org.splicebench.stats.BandedSystem;

/**
 * Deltas of trajectories, and their inverse: maximum-likelihood parameter generation (Tokuda et al.
 * 2000).
 */
public final class Dynamics {
  /** Over the frames before, at and after: the value, its delta, and its second delta. */
  private static final double[][] WINDOWS = {{0, 1, 0}, {-0.5, 0, 0.5}, {1, -2, 1}};

  private Dynamics() {}

  /**
   * Each row followed by its deltas and second deltas. The end rows are repeated beyond the ends.
   */
  public static Frames of(Frames statics) {
    int width = statics.width();
    Frames all = new Frames(statics.rows(), 3 * width);
    for (int t = 0; t < statics.rows(); t++) {
      int before = Math.max(0, t - 1);
      int after = Math.min(statics.rows() - 1, t + 1);
      for (int w = 0; w < 3; w++) {
        for (int d = 0; d < width; d++) {
          all.values()[(3 * t + w) * width + d] =
              (float)
                  (WINDOWS[w][0] * statics.get(before, d)
                      + WINDOWS[w][1] * statics.get(t, d)
                      + WINDOWS[w][2] * statics.get(after, d));
        }
      }
    }
    return all;
  }

  /**
   * The likeliest trajectory of {@code width} values under a Gaussian for each frame, laid out as
   * {@link #of} gives. Deltas do not bind the two end frames.
   */
  public static Frames generate(List<Mixture.Component> frames, int width) {
    Frames statics = new Frames(frames.size(), width);
    for (int d = 0; d < width; d++) {
      BandedSystem system = new BandedSystem(frames.size(), 2);
      for (int t = 0; t < frames.size(); t++) {
        float[] mean = frames.get(t).mean();
        float[] variance = frames.get(t).variance();
        system.pull(t, 1 / variance[d], mean[d]);
        for (int w = 1; w < 3 && t > 0 && t < frames.size() - 1; w++) {
          for (int i = 0; i < 3; i++) {
            double weight = WINDOWS[w][i] / variance[w * width + d];
            system.addRight(t - 1 + i, weight * mean[w * width + d]);
            for (int j = 0; j <= i; j++) {
              system.add(t - 1 + i, t - 1 + j, weight * WINDOWS[w][j]);
            }
          }
        }
      }
      double[] solved = system.solve();
      for (int t = 0; t < solved.length; t++) {
        statics.values()[t * width + d] = (float) solved[t];
      }
    }
    return statics;
  }
}
