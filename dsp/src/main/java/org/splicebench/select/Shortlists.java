package org.splicebench.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.splicebench.Progress;
import org.splicebench.corpus.Corpus;
import org.splicebench.corpus.HalfPhone;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitRef;
import org.splicebench.cost.Breakdown;
import org.splicebench.cost.CostModel;
import org.splicebench.cost.CostSettings;
import org.splicebench.io.Decimals;
import org.splicebench.prompt.Target;
import org.splicebench.stats.Ranks;

/**
 * The units worth searching for each slot: the best by target cost, the natural continuations of
 * all that are kept, and the pinned units with their neighbours in their recordings.
 */
final class Shortlists {
  /** What a penalised unit pays where it is used all the same. */
  private static final double PARASITE_COST = 100;

  private final Corpus corpus;
  private final Target target;
  private final CostModel model;
  private final List<HalfPhone> wanted;
  private final BitSet banned = new BitSet();
  private final BitSet penalised = new BitSet();
  private final Map<Integer, Integer> bansOfKind = new HashMap<>();
  private final Map<Integer, Unit> pins = new TreeMap<>();
  private final List<List<Unit>> lists = new ArrayList<>();
  private final List<double[]> listCosts = new ArrayList<>();
  private final BitSet owned = new BitSet();
  private final Set<String> notices = new LinkedHashSet<>();

  /**
   * A bit for each unit in the list being made. A BitSet would search its whole length at each
   * clearing.
   */
  private final long[] listed;

  Shortlists(
      Corpus corpus,
      Target target,
      CostModel model,
      CostSettings settings,
      Choices choices,
      Progress progress) {
    this.corpus = corpus;
    this.target = target;
    this.model = model;
    listed = new long[corpus.units().size() / 64 + 1];
    wanted =
        target.slots().stream()
            .map(
                slot ->
                    new HalfPhone(
                        slot.phone(),
                        slot.half(),
                        slot.logSeconds(),
                        slot.semitones() + target.pitchShift()))
            .toList();
    choices.bans().forEach(ref -> corpus.find(ref).ifPresent(unit -> banned.set(unit.index())));
    choices.pins().forEach(this::resolvePin);
    Map<Integer, List<Unit>> leadIns = leadIns();
    List<List<Unit>> copies =
        target.natural().isEmpty()
            ? List.of()
            : corpus.recordings().stream()
                .map(corpus::unitsOf)
                .filter(units -> target.owns(units.get(0)))
                .toList();
    copies.forEach(units -> owned.set(units.get(0).index(), units.get(0).index() + units.size()));
    List<Unit> own =
        copies.stream()
            .filter(units -> units.size() == wanted.size())
            .findFirst()
            .orElse(List.of());
    if (settings.inventory().withoutOwn()) {
      banned.or(owned);
    }
    if (choices.parasites() == Parasites.PENALISE) {
      penalise();
    }
    Diphones diphones = new Diphones(corpus, banned);
    banned.stream()
        .forEach(
            index -> bansOfKind.merge(corpus.units().get(index).content().kind(), 1, Integer::sum));
    for (int slot = 0; slot < wanted.size(); slot++) {
      progress.report("Finding candidates", slot / (double) wanted.size());
      Optional<Unit> only =
          settings.inventory().onePerDiphone() ? diphones.unitFor(wanted, slot) : Optional.empty();
      List<Unit> kept = new ArrayList<>();
      double[] costs = model.targetOfAll(wanted.get(slot));
      if (only.isPresent()) {
        keep(kept, only.get());
      } else {
        gather(kept, slot, costs, own, settings.candidates());
      }
      leadIns.getOrDefault(slot, List.of()).forEach(unit -> keep(kept, unit));
      kept.forEach(unit -> listed[unit.index() >> 6] = 0);
      lists.add(kept);
      listCosts.add(costsOf(kept, slot, costs));
    }
  }

  /**
   * No weight may outbid the penalty, so a marked unit is banned wherever a clean one can stand in.
   */
  private void penalise() {
    corpus.parasiticUnits().forEach(unit -> penalised.set(unit.index()));
    for (int slot = 0; slot < wanted.size(); slot++) {
      List<Unit> like = corpus.unitsLike(wanted.get(slot));
      if (like.stream()
          .anyMatch(unit -> !penalised.get(unit.index()) && !banned.get(unit.index()))) {
        penalised.stream()
            .filter(
                index -> corpus.units().get(index).content().kind() == like.get(0).content().kind())
            .forEach(banned::set);
      } else if (like.stream().anyMatch(unit -> penalised.get(unit.index()))) {
        notices.add(
            "No unit for "
                + wanted.get(slot).shown()
                + " is free of parasites, so one with a parasite is used.");
      }
      Unit pin = pins.get(slot);
      if (pin != null && penalised.get(pin.index())) {
        notices.add("The pinned unit for " + wanted.get(slot).shown() + " has a parasite.");
      }
    }
  }

  private void gather(List<Unit> kept, int slot, double[] costs, List<Unit> own, int width) {
    // Listed first, a recording's own units win ties, as when every weight is 0.
    if (!own.isEmpty() && fits(slot, own.get(slot)) && !banned.get(own.get(slot).index())) {
      keep(kept, own.get(slot));
    }
    for (Unit unit : best(slot, costs, width)) {
      keep(kept, unit);
    }
    int kind = wanted.get(slot).kind();
    for (Unit unit : slot == 0 ? List.<Unit>of() : lists.get(slot - 1)) {
      if (corpus.kindAfter(unit) == kind && !banned.get(unit.index() + 1)) {
        keep(kept, corpus.units().get(unit.index() + 1));
      }
    }
  }

  private void keep(List<Unit> kept, Unit unit) {
    if ((listed[unit.index() >> 6] & (1L << unit.index())) == 0) {
      listed[unit.index() >> 6] |= 1L << unit.index();
      kept.add(unit);
    }
  }

  /**
   * The target costs of a shortlist, read from those of {@code all} its kind where no exception
   * applies.
   */
  private double[] costsOf(List<Unit> kept, int slot, double[] all) {
    double[] costs = new double[kept.size()];
    for (int i = 0; i < costs.length; i++) {
      Unit unit = kept.get(i);
      costs[i] =
          owned.get(unit.index()) || penalised.get(unit.index())
              ? targetCost(slot, unit)
              : all[corpus.placeInKind(unit)];
    }
    return costs;
  }

  /** The target cost of each of {@link #allowed}. */
  double[] allowedCosts(int slot) {
    Unit pin = pins.get(slot);
    return pin == null ? listCosts.get(slot) : new double[] {targetCost(slot, pin)};
  }

  int slots() {
    return lists.size();
  }

  /** The slot's units, as if it had no pin. Never empty. */
  List<Unit> open(int slot) {
    return lists.get(slot);
  }

  /** The slot's pinned unit alone, or else all its units. */
  List<Unit> allowed(int slot) {
    Unit pin = pins.get(slot);
    return pin == null ? open(slot) : List.of(pin);
  }

  /** The banned units that could otherwise fill the slot. */
  List<Unit> banned(int slot) {
    return banned.stream().mapToObj(corpus.units()::get).filter(unit -> fits(slot, unit)).toList();
  }

  double targetCost(int slot, Unit unit) {
    return model.target(wanted.get(slot), unit, target.owns(unit))
        + (penalised.get(unit.index()) ? PARASITE_COST : 0);
  }

  Breakdown targetParts(int slot, Unit unit) {
    Breakdown parts = model.targetParts(wanted.get(slot), unit, target.owns(unit));
    return penalised.get(unit.index()) ? parts.with("parasite", PARASITE_COST) : parts;
  }

  List<String> notices() {
    return List.copyOf(notices);
  }

  private void resolvePin(int slot, UnitRef ref) {
    corpus
        .find(ref)
        .filter(unit -> slot >= 0 && slot < wanted.size() && fits(slot, unit))
        .ifPresentOrElse(
            unit -> pins.put(slot, unit),
            () ->
                notices.add(
                    "The pinned unit from "
                        + ref.recording()
                        + " at "
                        + Decimals.format(ref.seconds(), 3)
                        + " s is gone or no longer fits, so its pin is ignored."));
  }

  /** Each pin, and the units before it in its recording for as long as they fit the target. */
  private Map<Integer, List<Unit>> leadIns() {
    Map<Integer, List<Unit>> leadIns = new HashMap<>();
    pins.forEach(
        (pinned, pin) -> {
          Optional<Unit> unit = Optional.of(pin);
          for (int slot = pinned; slot >= 0 && unit.isPresent() && fits(slot, unit.get()); slot--) {
            leadIns.computeIfAbsent(slot, key -> new ArrayList<>()).add(unit.get());
            unit = corpus.before(unit.get()).filter(before -> !banned.get(before.index()));
          }
        });
    return leadIns;
  }

  private List<Unit> best(int slot, double[] costs, int width) {
    List<Unit> all = corpus.unitsLike(wanted.get(slot));
    List<Unit> ranked = new ArrayList<>();
    List<Unit> free = new ArrayList<>();
    for (int index :
        Ranks.least(costs, width + bansOfKind.getOrDefault(wanted.get(slot).kind(), 0))) {
      Unit unit = all.get(index);
      ranked.add(unit);
      if (free.size() < width && !banned.get(unit.index())) {
        free.add(unit);
      }
    }
    if (free.isEmpty() && !pins.containsKey(slot)) {
      notices.add(
          "Every unit for " + wanted.get(slot).shown() + " is banned, so those bans are ignored.");
    }
    return free.isEmpty() ? ranked : free;
  }

  private boolean fits(int slot, Unit unit) {
    return unit.content().kind() == wanted.get(slot).kind();
  }
}
