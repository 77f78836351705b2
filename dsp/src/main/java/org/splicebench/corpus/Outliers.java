package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.stats.Robust;

/** Scores how far each unit is from the usual for its kind. Most outliers are labelling errors. */
final class Outliers {
  /** What a confidence of 0 adds. It falls to nothing at {@link #SURE_ENOUGH}. */
  private static final double FULL_DOUBT = 6;

  private static final double SURE_ENOUGH = 0.5;

  /** What is usual for one half of one phone. */
  private record Usual(
      Timbre sound, Robust duration, Robust pitch, Robust power, Robust spectrum) {}

  /** The measures of all the units of one kind. */
  private static final class Kind {
    final Timbre sound;
    final double[][] values;
    int count;

    Kind(Timbre.Sum sum) {
      sound = sum.mean();
      values = new double[4][sum.count()];
    }

    void add(HalfPhone half, Timbre timbre) {
      values[0][count] = half.logSeconds();
      values[1][count] = half.semitones();
      values[2][count] = timbre.powerDb();
      values[3][count++] = sound.spectralDistance(timbre);
    }

    Usual usual() {
      return new Usual(
          sound,
          Robust.of(values[0], 0.2),
          Robust.of(values[1], 2),
          Robust.of(values[2], 2),
          Robust.of(values[3], 0.3));
    }
  }

  private final List<Usual> usual;

  /** {@code halves} holds those of each draft. */
  Outliers(List<Draft> drafts, List<List<HalfPhone>> halves, PhoneSet phones) {
    List<Timbre.Sum> sums = Stream.generate(Timbre.Sum::new).limit(2L * phones.size()).toList();
    visit(drafts, halves, (half, timbre) -> sums.get(half.kind()).add(timbre));
    List<Kind> kinds = sums.stream().map(Kind::new).toList();
    visit(drafts, halves, (half, timbre) -> kinds.get(half.kind()).add(half, timbre));
    usual = Parallel.map(kinds, "", Progress.NONE, Kind::usual);
  }

  /** One for each unit. */
  static List<Deviation> deviations(Corpus corpus) {
    List<Draft> drafts = corpus.drafts();
    List<List<HalfPhone>> halves =
        drafts.stream()
            .map(draft -> corpus.unitsOf(draft.recording()).stream().map(Unit::content).toList())
            .toList();
    Outliers outliers = new Outliers(drafts, halves, corpus.phoneSet());
    List<Deviation> all = new ArrayList<>();
    for (int r = 0; r < drafts.size(); r++) {
      for (int i = 0; i < halves.get(r).size(); i++) {
        all.add(outliers.deviation(drafts.get(r), i, halves.get(r).get(i)));
      }
    }
    return all;
  }

  /** One for each of a draft's half-phones. */
  double[] scores(Draft draft, List<HalfPhone> halves) {
    double[] scores = new double[halves.size()];
    for (int i = 0; i < scores.length; i++) {
      Deviation off = deviation(draft, i, halves.get(i));
      // A pause may have any length, and cannot be too quiet.
      scores[i] =
          halves.get(i).phone().isPause()
              ? Deviation.excess(off.spectrum())
                  + Deviation.excess(off.power() + 1)
                  + 4 * draft.timbres().get(i).voicing()
                  + off.doubt()
              : off.score();
    }
    return scores;
  }

  private Deviation deviation(Draft draft, int index, HalfPhone half) {
    Usual kind = usual.get(half.kind());
    Timbre timbre = draft.timbres().get(index);
    double sure = draft.transcript().confidenceOf(index / 2);
    return new Deviation(
        kind.duration().z(half.logSeconds()),
        kind.pitch().z(half.semitones()),
        kind.power().z(timbre.powerDb()),
        kind.spectrum().z(kind.sound().spectralDistance(timbre)),
        sure < SURE_ENOUGH ? FULL_DOUBT * (1 - Math.max(0, sure) / SURE_ENOUGH) : 0);
  }

  private static void visit(
      List<Draft> drafts, List<List<HalfPhone>> halves, BiConsumer<HalfPhone, Timbre> visitor) {
    for (int r = 0; r < drafts.size(); r++) {
      List<HalfPhone> own = halves.get(r);
      List<Timbre> timbres = drafts.get(r).timbres();
      for (int i = 0; i < own.size(); i++) {
        visitor.accept(own.get(i), timbres.get(i));
      }
    }
  }
}
