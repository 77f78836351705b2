package org.splicebench.prompt;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.phonetics.Stress;
import org.splicebench.stats.Ridge;
import org.splicebench.stats.Robust;
import org.splicebench.stats.Spread;
import org.splicebench.stats.Vectors;

/**
 * Predicts durations and F0 from a corpus. Each is the phone's own mean plus a linear function of
 * stress and position, fitted to log duration and to semitones.
 */
final class Prosody {
  private static final int FEATURES = 14;
  private static final double RIDGE = 5;

  /** More speech than this changes the fit no further. */
  private static final double MOST_SECONDS = 2 * 3600;

  private final PhoneSet set;
  private final Model duration;
  private final Model pitch;
  private final double[] voicedShare;
  private final Robust range;

  /** A mean for each kind of half-phone, and weights for the features. */
  private final class Model {
    private final double[] means = new double[2 * set.size()];
    private final double[] weights;

    Model(List<HalfPhone> examples, ToDoubleFunction<HalfPhone> value) {
      double overall = examples.stream().mapToDouble(value).average().orElse(Double.NaN);
      int[] counts = new int[means.length];
      for (HalfPhone example : examples) {
        means[example.kind()] += value.applyAsDouble(example);
        counts[example.kind()]++;
      }
      Arrays.setAll(means, kind -> (means[kind] + overall) / (counts[kind] + 1));
      Ridge fit = new Ridge(FEATURES, RIDGE);
      examples.forEach(
          example ->
              fit.add(
                  features(example.phone(), example.half()),
                  value.applyAsDouble(example) - means[example.kind()]));
      weights = fit.weights();
    }

    double predict(Phone phone, Half half) {
      return means[2 * phone.id() + half.index()] + Vectors.dot(weights, features(phone, half));
    }
  }

  Prosody(Corpus corpus) {
    set = corpus.phoneSet();
    List<HalfPhone> speech =
        Spread.of(
                corpus.recordings(),
                (int)
                    Math.ceil(
                        corpus.recordings().size() * Math.min(1, MOST_SECONDS / corpus.seconds())))
            .stream()
            .flatMap(recording -> corpus.unitsOf(recording).stream())
            .map(Unit::content)
            .filter(half -> !half.phone().isPause())
            .toList();
    List<HalfPhone> voiced =
        speech.stream().filter(half -> !Double.isNaN(half.semitones())).toList();
    duration = new Model(speech, HalfPhone::logSeconds);
    pitch = new Model(voiced, HalfPhone::semitones);
    range = Robust.of(voiced.stream().mapToDouble(HalfPhone::semitones).toArray(), 1);
    voicedShare = new double[2 * set.size()];
    speech.stream()
        .collect(
            Collectors.groupingBy(
                HalfPhone::kind,
                Collectors.averagingDouble(half -> Double.isNaN(half.semitones()) ? 0 : 1)))
        .forEach((kind, share) -> voicedShare[kind] = share);
  }

  /** The voice's usual F0 and its spread, in semitones. */
  Robust range() {
    return range;
  }

  /** Half of a spoken phone. A question ends above the voice's usual F0, which few corpora show. */
  HalfPhone predict(Phone phone, Half half, boolean question) {
    double semitones =
        question && phone.inLastSyllable()
            ? range.centre() + range.spread() * (phone.endsWord() ? 1.5 : 0.75)
            : pitch.predict(phone, half);
    return new HalfPhone(
        phone,
        half,
        duration.predict(phone, half),
        voicedShare[2 * phone.id() + half.index()] < 0.5 ? Double.NaN : semitones);
  }

  private double[] features(Phone phone, Half half) {
    double vowel = flag(set.phoneClass(phone.id()) == PhoneClass.VOWEL);
    double strong = flag(phone.stress() == Stress.STRONG);
    double last = flag(phone.inLastSyllable());
    double progress = (phone.syllable() + 0.5) / phone.syllables();
    return new double[] {
      1,
      strong,
      strong * vowel,
      flag(phone.startsWord()),
      flag(phone.endsWord()),
      flag(phone.inFirstSyllable()),
      last,
      last * vowel,
      last * flag(phone.lastPhrase()),
      flag(phone.next() == PhoneSet.PAUSE) * (1 + half.index()),
      progress,
      progress * flag(phone.lastPhrase()),
      1.0 / phone.syllables(),
      (1 - vowel)
          * flag(
              set.phoneClass(phone.previous()) != PhoneClass.VOWEL
                  || set.phoneClass(phone.next()) != PhoneClass.VOWEL)
    };
  }

  private static double flag(boolean set) {
    return set ? 1 : 0;
  }
}
