package org.splicebench.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.signal.Audio;
import org.splicebench.vocoder.EnvelopeTrack;
import org.splicebench.vocoder.Epoch;
import org.splicebench.vocoder.Harmonics;
import org.splicebench.vocoder.Resynthesis;

/** Smooths the envelopes over each run of touching regions, and resynthesises the periods there. */
final class Reshaping {
  private static final double CEILING = 0.999;

  private final EnvelopeTrack track;
  private final FusionSettings settings;
  private final FusionUnits source;
  private final float[] out;

  Reshaping(EnvelopeTrack track, FusionSettings settings, FusionUnits source) {
    this.track = track;
    this.settings = settings;
    this.source = source;
    out = track.audio().samples().clone();
  }

  /** {@code steps} are the samples of the other artificial joins. */
  List<Stretch> apply(List<Region> regions, List<Integer> steps, Progress progress) {
    List<List<Region>> runs = new ArrayList<>();
    int reached = -1;
    for (Region region : regions.stream().sorted(Comparator.comparingInt(Region::start)).toList()) {
      if (track.markNearest(region.start()) > reached) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(region);
      reached = Math.max(reached, track.markNearest(region.end()));
    }
    // The runs share no sample, so they can be worked on at once.
    return Parallel.map(runs, "Smoothing joins", progress, run -> reshape(run, steps)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  Audio audio() {
    return new Audio(out, track.audio().rate());
  }

  private Optional<Stretch> reshape(List<Region> run, List<Integer> steps) {
    int first = track.markNearest(run.get(0).start());
    int last = track.markNearest(run.stream().mapToInt(Region::end).max().orElseThrow());
    if (last - first < 2) {
      return Optional.empty();
    }
    List<Epoch> marks = track.marks().subList(first, last + 1);
    List<Harmonics> frames = IntStream.rangeClosed(first, last).mapToObj(track::harmonics).toList();
    Stretch stretch =
        Stretch.of(
            track,
            marks.get(0).position(),
            marks.get(marks.size() - 1).position(),
            run,
            steps,
            settings,
            source);
    add(
        stretch.start(),
        new Resynthesis(track.audio(), settings.method())
            .change(
                marks,
                frames,
                IntStream.rangeClosed(first, last).mapToObj(track::atMark).toList(),
                marks.stream().map(mark -> stretch.at(mark.position())).toList()));
    return Optional.of(stretch);
  }

  /** Adds as much of the change as fits under full scale. */
  private void add(int start, double[] change) {
    double share = 1;
    for (int i = 0; i < change.length; i++) {
      double limit = Math.max(CEILING, Math.abs(out[start + i]));
      if (Math.abs(out[start + i] + change[i]) > limit) {
        share = Math.min(share, (Math.copySign(limit, change[i]) - out[start + i]) / change[i]);
      }
    }
    for (int i = 0; i < change.length; i++) {
      out[start + i] += (float) (share * change[i]);
    }
  }
}
