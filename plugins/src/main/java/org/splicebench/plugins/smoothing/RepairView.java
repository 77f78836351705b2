package org.splicebench.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.splicebench.render.Marked;
import org.splicebench.repair.FusionUnits;
import org.splicebench.repair.Region;
import org.splicebench.repair.Repaired;
import org.splicebench.repair.Treatment;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.vocoder.Envelope;
import org.splicebench.vocoder.EnvelopeTrack;

/**
 * One join's repair, sampled for drawing. Times are in seconds from the join.
 *
 * @param frames every 2.5 ms
 */
record RepairView(
    Synthesis synthesis,
    int join,
    Treatment treatment,
    double joinSeconds,
    double startSeconds,
    double endSeconds,
    List<Moment> frames) {
  private static final double STEP_SECONDS = 0.0025;
  private static final double MARGIN_SECONDS = 0.025;
  private static final double LEAST_SECONDS = 0.06;

  /** LSFs in Hz. The fusion units' are empty outside their phone. */
  record Moment(
      double seconds,
      double alpha,
      List<Double> original,
      List<Double> guide,
      List<Double> smoothed) {}

  static RepairView of(Synthesis synthesis, int join, Treatment treatment, FusionUnits source) {
    Repaired repaired = synthesis.repaired();
    int rate = repaired.after().rate();
    int at = repaired.before().rendering().spans().get(join).end();
    Region region = treatment.region().orElse(null);
    double start =
        Math.max(
            -at / (double) rate,
            Math.min(
                -LEAST_SECONDS,
                region == null ? 0 : (region.start() - at) / (double) rate - MARGIN_SECONDS));
    double end =
        Math.min(
            (repaired.after().length() - at) / (double) rate,
            Math.max(
                LEAST_SECONDS,
                region == null ? 0 : (region.end() - at) / (double) rate + MARGIN_SECONDS));
    EnvelopeTrack track =
        new EnvelopeTrack(
            repaired.before().rendering().audio(),
            repaired.before().marks().isEmpty()
                ? Marked.of(repaired.before().rendering()).marks()
                : repaired.before().marks());
    Function<double[], List<Double>> hz =
        vector ->
            Arrays.stream(vector)
                .limit(Envelope.ORDER)
                .map(radians -> radians / Math.PI * Envelope.topHz(rate))
                .boxed()
                .toList();
    List<Moment> frames = new ArrayList<>();
    for (int i = (int) Math.ceil(start / STEP_SECONDS); i * STEP_SECONDS <= end; i++) {
      double sample = at + i * STEP_SECONDS * rate;
      Envelope original = track.at(sample);
      boolean guided =
          region != null
              && !region.guides().isEmpty()
              && sample >= region.phoneStart()
              && sample <= region.phoneEnd();
      frames.add(
          new Moment(
              i * STEP_SECONDS,
              region == null ? 0 : region.alpha(sample),
              hz.apply(original.vector()),
              region != null && guided ? hz.apply(region.guideAt(sample, source, rate)) : List.of(),
              hz.apply(
                  repaired
                      .stretchAt(sample)
                      .map(stretch -> stretch.at(sample))
                      .orElse(original)
                      .vector())));
    }
    return new RepairView(synthesis, join, treatment, at / (double) rate, start, end, frames);
  }

  /** The sound before or after the spectra are reshaped. */
  Audio sound(boolean after) {
    return after ? synthesis.repaired().after() : synthesis.repaired().before().rendering().audio();
  }

  /** Enough of it around the join to judge by ear. */
  Audio excerpt(boolean after) {
    return sound(after).between(joinSeconds - 0.3, joinSeconds + 0.3).faded();
  }
}
