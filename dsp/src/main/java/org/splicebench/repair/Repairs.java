package org.splicebench.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.corpus.UnitPair;
import org.splicebench.render.CutOut;

/**
 * What is done to a take's units besides joining them.
 *
 * @param impose whether they are given the target's durations and F0
 * @param smoothF0 whether jumps in F0 are spread out; imposing leaves none
 */
public record Repairs(
    boolean impose,
    boolean smoothF0,
    FusionSettings fusion,
    List<JoinRepair> joins,
    List<CutOut> cutOuts) {
  public static final Repairs NONE =
      new Repairs(false, false, FusionSettings.DEFAULT, List.of(), List.of());

  public Repairs {
    joins = List.copyOf(joins);
    cutOuts = List.copyOf(cutOuts);
  }

  public Repairs withProsody(boolean imposed, boolean smoothed) {
    return new Repairs(imposed, smoothed, fusion, joins, cutOuts);
  }

  public Repairs withFusion(FusionSettings changed) {
    return new Repairs(impose, smoothF0, changed, joins, cutOuts);
  }

  public Repairs withCutOuts(List<CutOut> changed) {
    return new Repairs(impose, smoothF0, fusion, joins, changed);
  }

  public Repairs withJoins(List<JoinRepair> changed) {
    return new Repairs(impose, smoothF0, fusion, changed, cutOuts);
  }

  /** The choice for a join, which is empty unless the user made one. */
  public JoinRepair of(UnitPair chosen) {
    return joins.stream()
        .filter(own -> own.join().equals(chosen.ref()))
        .findFirst()
        .orElseGet(() -> new JoinRepair(chosen.ref(), Optional.empty(), Optional.empty()));
  }

  /** Replaces the choice for a join. */
  public Repairs with(JoinRepair repair) {
    return withJoins(
        Stream.concat(
                joins.stream().filter(own -> !own.join().equals(repair.join())),
                Stream.of(repair)
                    .filter(own -> own.smoothing().isPresent() || own.fusionUnit().isPresent()))
            .toList());
  }
}
