package org.splicebench.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.analysis.Loudness;
import org.splicebench.compare.Version;
import org.splicebench.signal.Audio;
import org.splicebench.take.Synthesis;
import org.splicebench.take.Synthesiser;
import org.splicebench.take.Take;

/**
 * One version in a comparison.
 *
 * @param synthesis empty for the natural recording
 * @param sound at the loudness of the others
 * @param differencesDb for each phone, the mel-cepstral distance from the first lane
 * @param fromNaturalDb the same over all speech, from the natural recording; NaN if there is none
 * @param stepDb the same across its artificial joins
 */
record Lane(
    String name,
    Version version,
    Optional<Synthesis> synthesis,
    Audio sound,
    List<Double> differencesDb,
    double fromNaturalDb,
    double stepDb) {
  /** The takes, which share one prompt, and then the natural recording if their target has one. */
  static List<Lane> of(List<Take> takes, Synthesiser voice, Progress progress) {
    List<Synthesis> said = takes.stream().map(take -> voice.synthesise(take, progress)).toList();
    Optional<Version> natural = Version.naturalOf(said.get(0));
    List<Version> versions =
        Stream.concat(said.stream().map(Version::of), natural.stream()).toList();
    List<Audio> sounds = Loudness.matched(versions.stream().map(Version::audio).toList());
    double[] places = versions.get(0).places(phone -> !phone.isPause());
    List<Lane> lanes = new ArrayList<>();
    for (int i = 0; i < versions.size(); i++) {
      progress.report("Comparing takes", i / (double) versions.size());
      Version version = versions.get(i);
      double fromNatural =
          natural
              .map(
                  real ->
                      Arrays.stream(
                              version.decibelsFrom(real, real.places(phone -> !phone.isPause())))
                          .average()
                          .orElse(Double.NaN))
              .orElse(Double.NaN);
      lanes.add(
          new Lane(
              i < takes.size() ? takes.get(i).name() : "Natural",
              version,
              i < said.size() ? Optional.of(said.get(i)) : Optional.empty(),
              sounds.get(i),
              byPhone(
                  places,
                  version.decibelsFrom(versions.get(0), places),
                  version.slots().size() / 2),
              fromNatural,
              version.decibelsAcross(i < said.size() ? said.get(i).artificialJoins() : List.of())));
    }
    return lanes;
  }

  private static List<Double> byPhone(double[] places, double[] decibels, int phones) {
    Map<Integer, Double> means =
        IntStream.range(0, places.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> (int) (places[i] / 2), Collectors.averagingDouble(i -> decibels[i])));
    return IntStream.range(0, phones).mapToObj(phone -> means.getOrDefault(phone, 0.0)).toList();
  }

  /** The time here that matches a time in another lane. */
  double timeOf(Lane other, double seconds) {
    return version.timing().timeOf(other.version.timing(), seconds);
  }
}
