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

  final float[] logSeconds;
  final float[] semitones;
  final float[] outlier;

  final int[] previous;
  final int[] next;

  /** Each unit's place in {@link #places}. */
  final int[] place;

  /** One unit for each combination of stress and position that occurs. */
  final List<Unit> places = new ArrayList<>();

  private record Place(
      Stress stress, boolean startsWord, boolean endsWord, boolean first, boolean last) {}

  UnitColumns(List<Unit> units) {

    logSeconds = new float[units.size()];
    semitones = new float[units.size()];
    outlier = new float[units.size()];
    previous = new int[units.size()];
    next = new int[units.size()];
    place = new int[units.size()];
    Map<Place, Integer> known = new HashMap<>();
    for (int i = 0; i < place.length; i++) {
      Unit unit = units.get(i);
      Phone phone = unit.phone();
      logSeconds[i] = (float) unit.content().logSeconds();
      semitones[i] = (float) unit.content().semitones();
      outlier[i] = (float) unit.outlier();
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
