package org.splicebench.hybrid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.analysis.PitchTrack;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.label.Interval;
import org.splicebench.signal.Frames;
import org.splicebench.signal.Semitones;
import org.splicebench.stats.Spread;

/**
 * A recording as the hybrid learns from it. Phone n fills the frames from {@code edges.get(n)} up
 * to the next edge.
 */
record Material(Recording recording, List<Unit> units, List<Integer> edges, Frames cepstra) {
  /** More speech than this is not used, which bounds the time and the memory. */
  private static final double MOST_SECONDS = 40 * 60;

  static List<Material> of(Corpus corpus, List<Recording> recordings, Progress progress) {
    return Parallel.map(
        recordings,
        "Analysing for the hybrid",
        progress,
        recording -> {
          List<Interval> phones = corpus.transcriptOf(recording).phones();
          Frames cepstra = Acoustics.of(recording);
          return new Material(
              recording,
              corpus.unitsOf(recording),
              IntStream.rangeClosed(0, phones.size())
                  .mapToObj(
                      n ->
                          Math.min(
                              cepstra.rows(),
                              n < phones.size()
                                  ? Acoustics.frameAt(phones.get(n).startSeconds())
                                  : cepstra.rows()))
                  .toList(),
              cepstra);
        });
  }

  /** An even spread of the recordings, and any more that are needed to have every phone. */
  static List<Recording> chosen(Corpus corpus, List<Recording> all) {
    double seconds = all.stream().mapToDouble(Recording::seconds).sum();
    Set<Recording> chosen =
        new HashSet<>(
            Spread.of(all, (int) Math.ceil(all.size() * Math.min(1, MOST_SECONDS / seconds))));
    Function<Recording, List<Integer>> phones =
        recording -> corpus.unitsOf(recording).stream().map(unit -> unit.phone().id()).toList();
    Set<Integer> had =
        chosen.stream()
            .flatMap(recording -> phones.apply(recording).stream())
            .collect(Collectors.toCollection(HashSet::new));
    for (Recording recording : all) {
      if (had.addAll(phones.apply(recording))) {
        chosen.add(recording);
      }
    }
    return all.stream().filter(chosen::contains).toList();
  }

  List<Phone> phones() {
    return IntStream.range(0, size()).mapToObj(this::phone).toList();
  }

  Phone phone(int index) {
    return units.get(2 * index).phone();
  }

  int size() {
    return units.size() / 2;
  }

  /** Semitones drawn straight across unvoiced stretches; {@code usual} if nothing is voiced. */
  Frames pitch(double usual) {
    PitchTrack track = recording.analysis().pitch();
    float[] values = new float[cepstra.rows()];
    Arrays.fill(values, (float) usual);
    for (int t = 0, last = -1; t < values.length; t++) {
      if (voiced(track, t)) {
        float now = (float) Semitones.of(track.hz(t));
        for (int i = last + 1; i <= t; i++) {
          values[i] =
              last < 0 ? now : values[last] + (now - values[last]) * (i - last) / (t - last);
        }
        last = t;
      } else if (last >= 0) {
        values[t] = values[last];
      }
    }
    return new Frames(values, 1);
  }

  static boolean voiced(PitchTrack track, int frame) {
    return frame < track.frames() && track.hz(frame) > 0;
  }
}
