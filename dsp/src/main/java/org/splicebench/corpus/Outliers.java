package org.splicebench.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splicebench.stats.Robust;

/** Scores how far each unit is from the usual for its kind. Most outliers are labelling errors. */
final class Outliers {
  private static final double ORDINARY_SPREADS = 1;

  private Outliers() {}

  /**
   * The units with their scores: the sum of the spreads past the first in duration, F0, power and
   * spectrum.
   */
  static List<Unit> scored(List<Unit> units, List<Timbre> timbres) {
    Unit[] scored = new Unit[units.size()];
    for (List<Unit> kind :
        units.stream().collect(Collectors.groupingBy(unit -> unit.content().kind())).values()) {
      List<Timbre> sounds = kind.stream().map(unit -> timbres.get(unit.index())).toList();
      Timbre usual = Timbre.mean(sounds);
      double[] duration = zScores(kind, unit -> unit.content().logSeconds(), 0.2);
      double[] pitch = zScores(kind, unit -> unit.content().semitones(), 2);
      double[] power = zScores(sounds, Timbre::powerDb, 2);
      double[] spectrum = zScores(sounds, usual::spectralDistance, 0.3);
      for (int i = 0; i < kind.size(); i++) {
        Unit unit = kind.get(i);
        // A pause may have any length, and cannot be too quiet.
        double score =
            excess(spectrum[i])
                + (unit.phone().isPause()
                    ? excess(power[i] + 1) + 4 * sounds.get(i).voicing()
                    : excess(Math.abs(duration[i]))
                        + excess(Math.abs(pitch[i]))
                        + excess(Math.abs(power[i])));
        scored[unit.index()] =
            new Unit(
                unit.index(), unit.recording(), unit.content(), unit.start(), unit.end(), score);
      }
    }
    return List.of(scored);
  }

  private static <T> double[] zScores(
      List<T> items, ToDoubleFunction<T> measure, double leastSpread) {
    double[] values = items.stream().mapToDouble(measure).toArray();
    Robust usual = Robust.of(values, leastSpread);
    return Arrays.stream(values).map(usual::z).toArray();
  }

  private static double excess(double z) {
    return Math.max(0, z - ORDINARY_SPREADS);
  }
}
