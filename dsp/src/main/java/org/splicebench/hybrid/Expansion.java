package org.splicebench.hybrid;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.splicebench.InputException;
import org.splicebench.corpus.Phone;
import org.splicebench.signal.Frames;

/**
 * The candidates for one phone of a target.
 *
 * @param generated its course from the HMM voice
 * @param clusters those that were drawn on, nearest first
 * @param relaxed whether the take's bans had to be lifted to find any
 */
public record Expansion(
    Course generated, List<Cluster> clusters, List<Entry> entries, boolean relaxed) {
  /**
   * A candidate, its cluster, and its distance in dB from what was sought there and from the HMM's
   * own trajectory.
   */
  public record Entry(NaturalPhone phone, Cluster cluster, double decibels, double plainDecibels) {}

  /** The k nearest phones of each of the J nearest clusters that have any to give. */
  static Expansion of(
      HybridVoice voice,
      Phone wanted,
      Course generated,
      Frames attributes,
      Hybrid settings,
      Predicate<NaturalPhone> allowed) {
    List<Cluster> ranked =
        voice.clustersFor(wanted, generated.length(), generated.in(attributes).stateMeans());
    double usual = voice.intonation.usual(wanted);
    Frames points = generated.normalised();
    List<Predicate<NaturalPhone>> filters =
        List.of(
            allowed.and(phone -> !(Math.abs(phone.semitones() - usual) > settings.pitchLimit())),
            allowed,
            phone -> true);
    for (int f = 0; f < filters.size(); f++) {
      Predicate<NaturalPhone> filter = filters.get(f);
      List<Cluster> clusters =
          ranked.stream()
              .filter(cluster -> cluster.members().stream().anyMatch(filter))
              .limit(settings.clusters())
              .toList();
      if (!clusters.isEmpty()) {
        return new Expansion(
            generated,
            clusters,
            clusters.stream()
                .flatMap(
                    cluster -> {
                      Frames sought =
                          settings.method() == Hybrid.Method.COMPENSATED
                              ? cluster.residual().compensate(points)
                              : points;
                      return cluster.members().stream()
                          .filter(filter)
                          .map(
                              phone -> {
                                Frames own = phone.course().normalised();
                                return new Entry(
                                    phone,
                                    cluster,
                                    Course.rmsDecibels(sought, own),
                                    Course.rmsDecibels(points, own));
                              })
                          .sorted(Comparator.comparingDouble(Entry::decibels))
                          .limit(settings.nearest());
                    })
                .toList(),
            f == 2);
      }
    }
    throw new InputException(
        "The hybrid was trained on no " + wanted.shown() + ". Add a recording that has one.");
  }
}
