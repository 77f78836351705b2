package org.splicebench.cost;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The sub-costs on offer: the built-in ones, and any that plugins add. The spectral blocks are
 * always there.
 */
public record Costs(List<TargetCost> target, List<JoinCost> join) {
  private static final List<CostInfo> SPECTRAL =
      Stream.of(SpectralBlock.values()).map(SpectralBlock::info).toList();

  public static final Costs STANDARD = new Costs(TargetCosts.ALL, JoinCosts.SCALAR);

  public Costs {
    target = List.copyOf(target);
    join = List.copyOf(join);
    Set<String> names = new HashSet<>();
    Stream.of(
            target.stream().map(TargetCost::info),
            join.stream().map(JoinCost::info),
            SPECTRAL.stream())
        .flatMap(infos -> infos)
        .forEach(
            info -> {
              if (!names.add(info.name())) {
                throw new IllegalArgumentException("There is already a cost named " + info.name());
              }
            });
  }

  public Costs plus(List<TargetCost> moreTarget, List<JoinCost> moreJoin) {
    return new Costs(
        Stream.concat(target.stream(), moreTarget.stream()).toList(),
        Stream.concat(join.stream(), moreJoin.stream()).toList());
  }

  public List<CostInfo> targetInfos() {
    return target.stream().map(TargetCost::info).toList();
  }

  /** The scalar join sub-costs, then the spectral blocks. */
  public List<CostInfo> joinInfos() {
    return Stream.concat(join.stream().map(JoinCost::info), SPECTRAL.stream()).toList();
  }

  /** The join sub-costs, then the target sub-costs. */
  public List<CostInfo> infos() {
    return Stream.concat(joinInfos().stream(), targetInfos().stream()).toList();
  }

  /** Every sub-cost at its default weight. */
  public CostSettings defaults() {
    CostSettings settings = CostSettings.NONE;
    for (CostInfo info : infos()) {
      settings = settings.with(info.name(), settings.weight(info));
    }
    return settings;
  }
}
