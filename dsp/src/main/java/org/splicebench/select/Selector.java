package org.splicebench.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.prompt.Target;

/** Chooses the units that minimise target plus join cost for one target (Hunt and Black 1996). */
public final class Selector {
  private final CostModel model;
  private final Shortlists shortlists;
  private final Choices choices;
  private final Progress progress;

  /** The settings give the shortlists' length and the inventory. */
  public Selector(
      Corpus corpus,
      Target target,
      CostModel model,
      CostSettings settings,
      Choices choices,
      Progress progress) {
    this.model = model;
    this.choices = choices;
    this.progress = progress;
    shortlists = new Shortlists(corpus, target, model, settings, choices, progress);
  }

  public Selection select() {
    UnitLattice lattice = new UnitLattice(shortlists, model);
    int[] path = Viterbi.bestPath(lattice, progress);
    List<Unit> chosen =
        IntStream.range(0, path.length).mapToObj(slot -> lattice.unit(slot, path[slot])).toList();
    return Selection.of(
        chosen,
        IntStream.range(0, path.length)
            .mapToObj(slot -> shortlists.targetParts(slot, chosen.get(slot)))
            .toList(),
        model,
        choices,
        shortlists.notices());
  }

  /** The slot's shortlist and its banned units, cheapest first. The other slots keep their pins. */
  public List<Candidate> candidates(int slot) {
    List<Unit> rivals =
        Stream.concat(shortlists.open(slot).stream(), shortlists.banned(slot).stream())
            .distinct()
            .toList();
    UnitLattice lattice = new UnitLattice(shortlists, model);
    lattice.replace(
        slot,
        rivals,
        rivals.stream().mapToDouble(unit -> shortlists.targetCost(slot, unit)).toArray());
    List<Viterbi.Through> paths = Viterbi.through(lattice, slot, progress);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < rivals.size(); i++) {
      Unit unit = rivals.get(i);
      Viterbi.Through path = paths.get(i);
      candidates.add(
          new Candidate(
              unit,
              shortlists.targetParts(slot, unit),
              path.before() < 0
                  ? Optional.empty()
                  : Optional.of(join(lattice.unit(slot - 1, path.before()), unit)),
              path.after() < 0
                  ? Optional.empty()
                  : Optional.of(join(unit, lattice.unit(slot + 1, path.after()))),
              path.cost()));
    }
    candidates.sort(Comparator.comparingDouble(Candidate::pathCost));
    return candidates;
  }

  private Join join(Unit left, Unit right) {
    UnitPair units = new UnitPair(left, right);
    return new Join(units, units, model.joinParts(units));
  }
}
