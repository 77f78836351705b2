package org.splicebench.take;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Phone;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;
import org.splicebench.io.Decimals;
import org.splicebench.label.Annotation;
import org.splicebench.label.Interval;
import org.splicebench.label.Tier;
import org.splicebench.prompt.Target;
import org.splicebench.render.Rendering;
import org.splicebench.repair.Repaired;
import org.splicebench.select.Parasites;
import org.splicebench.select.Selection;
import org.splicebench.signal.Audio;

/**
 * All that follows from a take.
 *
 * @param notices where the result differs from what was asked, for the user to read
 */
public record Synthesis(
    Take take,
    Target target,
    Selection selection,
    Repaired repaired,
    List<CarriedParasite> parasites,
    List<String> notices) {
  private static final double QUIET_DB = -42;

  public Rendering rendering() {
    return repaired.rendering();
  }

  public Audio audio() {
    return rendering().audio();
  }

  /** The indices of the artificial joins that are heard: those that no cut-out has removed. */
  public List<Integer> artificialJoins() {
    return selection.artificialJoins().stream().filter(join -> !rendering().removes(join)).toList();
  }

  /** The dearest of them. One that lies in near silence counts only if all do. */
  public Optional<Integer> worstJoin() {
    return artificialJoins().stream()
        .max(
            Comparator.comparing(this::sounds)
                .thenComparingDouble(join -> selection.joins().get(join).cost().total()));
  }

  private boolean sounds(int join) {
    UnitPair units = selection.joins().get(join).units();
    boolean atPause = units.left().phone().isPause() || units.right().phone().isPause();
    return !atPause
        || Math.max(units.left().end().powerDb(), units.right().start().powerDb()) > QUIET_DB;
  }

  /**
   * The tiers {@code words}, {@code phones} and {@code units}, and {@code parasites} if any is
   * heard, on the output's time axis.
   */
  public Annotation annotation() {
    List<Interval> words = new ArrayList<>();
    List<Interval> phones = new ArrayList<>();
    List<Interval> units = new ArrayList<>();
    Rendering rendering = rendering();
    double wordStart = 0;
    for (int slot = 0; slot < target.slots().size(); slot++) {
      Phone phone = target.slots().get(slot).phone();
      Unit unit = selection.units().get(slot);
      double end = rendering.endSeconds(slot);
      units.add(
          new Interval(
              rendering.startSeconds(slot),
              end,
              unit.recording().name()
                  + " "
                  + Decimals.format(
                      rendering.sourceAt(rendering.startSeconds(slot)).seconds(), 3)));
      if (target.slots().get(slot).half() == Half.SECOND) {
        phones.add(new Interval(rendering.startSeconds(slot - 1), end, phone.symbol()));
        if (phone.endsWord()) {
          words.add(new Interval(wordStart, end, phone.word()));
          wordStart = end;
        }
      }
    }
    // What was cut out whole has no label.
    Stream.of(words, phones, units).forEach(tier -> tier.removeIf(item -> item.seconds() <= 0));
    Annotation labels =
        new Annotation(
            List.of(
                Tier.ofIntervals("words", words),
                Tier.ofIntervals("phones", phones),
                Tier.ofIntervals("units", units)));
    return heardParasites().isEmpty()
        ? labels
        : labels.with(Tier.ofIntervals(Annotation.PARASITES, heardParasites()));
  }

  /** The parasites that are left in the sound, labelled with their kinds. */
  public List<Interval> heardParasites() {
    return take.choices().parasites() == Parasites.CUT
        ? List.of()
        : parasites.stream()
            .map(
                one ->
                    new Interval(
                        rendering().secondsAt(one.places().from()),
                        rendering().secondsAt(one.places().to()),
                        one.kind()))
            .filter(item -> item.seconds() > 0)
            .toList();
  }
}
