package org.splicebench.cost;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.phonetics.Stress;

/**
 * What the built-in target costs read of all the units of one kind, as arrays. Following each
 * unit's references would take most of a search's time.
 */
final class UnitColumns {

  /** A number for each unit, and 1 where it has one; both are 0 where it has none. */
  @SuppressWarnings("ArrayRecordComponent")
  record Values(double[] numbers, double[] present) {
    Values(int count) {
      this(new double[count], new double[count]);
    }

    void set(int unit, double value) {
      if (!Double.isNaN(value)) {
        numbers[unit] = value;
        present[unit] = 1;
      }
    }
  }

  final Values logSeconds;
  final Values semitones;
  final Values outlier;

  final int[] previous;
  final int[] next;

  /** Each unit's place in {@link #places}. */
  final int[] place;

  /** One unit for each combination of stress and position that occurs. */
  final List<Unit> places = new ArrayList<>();

  private record Place(
      Stress stress, boolean startsWord, boolean endsWord, boolean first, boolean last) {}

  UnitColumns(List<Unit> units) {

    logSeconds = new Values(units.size());
    semitones = new Values(units.size());
    outlier = new Values(units.size());
    previous = new int[units.size()];
    next = new int[units.size()];
    place = new int[units.size()];
    Map<Place, Integer> known = new HashMap<>();
    for (int i = 0; i < place.length; i++) {
      Unit unit = units.get(i);
      Phone phone = unit.phone();
      logSeconds.set(i, unit.content().logSeconds());
      semitones.set(i, unit.content().semitones());
      outlier.set(i, unit.outlier());
      previous[i] = phone.previous();
      next[i] = phone.next();
      place[i] =
          known.computeIfAbsent(
              new Place(
                  phone.stress(),
                  phone.startsWord(),
                  phone.endsWord(),
                  phone.inFirstSyllable(),
                  phone.inLastSyllable()),
              key -> {
                places.add(unit);
                return places.size() - 1;
              });
    }
  }
}
