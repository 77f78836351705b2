package org.splicebench.take;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.InputException;
import org.splicebench.cost.Costs;
import org.splicebench.render.Crossfade;
import org.splicebench.render.PlainJoin;
import org.splicebench.render.Smoother;
import org.splicebench.repair.SpectralSmoother;

/** The sub-costs, smoothers and kinds that a take may name. */
public record Catalogue(Costs costs, List<Smoother> smoothers, List<TakeMaker> makers) {
  public static final Catalogue STANDARD =
      new Catalogue(
          Costs.STANDARD,
          List.of(
              new PlainJoin(), new Crossfade(), SpectralSmoother.LINEAR, SpectralSmoother.FUSION),
          List.of());

  public Catalogue {
    smoothers = List.copyOf(smoothers);
    makers = List.copyOf(makers);
    if (smoothers.stream().map(Smoother::name).distinct().count() < smoothers.size()) {
      throw new IllegalArgumentException("Two smoothers have the same name");
    }
  }

  public Optional<Smoother> smoother(String name) {
    return smoothers.stream().filter(smoother -> smoother.name().equals(name)).findFirst();
  }

  /** With these makers too. */
  public Catalogue with(List<TakeMaker> more) {
    return new Catalogue(costs, smoothers, Stream.concat(makers.stream(), more.stream()).toList());
  }

  /** Empty for ordinary selection. */
  Optional<TakeMaker> makerOf(Take take) {
    String name = take.kind().maker();
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            makers.stream()
                .filter(maker -> maker.name().equals(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "This take is made by \""
                                + name
                                + "\", which is not installed. Add that plugin.")));
  }
}
