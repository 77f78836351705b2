package org.splicebench.repair;

import java.util.List;
import org.splicebench.stats.Vectors;
import org.splicebench.vocoder.Envelope;

/**
 * The part of the output that one join's repair may change. All positions are samples.
 *
 * @param phoneStart the start of the phone, or of the first of two
 * @param start where the repair begins, at the phone's start or nearer the join
 * @param guides the fusion units in use; none for linear smoothing
 */
public record Region(
    int phoneStart, int start, int join, int end, int phoneEnd, List<FusionUnit> guides) {

  /** α: 1 at the join, falling straight to 0 at the region's ends. */
  public double alpha(double sample) {
    return Math.max(
        0, 1 - (sample < join ? (join - sample) / (join - start) : (sample - join) / (end - join)));
  }

  /**
   * The mean of the fusion units' LSFs and log energy, each warped onto the phone with its centre
   * on the join.
   */
  public double[] guideAt(double sample, FusionUnits source, int rate) {
    double place = (sample - join) / (sample < join ? join - phoneStart : phoneEnd - join);
    double[] mean = new double[Envelope.ORDER + 1];
    for (FusionUnit guide : guides) {
      Vectors.accumulate(
          mean,
          1.0 / guides.size(),
          source.track(guide.recording(), rate).at(guide.secondsAt(place) * rate).vector());
    }
    return mean;
  }
}
