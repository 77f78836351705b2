package org.splicebench.corpus;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How one phone sounds on average in a corpus, and which phones stand next to it. */
final class PhoneProfile {
  private final List<Timbre> firstHalves = new ArrayList<>();
  private final List<Timbre> secondHalves = new ArrayList<>();
  private final Map<PhoneProfile, Integer> neighbours = new LinkedHashMap<>();
  private List<Timbre> means = List.of();
  private double prominenceSum;
  private int neighbourCount;

  void add(Timbre first, Timbre second) {
    means = List.of();
    firstHalves.add(first);
    secondHalves.add(second);
  }

  /** Notes a neighbour that was {@code quieterDb} quieter. */
  void addNeighbour(PhoneProfile neighbour, double quieterDb) {
    neighbours.merge(neighbour, 1, Integer::sum);
    prominenceSum += quieterDb;
    neighbourCount++;
  }

  int count() {
    return firstHalves.size();
  }

  Timbre sound() {
    return Timbre.mean(halves());
  }

  /** How much louder its second half is than its first, as in the release of a stop. */
  double riseDb() {
    return halves().get(1).powerDb() - halves().get(0).powerDb();
  }

  /** How much louder it is than its neighbours. */
  double prominenceDb() {
    return prominenceSum / Math.max(1, neighbourCount);
  }

  /** The share of its neighbours that are among the given phones. */
  double shareNextTo(Set<PhoneProfile> phones) {
    return phones.stream().mapToInt(phone -> neighbours.getOrDefault(phone, 0)).sum()
        / (double) Math.max(1, neighbourCount);
  }

  private List<Timbre> halves() {
    if (means.isEmpty()) {
      means = List.of(Timbre.mean(firstHalves), Timbre.mean(secondHalves));
    }
    return means;
  }
}
