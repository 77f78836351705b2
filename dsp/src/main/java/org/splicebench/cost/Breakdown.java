package org.splicebench.cost;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A cost and its weighted parts, by the names of the enabled sub-costs. The parts add up to it. */
public record Breakdown(Map<String, Double> parts) {
  public Breakdown {
    parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
  }

  public double total() {
    double total = 0;
    for (double part : parts.values()) {
      total += part;
    }
    return total;
  }

  public Breakdown with(String name, double cost) {
    Map<String, Double> more = new LinkedHashMap<>(parts);
    more.put(name, cost);
    return new Breakdown(more);
  }

  /** 0 for a sub-cost that is off. */
  public double part(String name) {
    return parts.getOrDefault(name, 0.0);
  }

  /** The name of the largest part, if any is above 0. */
  public Optional<String> largest() {
    return parts.entrySet().stream()
        .filter(part -> part.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
