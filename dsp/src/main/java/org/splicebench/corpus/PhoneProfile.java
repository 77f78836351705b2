package org.splicebench.corpus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How one phone sounds on average in a corpus, and which phones stand next to it. */
final class PhoneProfile {
  private final Timbre.Sum firstHalves = new Timbre.Sum();
  private final Timbre.Sum secondHalves = new Timbre.Sum();
  private final Map<PhoneProfile, int[]> neighbours = new LinkedHashMap<>();

  private double prominenceSum;
  private int neighbourCount;

  void add(Timbre first, Timbre second) {
    firstHalves.add(first);
    secondHalves.add(second);
  }

  /** Notes a neighbour that was {@code quieterDb} quieter. */
  void addNeighbour(PhoneProfile neighbour, double quieterDb) {
    neighbours.computeIfAbsent(neighbour, key -> new int[1])[0]++;
    prominenceSum += quieterDb;
    neighbourCount++;
  }

  int count() {
    return firstHalves.count();
  }

  Timbre sound() {
    return Timbre.mean(List.of(firstHalves.mean(), secondHalves.mean()));
  }

  /** How much louder its second half is than its first, as in the release of a stop. */
  double riseDb() {
    return secondHalves.mean().powerDb() - firstHalves.mean().powerDb();
  }

  /** How much louder it is than its neighbours. */
  double prominenceDb() {
    return prominenceSum / Math.max(1, neighbourCount);
  }

  /** The share of its neighbours that are among the given phones. */
  double shareNextTo(Set<PhoneProfile> phones) {
    return phones.stream().mapToInt(phone -> neighbours.getOrDefault(phone, new int[1])[0]).sum()
        / (double) Math.max(1, neighbourCount);
  }
}
