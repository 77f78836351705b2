package org.splicebench.repair;

import java.util.List;
import java.util.Optional;

/**
 * What was done at one artificial join.
 *
 * @param smoothing the name of the smoother that took effect
 * @param reason why that is not the one asked for; empty if it is
 * @param region present if the spectrum was reshaped
 * @param offered the fusion units to choose from, the best first
 */
public record Treatment(
    String smoothing, String reason, Optional<Region> region, List<FusionUnit> offered) {
  static Treatment plain(String smoothing, String reason) {
    return new Treatment(smoothing, reason, Optional.empty(), List.of());
  }
}
