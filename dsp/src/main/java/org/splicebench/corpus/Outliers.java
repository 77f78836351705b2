package org.splicebench.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splicebench.Parallel;
import org.splicebench.Progress;
import org.splicebench.stats.Robust;

/** Scores how far each unit is from the usual for its kind. Most outliers are labelling errors. */
final class Outliers {
  /** What a confidence of 0 adds. It falls to nothing at {@link #SURE_ENOUGH}. */
  private static final double FULL_DOUBT = 6;

  private static final double SURE_ENOUGH = 0.5;

  private Outliers() {}

  /** The units of these drafts, with their scores. */
  static List<Unit> scored(List<Unit> units, List<Draft> drafts) {
    List<Timbre> timbres = timbres(drafts);
    List<Deviation> deviations = deviations(units, drafts);
    return units.stream()
        .map(
            unit -> {
              Deviation off = deviations.get(unit.index());
              // A pause may have any length, and cannot be too quiet.
              double score =
                  unit.phone().isPause()
                      ? Deviation.excess(off.spectrum())
                          + Deviation.excess(off.power() + 1)
                          + 4 * timbres.get(unit.index()).voicing()
                          + off.doubt()
                      : off.score();
              return new Unit(
                  unit.index(), unit.recording(), unit.content(), unit.start(), unit.end(), score);
            })
        .toList();
  }

  static List<Deviation> deviations(List<Unit> units, List<Draft> drafts) {
    List<Timbre> timbres = timbres(drafts);
    double[] confidence = confidences(drafts);
    Deviation[] all = new Deviation[units.size()];
    Parallel.map(
        List.copyOf(
            units.stream().collect(Collectors.groupingBy(unit -> unit.content().kind())).values()),
        "",
        Progress.NONE,
        kind -> {
          List<Timbre> sounds = kind.stream().map(unit -> timbres.get(unit.index())).toList();
          Timbre usual = Timbre.mean(sounds);
          double[] duration = zScores(kind, unit -> unit.content().logSeconds(), 0.2);
          double[] pitch = zScores(kind, unit -> unit.content().semitones(), 2);
          double[] power = zScores(sounds, Timbre::powerDb, 2);
          double[] spectrum = zScores(sounds, usual::spectralDistance, 0.3);
          for (int i = 0; i < kind.size(); i++) {
            double sure = confidence[kind.get(i).index() / 2];
            all[kind.get(i).index()] =
                new Deviation(
                    duration[i],
                    pitch[i],
                    power[i],
                    spectrum[i],
                    sure < SURE_ENOUGH ? FULL_DOUBT * (1 - Math.max(0, sure) / SURE_ENOUGH) : 0);
          }
          return kind;
        });
    return List.of(all);
  }

  /** One for each phone; NaN where there is none. */
  static double[] confidences(List<Draft> drafts) {
    return drafts.stream()
        .map(Draft::transcript)
        .flatMapToDouble(
            said -> IntStream.range(0, said.phones().size()).mapToDouble(said::confidenceOf))
        .toArray();
  }

  private static List<Timbre> timbres(List<Draft> drafts) {
    return drafts.stream().flatMap(draft -> draft.timbres().stream()).toList();
  }

  private static <T> double[] zScores(
      List<T> items, ToDoubleFunction<T> measure, double leastSpread) {
    double[] values = items.stream().mapToDouble(measure).toArray();
    Robust usual = Robust.of(values, leastSpread);
    return Arrays.stream(values).map(usual::z).toArray();
  }
}
