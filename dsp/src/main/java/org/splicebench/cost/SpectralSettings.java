package org.splicebench.cost;

import org.splicebench.analysis.FitOptions;

/**
 * How the join vector is measured and turned into a cost.
 *
 * @param mahalanobis whether each block is decorrelated and evened out first, rather than only
 *     scaled
 * @param pca whether the vector is rotated onto the corpus's principal components
 * @param components how many of those are kept; {@link #ALL}, or any number past the last, keeps
 *     all
 * @param whiten whether the kept components are given equal variance
 */
public record SpectralSettings(
    boolean mahalanobis, boolean pca, int components, boolean whiten, FitOptions fit) {
  public static final int ALL = 0;
  public static final SpectralSettings DEFAULT =
      new SpectralSettings(false, false, 8, false, FitOptions.PAPER);

  public SpectralSettings {
    if (components < 0) {
      throw new IllegalArgumentException("The number of components cannot be " + components);
    }
  }

  public SpectralSettings withMahalanobis(boolean on) {
    return new SpectralSettings(on, pca, components, whiten, fit);
  }

  public SpectralSettings withPca(boolean on) {
    return new SpectralSettings(mahalanobis, on, components, whiten, fit);
  }

  /** Turns PCA on, keeping this many components. */
  public SpectralSettings keeping(int count) {
    return new SpectralSettings(mahalanobis, true, count, whiten, fit);
  }

  public SpectralSettings withWhitening(boolean on) {
    return new SpectralSettings(mahalanobis, pca, components, on, fit);
  }

  public SpectralSettings withFit(FitOptions changed) {
    return new SpectralSettings(mahalanobis, pca, components, whiten, changed);
  }

  /** How many components of a vector of this size are used. */
  public int kept(int size) {
    return !pca || components == ALL ? size : Math.min(size, components);
  }

  /** Whether the transform is at most a rotation, which changes no distance. */
  public boolean keepsDistances(int size) {
    return !pca || (!whiten && kept(size) == size);
  }
}
