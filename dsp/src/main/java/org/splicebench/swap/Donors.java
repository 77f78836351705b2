package org.splicebench.swap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.splicebench.InputException;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.cost.Breakdown;
import org.splicebench.phonetics.Notation;
import org.splicebench.signal.Frames;
import org.splicebench.stats.Vectors;

/**
 * The words whose onsets can be borrowed. Only the start of a word is one: a consonant from within
 * a word is often not heard as meant.
 */
public final class Donors {
  private static final double VOWEL_PENALTY = 100;

  /** In spreads. */
  private static final double VOICING_PENALTY = 3;

  /** Of the mean variance, added to each, so that a few donors still give a usable covariance. */
  private static final double RIDGE = 0.01;

  private record Entry(WordToken word, MidVowel middle, Frames whitened) {}

  private final Map<String, List<Entry>> byOnset = new TreeMap<>();
  private final RealMatrix whitening;
  private final double f0Spread;
  private final double powerSpread;

  /** Measures every word of the corpora that begins with a consonant. */
  public Donors(List<Corpus> corpora, Progress progress) {
    List<WordToken> words =
        corpora.stream()
            .flatMap(corpus -> WordToken.in(corpus).stream())
            .filter(word -> word.vowel() > word.first())
            .toList();
    if (words.isEmpty()) {
      throw new InputException(
          "No donor word begins with a consonant. Add recordings of words with the onset that is wanted.");
    }
    List<MidVowel> middles = Parallel.map(words, "Measuring donors", progress, MidVowel::of);
    whitening = whitening(middles);
    f0Spread = spread(middles.stream().mapToDouble(MidVowel::f0Hz).filter(hz -> hz > 0).toArray());
    powerSpread = spread(middles.stream().mapToDouble(MidVowel::powerDb).toArray());
    IntStream.range(0, words.size())
        .forEach(
            i ->
                byOnset
                    .computeIfAbsent(words.get(i).onset(), key -> new ArrayList<>())
                    .add(entry(words.get(i), middles.get(i))));
  }

  /** Each onset on offer, and how many words have it. */
  public Map<String, Integer> onsets() {
    return byOnset.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, entry -> entry.getValue().size(), Integer::sum, TreeMap::new));
  }

  /**
   * The donors of an onset, best first. No weight can outbid the penalty for another vowel, and of
   * other vowels the nearest wins.
   *
   * @throws InputException if there is none
   */
  public List<Offer> rank(
      WordToken original, String onset, SwapWeights weights, Predicate<WordToken> allowed) {
    Entry own = entry(original, MidVowel.of(original));
    List<Entry> all = matching(onset);
    List<Offer> offers =
        all.stream()
            .filter(entry -> !entry.word().sameAs(original) && allowed.test(entry.word()))
            .map(entry -> offer(own, entry, weights))
            .sorted(
                Comparator.comparingDouble(Offer::vowel)
                    .thenComparingDouble(offer -> offer.cost().total()))
            .toList();
    if (offers.isEmpty()) {
      throw new InputException(
          all.isEmpty()
              ? "No donor word begins with /"
                  + onset
                  + "/. Choose among: "
                  + String.join(", ", byOnset.keySet())
                  + "."
              : "The only donors of /"
                  + onset
                  + "/ are this word or this speaker's own. Add another speaker's recordings, or allow the speaker's own.");
    }
    return offers;
  }

  Stream<WordToken> of(String onset) {
    return matching(onset).stream().map(Entry::word);
  }

  /** Tells the words with an onset. If any of these spells it just so, no looser match is made. */
  static Predicate<WordToken> beginsWith(String onset, List<WordToken> words) {
    Predicate<WordToken> exact = word -> word.onset().equals(onset);
    return words.stream().anyMatch(exact) ? exact : word -> means(onset, word);
  }

  /** Whether a word's onset is the one typed: in any letter case, or in another notation. */
  private static boolean means(String typed, WordToken word) {
    List<String> symbols = List.of(typed.replace('/', ' ').strip().split("\\s+"));
    return symbols.size() == word.vowel() - word.first()
        && IntStream.range(0, symbols.size())
            .allMatch(
                i -> {
                  String ipa = word.made(word.first() + i).ipa();
                  return word.phone(word.first() + i).symbol().equalsIgnoreCase(symbols.get(i))
                      || Stream.of(Notation.IPA, Notation.ARPABET)
                          .flatMap(notation -> notation.describe(symbols.get(i)).stream())
                          .anyMatch(made -> made.ipa().equals(ipa));
                });
  }

  /** Where a corpus spells an onset just so, no looser match is sought in it. */
  private List<Entry> matching(String onset) {
    List<Entry> exact = byOnset.getOrDefault(onset, List.of());
    Set<Corpus> served =
        exact.stream().map(entry -> entry.word().corpus()).collect(Collectors.toSet());
    return Stream.concat(
            exact.stream(),
            byOnset.values().stream()
                .filter(entries -> means(onset, entries.get(0).word()))
                .flatMap(List::stream)
                .filter(entry -> !served.contains(entry.word().corpus())))
        .toList();
  }

  private Offer offer(Entry own, Entry donor, SwapWeights weights) {
    double f0 =
        (own.middle().f0Hz() > 0) == (donor.middle().f0Hz() > 0)
            ? Math.abs(own.middle().f0Hz() - donor.middle().f0Hz())
            : Double.NaN;
    double power = Math.abs(own.middle().powerDb() - donor.middle().powerDb());
    double mfcc = Vectors.distance(own.whitened().row(0), donor.whitened().row(0));
    double vowel = own.word().vowelDistance(donor.word());
    return new Offer(
        donor.word(),
        f0,
        power,
        mfcc,
        vowel,
        new Breakdown(Map.of())
            .with("f0", weights.f0() * (Double.isNaN(f0) ? VOICING_PENALTY : f0 / f0Spread))
            .with("power", weights.power() * power / powerSpread)
            .with("mfcc", weights.mfcc() * mfcc / Math.sqrt(2.0 * MidVowel.COEFFICIENTS))
            .with("vowel", vowel > 0 ? VOWEL_PENALTY : 0));
  }

  private Entry entry(WordToken word, MidVowel middle) {
    return new Entry(
        word,
        middle,
        Frames.of(List.of(whitening.operate(middle.mfcc().row(0))), MidVowel.COEFFICIENTS));
  }

  private static RealMatrix whitening(List<MidVowel> middles) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(MidVowel.COEFFICIENTS);
    if (middles.size() < 3) {
      return identity;
    }
    RealMatrix covariance =
        new Covariance(
                middles.stream().map(middle -> middle.mfcc().row(0)).toArray(double[][]::new))
            .getCovarianceMatrix();
    double ridge =
        1e-6
            + Math.max(RIDGE, 1.0 / middles.size()) * covariance.getTrace() / MidVowel.COEFFICIENTS;
    return MatrixUtils.inverse(
        new CholeskyDecomposition(covariance.add(identity.scalarMultiply(ridge))).getL());
  }

  /** The root mean square difference between two of the values, and at least 1. */
  private static double spread(double[] values) {
    return values.length < 2 ? 1 : Math.max(1, Math.sqrt(2 * StatUtils.variance(values)));
  }
}
