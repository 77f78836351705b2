package org.splicebench.plugins.joins;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splicebench.api.ui.Column;
import org.splicebench.api.ui.Text;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.cost.CostInfo;
import org.splicebench.cost.CostSettings;
import org.splicebench.cost.Costs;
import org.splicebench.phonetics.PhoneSet;
import org.splicebench.select.Candidate;
import org.splicebench.take.Synthesis;

/** The candidates for one slot of one synthesis. */
record Shortlist(Synthesis synthesis, int slot, List<Candidate> candidates) {
  Unit inUse() {
    return synthesis.selection().units().get(slot);
  }

  boolean isPinned(Unit unit) {
    return synthesis.take().choices().isPinned(slot, unit);
  }

  boolean isBanned(Unit unit) {
    return synthesis.take().choices().isBanned(unit);
  }

  String state(Unit unit) {
    if (isBanned(unit)) {
      return "banned";
    }
    if (isPinned(unit)) {
      return "pinned";
    }
    if (unit.index() == inUse().index()) {
      return "in use";
    }
    return synthesis.take().costs().inventory().withoutOwn() && synthesis.target().owns(unit)
        ? "held out"
        : "";
  }

  List<Column<Candidate>> columns(Corpus corpus, Costs costs) {
    PhoneSet phones = corpus.phoneSet();
    double present =
        candidates.stream()
            .filter(row -> row.unit().index() == inUse().index())
            .mapToDouble(Candidate::pathCost)
            .findFirst()
            .orElse(synthesis.selection().totalCost());
    List<Column<Candidate>> columns =
        new ArrayList<>(
            List.of(
                Column.text(
                    "State",
                    "Whether the unit is in use, pinned, banned, or held out as the target's own",
                    62,
                    row -> state(row.unit())),
                Column.text(
                    "Source",
                    "The word and the recording that the unit comes from",
                    170,
                    row -> source(row.unit())),
                Column.text(
                    "Phones",
                    "The phone between its neighbours in its recording",
                    72,
                    row -> context(row.unit().phone(), phones)),
                Column.number(
                    "ms",
                    "The unit's duration in milliseconds",
                    0,
                    row -> 1000 * row.unit().seconds()),
                Column.number(
                    "Hz",
                    "The unit's mean F0; a dash if it is unvoiced",
                    0,
                    row ->
                        row.unit().content().f0Hz() > 0 ? row.unit().content().f0Hz() : Double.NaN),
                Column.number(
                    "Extra",
                    "How much dearer the whole take becomes if this unit is pinned and its neighbours are chosen anew",
                    2,
                    row -> row.pathCost() - present),
                Column.cost(
                    "In",
                    "The cost of the join into this unit, from the best unit before it; 0 if natural",
                    row -> row.in().map(join -> join.cost().total()).orElse(Double.NaN)),
                Column.cost(
                    "Out",
                    "The cost of the join from this unit to the best unit after it; 0 if natural",
                    row -> row.out().map(join -> join.cost().total()).orElse(Double.NaN))));
    CostSettings settings = synthesis.take().costs();
    for (CostInfo cost : settings.enabled(costs.joinInfos())) {
      columns.add(
          Column.cost(
              cost.label(),
              "Join sub-cost, in and out together. " + cost.description(),
              row ->
                  Stream.concat(row.in().stream(), row.out().stream())
                      .mapToDouble(join -> join.cost().part(cost.name()))
                      .sum()));
    }
    for (CostInfo cost : settings.enabled(costs.targetInfos())) {
      columns.add(
          Column.cost(
              cost.label(),
              "Target sub-cost. " + cost.description(),
              row -> row.targetCost().part(cost.name())));
    }
    return columns;
  }

  /** What the slot asks for, and how many units were considered. */
  String summary(Corpus corpus) {
    HalfPhone wanted = synthesis.target().slots().get(slot);
    return "Wanted: "
        + context(wanted.phone(), corpus.phoneSet())
        + ", "
        + Text.fixed(1000 * wanted.seconds(), 0)
        + " ms"
        + (wanted.f0Hz() > 0 ? ", " + Text.fixed(wanted.f0Hz(), 0) + " Hz" : "")
        + (synthesis.take().costs().inventory().onePerDiphone()
            ? ". Diphones only: "
            : ". Shortlist: ")
        + candidates.size()
        + " of "
        + corpus.unitsLike(wanted).size()
        + (inUse().start().row() < 0 || inUse().end().row() < 0
            ? ", costed before the cut was moved."
            : ".");
  }

  private static String source(Unit unit) {
    return (unit.phone().word().isEmpty() ? "" : unit.phone().word() + " · ")
        + unit.recording().name();
  }

  private static String context(Phone phone, PhoneSet phones) {
    return Stream.of(phone.previous(), phone.id(), phone.next())
        .map(id -> id == PhoneSet.PAUSE ? "_" : phones.symbol(id))
        .collect(Collectors.joining(" "));
  }
}
