package org.splicebench.plugins.joins;

import java.util.List;
import java.util.Optional;
import org.splicebench.analysis.SpectralFeature;

/** Which coefficients' trajectories are drawn: the first {@code count} of a feature. */
record TrajectoryView(SpectralFeature feature, int count) {
  static final List<TrajectoryView> ALL =
      List.of(
          new TrajectoryView(SpectralFeature.LSF, 8),
          new TrajectoryView(SpectralFeature.LSF, 4),
          new TrajectoryView(SpectralFeature.LSF, 16),
          new TrajectoryView(SpectralFeature.MFCC, 4),
          new TrajectoryView(SpectralFeature.MFCC, 18));

  String label() {
    return feature + " 1–" + count;
  }

  /** This view, or one that includes the coefficient pointed at. */
  TrajectoryView including(Optional<Pointed> pointed) {
    return pointed
        .map(
            at ->
                new TrajectoryView(
                    at.feature(), Math.max(at.index() + 1, at.feature() == feature ? count : 4)))
        .orElse(this);
  }
}
