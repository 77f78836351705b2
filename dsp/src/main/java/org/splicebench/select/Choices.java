package org.splicebench.select;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.corpus.UnitRef;

/**
 * What the user has decided by hand.
 *
 * @param pins the unit that a slot must use
 * @param bans the units that no slot may use
 * @param cuts joins whose cuts are moved, after the search
 */
public record Choices(
    Map<Integer, UnitRef> pins, List<UnitRef> bans, List<MovedCuts> cuts, Parasites parasites) {
  public static final Choices NONE = new Choices(Map.of(), List.of(), List.of(), Parasites.KEEP);

  public Choices {
    pins = Collections.unmodifiableSortedMap(new TreeMap<>(pins));
    bans = bans.stream().distinct().toList();
    cuts = List.copyOf(cuts);
  }

  /** Pins the unit, and lifts any ban on it. */
  public Choices pin(int slot, Unit unit) {
    Map<Integer, UnitRef> changed = new HashMap<>(pins);
    changed.put(slot, unit.ref());
    return new Choices(changed, unban(unit).bans, cuts, parasites);
  }

  public Choices unpin(int slot) {
    Map<Integer, UnitRef> changed = new HashMap<>(pins);
    changed.remove(slot);
    return new Choices(changed, bans, cuts, parasites);
  }

  /** Bans the unit, and removes its pins. */
  public Choices ban(Unit unit) {
    Map<Integer, UnitRef> changed = new HashMap<>(pins);
    changed.values().removeIf(unit::is);
    return new Choices(
        changed, Stream.concat(bans.stream(), Stream.of(unit.ref())).toList(), cuts, parasites);
  }

  public Choices unban(Unit unit) {
    return new Choices(pins, bans.stream().filter(ref -> !unit.is(ref)).toList(), cuts, parasites);
  }

  public boolean isPinned(int slot, Unit unit) {
    UnitRef pin = pins.get(slot);
    return pin != null && unit.is(pin);
  }

  public boolean isBanned(Unit unit) {
    return bans.stream().anyMatch(unit::is);
  }

  public Choices withoutPins() {
    return new Choices(Map.of(), bans, cuts, parasites);
  }

  /**
   * Sets how far a join's cuts are moved from where the search has them; 0 and 0 puts them back.
   */
  public Choices moveCuts(UnitPair chosen, int leftMarks, int rightMarks) {
    Stream<MovedCuts> moved =
        leftMarks == 0 && rightMarks == 0
            ? Stream.empty()
            : Stream.of(new MovedCuts(chosen.ref(), leftMarks, rightMarks));
    return new Choices(
        pins,
        bans,
        Stream.concat(cuts.stream().filter(other -> !other.join().equals(chosen.ref())), moved)
            .toList(),
        parasites);
  }

  public Choices withParasites(Parasites changed) {
    return new Choices(pins, bans, cuts, changed);
  }

  Optional<MovedCuts> cutsOf(UnitPair chosen) {
    return cuts.stream().filter(moved -> moved.join().equals(chosen.ref())).findFirst();
  }
}
