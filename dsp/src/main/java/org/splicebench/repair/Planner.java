package org.splicebench.repair;

import java.util.List;
import java.util.Optional;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.UnitRef;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.prompt.Target;
import org.splicebench.render.Crossfade;
import org.splicebench.render.Rendering;
import org.splicebench.render.Smoother;

/** Decides, join by join, which repair can apply and over what region. */
record Planner(
    Target target,
    Rendering rendering,
    PhoneSet phones,
    FusionSettings settings,
    FusionUnits source) {
  private static final double SHORTEST_SIDE_SECONDS = 0.008;

  Treatment plan(int join, Smoother smoother, Optional<UnitRef> picked) {
    if (!(smoother instanceof SpectralSmoother)) {
      return Treatment.plain(smoother.name(), "");
    }
    boolean midPhone = target.slots().get(join).half() == Half.FIRST;
    int first = midPhone ? join : join - 1;
    int last = midPhone ? join + 1 : join + 2;
    for (Phone phone :
        List.of(target.slots().get(first).phone(), target.slots().get(last).phone())) {
      if (!phones.phoneClass(phone.id()).sonorant()) {
        return crossfaded(
            (phone.isPause()
                    ? "A pause"
                    : phone.symbol() + " (" + phones.phoneClass(phone.id()).label() + ")")
                + " is not a sonorant, and only sonorants are smoothed.");
      }
    }
    int rate = rendering.audio().rate();
    int start = rendering.spans().get(first).start();
    int at = rendering.spans().get(join).end();
    int end = rendering.spans().get(last).end();
    if (Math.min(at - start, end - at) < SHORTEST_SIDE_SECONDS * rate) {
      return crossfaded("One side of the join is too short to smooth.");
    }
    boolean fusion = smoother.equals(SpectralSmoother.FUSION);
    List<FusionUnit> offered =
        fusion ? source.ranked(target, first, last, (end - start) / (double) rate) : List.of();
    if (fusion && offered.isEmpty()) {
      return crossfaded(
          "There is no fusion unit: no other recording has "
              + (midPhone ? "this phone." : "these two phones in a row."));
    }
    List<FusionUnit> guides =
        picked
            .flatMap(ref -> offered.stream().filter(unit -> unit.centre().is(ref)).findFirst())
            .map(List::of)
            .orElse(offered.subList(0, Math.min(offered.size(), settings.units())));
    int reach = (fusion ? settings.fusionMillis() : settings.linearMillis()) * rate / 1000;
    return new Treatment(
        smoother.name(),
        "",
        Optional.of(
            new Region(
                start, Math.max(start, at - reach), at, Math.min(end, at + reach), end, guides)),
        offered);
  }

  private static Treatment crossfaded(String reason) {
    return Treatment.plain(Crossfade.NAME, reason);
  }
}
