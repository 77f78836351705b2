package org.splicebench.hybrid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splicebench.corpus.Phone;

/**
 * The usual F0 of a phone, by its place in phrases of like length and like place in the utterance.
 */
final class Intonation {
  private static final int PLACES = 5;

  /** A place's mean is drawn toward 0 as if by this many phones. */
  private static final double PRIOR = 5;

  private record Place(int length, boolean last, int part) {
    static Place of(Phone phone) {
      return new Place(
          Math.min(4, (phone.syllables() + 1) / 3),
          phone.lastPhrase(),
          PLACES * phone.syllable() / phone.syllables());
    }
  }

  /** A phone has a pitch of its own, above all on a tone. */
  private final Map<Integer, Double> ofPhone;

  private final Map<Place, DoubleSummaryStatistics> ofPlace;

  Intonation(List<NaturalPhone> all) {
    List<NaturalPhone> voiced = all.stream().filter(one -> !Double.isNaN(one.semitones())).toList();
    ofPhone =
        voiced.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.first().phone().id(),
                    Collectors.averagingDouble(NaturalPhone::semitones)));
    ofPlace =
        voiced.stream()
            .collect(
                Collectors.groupingBy(
                    one -> Place.of(one.first().phone()),
                    Collectors.summarizingDouble(
                        one ->
                            one.semitones()
                                - ofPhone.getOrDefault(one.first().phone().id(), 0.0))));
  }

  /** In semitones; NaN for a phone that is never voiced. */
  double usual(Phone phone) {
    DoubleSummaryStatistics place =
        ofPlace.getOrDefault(Place.of(phone), new DoubleSummaryStatistics());
    return ofPhone.getOrDefault(phone.id(), Double.NaN)
        + place.getSum() / (place.getCount() + PRIOR);
  }
}
