package org.splicebench.cost;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a take's units are chosen.
 *
 * @param weights by the sub-cost's name; one that is absent has its default
 * @param candidates how many units, the best by target cost, are searched for each slot
 */
public record CostSettings(
    Map<String, Weight> weights, int candidates, SpectralSettings spectral, Inventory inventory) {
  /** Nothing set, so that every sub-cost has its default. */
  public static final CostSettings NONE =
      new CostSettings(Map.of(), 100, SpectralSettings.DEFAULT, Inventory.ALL);

  public static final int MOST_CANDIDATES = 2000;

  public CostSettings {
    weights = Collections.unmodifiableSortedMap(new TreeMap<>(weights));
    if (candidates < 1 || candidates > MOST_CANDIDATES) {
      throw new IllegalArgumentException(
          "The number of candidates must lie between 1 and "
              + MOST_CANDIDATES
              + ", not "
              + candidates);
    }
  }

  public Weight weight(CostInfo cost) {
    Weight set = weights.get(cost.name());
    return set != null ? set : Weight.of(cost.defaultWeight());
  }

  /** Those of the sub-costs that are on and weigh something. */
  public List<CostInfo> enabled(List<CostInfo> costs) {
    return costs.stream().filter(cost -> weight(cost).effective() > 0).toList();
  }

  public CostSettings with(String name, Weight weight) {
    Map<String, Weight> changed = new HashMap<>(weights);
    changed.put(name, weight);
    return new CostSettings(changed, candidates, spectral, inventory);
  }

  public CostSettings withCandidates(int count) {
    return new CostSettings(weights, count, spectral, inventory);
  }

  public CostSettings withSpectral(SpectralSettings changed) {
    return new CostSettings(weights, candidates, changed, inventory);
  }

  public CostSettings withInventory(Inventory changed) {
    return new CostSettings(weights, candidates, spectral, changed);
  }

  /** The enabled spectral blocks and their weights. */
  public Map<SpectralBlock, Double> blockWeights() {
    return Stream.of(SpectralBlock.values())
        .filter(block -> weight(block.info()).effective() > 0)
        .collect(
            Collectors.toMap(
                block -> block,
                block -> weight(block.info()).effective(),
                (a, b) -> a,
                TreeMap::new));
  }
}
