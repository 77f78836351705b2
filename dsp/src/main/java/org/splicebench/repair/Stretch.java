package org.splicebench.repair;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.stats.Vectors;
import org.splicebench.vocoder.Envelope;
import org.splicebench.vocoder.EnvelopeTrack;

/**
 * The envelopes, before and after smoothing, of a run of touching regions, in even frames from one
 * pitch mark to another.
 */
public record Stretch(int start, int end, List<Envelope> original, List<Envelope> smoothed) {
  private static final double FRAME_SECONDS = 0.005;

  /** {@code steps} are the samples of joins inside it that are to be left as they are. */
  static Stretch of(
      EnvelopeTrack track,
      int start,
      int end,
      List<Region> regions,
      List<Integer> steps,
      FusionSettings settings,
      FusionUnits source) {
    int rate = track.audio().rate();
    int count = Math.max(2, (int) Math.round((end - start) / (FRAME_SECONDS * rate)));
    double[] samples =
        IntStream.rangeClosed(0, count)
            .mapToDouble(i -> start + (end - start) * i / (double) count)
            .toArray();
    List<Envelope> original = Arrays.stream(samples).mapToObj(track::at).toList();
    double[][] x = original.stream().map(Envelope::vector).toArray(double[][]::new);
    regions.stream()
        .filter(region -> region.guides().isEmpty())
        .forEach(region -> spread(x, samples, region, track));
    List<Region> fused = regions.stream().filter(region -> !region.guides().isEmpty()).toList();
    double[][] result =
        fused.isEmpty() ? x : fuse(x, samples, fused, steps, settings, source, rate);
    return new Stretch(start, end, original, Arrays.stream(result).map(Envelope::new).toList());
  }

  /** The sample on which a frame is centred. */
  public double sample(int frame) {
    return start + (end - start) * frame / (smoothed.size() - 1.0);
  }

  /** The smoothed envelope at a sample within the stretch. */
  public Envelope at(double sample) {
    double frame = (sample - start) / (end - start) * (smoothed.size() - 1);
    int before = Math.max(0, Math.min(smoothed.size() - 2, (int) frame));
    return smoothed.get(before).towards(smoothed.get(before + 1), frame - before);
  }

  /** Linear smoothing: each side goes half way to the other at the join, and less with distance. */
  private static void spread(double[][] x, double[] samples, Region region, EnvelopeTrack track) {
    // Within a period of the join the two sides are already mixed, so the step is measured outside
    // that.
    double period = track.marks().get(track.markNearest(region.join())).period();
    double before = Math.max(region.start(), region.join() - period);
    double after = Math.min(region.end(), region.join() + period);
    double[] left = track.at(before).vector();
    double[] right = track.at(after).vector();
    double[] step = Vectors.minus(right, left);
    for (int i = 1; i < x.length - 1; i++) {
      boolean onLeft = samples[i] < region.join();
      if (samples[i] > before && samples[i] < after) {
        Vectors.accumulate(
            x[i], 1, Vectors.minus(onLeft ? left : right, track.at(samples[i]).vector()));
      }
      Vectors.accumulate(x[i], (onLeft ? 0.5 : -0.5) * region.alpha(samples[i]), step);
    }
  }

  /**
   * Equation 1: d = α·Δf of the fusion units + (1 − α)·Δf of the concatenated ones. The nearest
   * join leads.
   */
  private static double[][] fuse(
      double[][] f,
      double[] samples,
      List<Region> regions,
      List<Integer> steps,
      FusionSettings settings,
      FusionUnits source,
      int rate) {
    double[][] d = new double[f.length - 1][];
    double[][] anchors = f.clone();
    Region previous = null;
    double[] guide = {};
    for (int i = 0; i < d.length; i++) {
      double middle = (samples[i] + samples[i + 1]) / 2;
      Region region =
          Collections.max(regions, Comparator.comparingDouble(one -> one.alpha(middle)));
      boolean kept =
          steps.stream().anyMatch(step -> Math.abs(step - middle) < FRAME_SECONDS * rate);
      double alpha =
          kept
              ? 0
              : Math.abs(middle - region.join()) < FRAME_SECONDS * rate ? 1 : region.alpha(middle);
      double[] from = region.equals(previous) ? guide : region.guideAt(samples[i], source, rate);
      guide = region.guideAt(samples[i + 1], source, rate);
      previous = region;
      d[i] = new double[f[i].length];
      Vectors.accumulate(d[i], alpha, Vectors.minus(guide, from));
      Vectors.accumulate(d[i], 1 - alpha, Vectors.minus(f[i + 1], f[i]));
      if (i > 0) {
        anchors[i] = f[i].clone();
        Vectors.accumulate(anchors[i], settings.level() * alpha, Vectors.minus(from, f[i]));
        // Another recording's loudness says nothing about this sentence's.
        anchors[i][Envelope.ORDER] = f[i][Envelope.ORDER];
      }
    }
    return Fusion.solve(anchors, d, settings.d1(), settings.d2());
  }
}
