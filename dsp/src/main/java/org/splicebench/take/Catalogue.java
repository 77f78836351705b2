package org.splicebench.take;

import java.util.List;
import java.util.Optional;
import org.splicebench.cost.Costs;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PlainJoin;
import org.splicebench.render.Smoother;
import org.splicebench.repair.SpectralSmoother;

/** The sub-costs and smoothers that a take may name. */
public record Catalogue(Costs costs, List<Smoother> smoothers) {
  public static final Catalogue STANDARD =
      new Catalogue(
          Costs.STANDARD,
          List.of(
              new PlainJoin(), new Crossfade(), SpectralSmoother.LINEAR, SpectralSmoother.FUSION));

  public Catalogue {
    smoothers = List.copyOf(smoothers);
    if (smoothers.stream().map(Smoother::name).distinct().count() < smoothers.size()) {
      throw new IllegalArgumentException("Two smoothers have the same name");
    }
  }

  public Optional<Smoother> smoother(String name) {
    return smoothers.stream().filter(smoother -> smoother.name().equals(name)).findFirst();
  }
}
