package org.splicebench.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splicebench.Memo;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Recording;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.prompt.Target;
import org.splicebench.stats.Ranks;
import org.splicebench.vocoder.EnvelopeTrack;

/** Finds fusion units in a corpus, and keeps the envelopes of the recordings last used. */
public final class FusionUnits {
  private static final long SAMPLES_KEPT = 24_000_000;

  private record AtRate(Recording recording, int rate) {}

  private final Corpus corpus;
  private final PhoneSet voice;
  private final Memo<AtRate, EnvelopeTrack> tracks =
      Memo.within(SAMPLES_KEPT, track -> track.audio().length());

  /**
   * {@code voice} is the phone set of the targets, which differs from the corpus's if that is a
   * second one.
   */
  public FusionUnits(Corpus corpus, PhoneSet voice) {
    this.corpus = corpus;
    this.voice = voice;
  }

  public Corpus corpus() {
    return corpus;
  }

  /** The envelopes of any recording. */
  public EnvelopeTrack track(Recording recording, int rate) {
    return tracks.get(
        new AtRate(recording, rate),
        () -> EnvelopeTrack.of(recording.audio(rate), recording.analysis().marks()));
  }

  /**
   * The best units for the slots from {@code first} to {@code last}, which are one or two whole
   * phones. None is from the target's own recording.
   */
  List<FusionUnit> ranked(Target target, int first, int last, double seconds) {
    List<HalfPhone> wanted = target.slots().subList(first, last + 1);
    int[] ids =
        IntStream.range(0, voice.size())
            .map(id -> corpus.phoneSet().find(voice.symbol(id)).orElse(-1))
            .toArray();
    List<FusionUnit> found = new ArrayList<>();
    for (Unit unit : corpus.unitsOf(ids[wanted.get(0).phone().id()], Half.FIRST)) {
      Phone end = wanted.get(wanted.size() - 1).phone();
      if (!target.owns(unit) && (wanted.size() == 2 || unit.phone().next() == ids[end.id()])) {
        List<Unit> run = corpus.units().subList(unit.index(), unit.index() + wanted.size());
        found.add(
            new FusionUnit(
                unit,
                run.get(run.size() / 2),
                run.get(run.size() - 1),
                cost(wanted.get(0).phone(), end, run, ids, seconds)));
      }
    }
    return Arrays.stream(
            Ranks.least(
                found.stream().mapToDouble(FusionUnit::cost).toArray(), FusionSettings.MOST_UNITS))
        .mapToObj(found::get)
        .toList();
  }

  /** Neighbours and their articulation, the edges of the word, stress, duration, and oddness. */
  private double cost(Phone start, Phone end, List<Unit> run, int[] ids, double seconds) {
    Phone first = run.get(0).phone();
    Phone last = run.get(run.size() - 1).phone();
    double cost =
        neighbour(start.previous(), first.previous(), ids)
            + neighbour(end.next(), last.next(), ids);
    cost +=
        0.1
            * ((start.startsWord() == first.startsWord() ? 0 : 1)
                + (end.endsWord() == last.endsWord() ? 0 : 1)
                + (start.stress() == first.stress() ? 0 : 2));
    cost +=
        0.4
            * Math.abs(
                Math.log(
                    (run.get(run.size() - 1).end().seconds() - run.get(0).start().seconds())
                        / seconds));
    for (Unit unit : run) {
      cost += 0.1 * unit.outlier() / run.size();
    }
    return cost;
  }

  private double neighbour(int wanted, int has, int[] ids) {
    return ids[wanted] == has
        ? 0
        : 0.3 + (ids[wanted] < 0 ? 1 : corpus.phoneSet().distance(ids[wanted], has));
  }
}
