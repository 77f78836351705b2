package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.splicebench.label.Interval;
import org.splicebench.phonetics.Articulation;
import org.splicebench.phonetics.Notation;
import org.splicebench.phonetics.PhoneClass;
import org.splicebench.phonetics.PhoneSet;

/**
 * Builds a corpus's phone set. A symbol of a known notation is described by its articulation; any
 * other gets its class, and its likeness to the rest, from how it sounds.
 */
final class PhoneInventory {
  /** The cepstral distance at which two phones count as wholly unlike in sound. */
  private static final double FAR_APART = 8;

  private PhoneInventory() {}

  static PhoneSet of(List<Draft> drafts, Notation notation, Map<String, PhoneClass> classes) {
    SortedMap<String, PhoneProfile> bySymbol = new TreeMap<>(Map.of("", new PhoneProfile()));
    Map<String, PhoneProfile> byLabel = new HashMap<>();
    for (Draft draft : drafts) {
      observe(
          draft,
          label ->
              byLabel.computeIfAbsent(
                  label,
                  key ->
                      bySymbol.computeIfAbsent(
                          notation.parse(label).symbol(), symbol -> new PhoneProfile())));
    }
    List<String> symbols = List.copyOf(bySymbol.keySet());
    List<PhoneProfile> profiles = List.copyOf(bySymbol.values());
    ClassInference inference = new ClassInference(profiles.subList(1, profiles.size()));
    List<Articulation> articulations = new ArrayList<>(List.of(Articulation.PAUSE));
    for (int id = 1; id < symbols.size(); id++) {
      PhoneProfile profile = profiles.get(id);
      Articulation found =
          notation.describe(symbols.get(id)).orElseGet(() -> inference.infer(profile));
      PhoneClass chosen = classes.getOrDefault(symbols.get(id), found.phoneClass());
      articulations.add(
          new Articulation(found.ipa(), chosen, found.voiced(), found.start(), found.end()));
    }
    return new PhoneSet(notation, symbols, articulations, distances(articulations, profiles));
  }

  private static void observe(Draft draft, Function<String, PhoneProfile> profiles) {
    List<Interval> phones = draft.transcript().phones();
    List<Timbre> halves = draft.timbres();
    PhoneProfile before = null;
    for (int i = 0; i < phones.size(); i++) {
      PhoneProfile phone = profiles.apply(phones.get(i).label());
      phone.add(halves.get(2 * i), halves.get(2 * i + 1));
      boolean pause = phones.get(i).label().isEmpty();
      if (before != null && !pause) {
        double rise = powerDb(halves, i) - powerDb(halves, i - 1);
        phone.addNeighbour(before, rise);
        before.addNeighbour(phone, -rise);
      }
      before = pause ? null : phone;
    }
  }

  private static double powerDb(List<Timbre> halves, int phone) {
    return (halves.get(2 * phone).powerDb() + halves.get(2 * phone + 1).powerDb()) / 2;
  }

  private static double[][] distances(
      List<Articulation> articulations, List<PhoneProfile> profiles) {
    List<Timbre> sounds = profiles.stream().map(PhoneProfile::sound).toList();
    double[][] distances = new double[sounds.size()][sounds.size()];
    for (int a = 0; a < distances.length; a++) {
      for (int b = 0; b < distances.length; b++) {
        Articulation one = articulations.get(a);
        Articulation other = articulations.get(b);
        boolean described = !one.ipa().isEmpty() && !other.ipa().isEmpty();
        double heard =
            described
                ? 0
                : 0.4 * Math.min(1, sounds.get(a).spectralDistance(sounds.get(b)) / FAR_APART);
        distances[a][b] = Math.min(1, one.distance(other) + heard);
      }
    }
    return distances;
  }
}
