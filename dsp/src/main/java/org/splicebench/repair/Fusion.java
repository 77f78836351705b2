package org.splicebench.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splicebench.stats.BandedSystem;

/**
 * Equation 2 of Wouters and Macon (2000). With frames i and LSFs j, the smoothed trajectories x
 * minimise
 *
 * <pre>
 * Σ (x[i,j] − f[i,j])² + D₁·(x[i+1,j] − x[i,j] − d[i,j])² + D₂[i,j]·(x[i,j+1] − x[i,j] − g[i,j])²
 * </pre>
 *
 * where g[i,j] = f[i,j+1] − f[i,j] and D₂ = c / g². The last column is the log energy, which has no
 * D₂ term.
 */
public final class Fusion {
  private Fusion() {}

  /**
   * The trajectories for the originals {@code f} and the wanted steps {@code d}. The first and last
   * frames stay.
   */
  public static double[][] solve(double[][] f, double[][] d, double d1, double c) {
    int width = f[0].length;
    int last = f.length - 1;
    BandedSystem system = new BandedSystem(Math.max(0, last - 1) * width, width);
    for (int i = 1; i < last; i++) {
      for (int j = 0; j < width; j++) {
        int at = (i - 1) * width + j;
        system.pull(at, 1, f[i][j]);
        if (i == 1) {
          system.pull(at, d1, f[0][j] + d[0][j]);
        }
        if (i == last - 1) {
          system.pull(at, d1, f[last][j] - d[i][j]);
        } else {
          system.link(at, at + width, d1, d[i][j]);
        }
        if (j < width - 2) {
          double gap = f[i][j + 1] - f[i][j];
          system.link(at, at + 1, c / (gap * gap), gap);
        }
      }
    }
    double[] solution = system.solve();
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                i == 0 || i == last
                    ? f[i]
                    : Arrays.copyOfRange(solution, (i - 1) * width, i * width))
        .toArray(double[][]::new);
  }
}
