package org.splicebench.plugins.joins;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.Action;
import org.splicebench.analysis.Side;
import org.splicebench.api.Workbench;
import org.splicebench.api.ui.Actions;
import org.splicebench.corpus.Half;
import org.splicebench.corpus.Unit;
import org.splicebench.corpus.UnitPair;

/** Joins any two units: each side is picked from the selection in a recording on the timeline. */
final class PairPicker {
  private final Workbench workbench;
  private final Bench bench;
  private final Runnable reveal;
  private final Map<Side, Unit> picked = new EnumMap<>(Side.class);

  PairPicker(Workbench workbench, Bench bench, Runnable reveal) {
    this.workbench = workbench;
    this.bench = bench;
    this.reveal = reveal;
    workbench.voice().watch(voice -> picked.clear());
  }

  List<Action> actions() {
    return List.of(
        action(Side.LEFT, "Join Left", "J", "end"), action(Side.RIGHT, "Join Right", "K", "start"));
  }

  private Action action(Side side, String name, String key, String edge) {
    Action action = Actions.of(name, key, () -> pick(side));
    action.putValue(
        Action.SHORT_DESCRIPTION,
        "Use the selection as the "
            + word(side)
            + " side of a join. One phone is cut in its middle, a longer stretch at its "
            + edge);
    workbench.sourceUnits().watch(units -> action.setEnabled(!units.isEmpty()));
    return action;
  }

  private void pick(Side side) {
    List<Unit> units = workbench.sourceUnits().get();
    boolean onePhone = units.size() == 2 && units.get(0).content().half() == Half.FIRST;
    picked.put(side, units.get((side == Side.LEFT) == onePhone ? 0 : units.size() - 1));
    Unit left = picked.get(Side.LEFT);
    Unit right = picked.get(Side.RIGHT);
    if (left == null || right == null) {
      workbench.tell("That is the " + word(side) + " side. Now select the other in any recording.");
      return;
    }
    bench.open(new UnitPair(left, right), Bench.Origin.CORPUS);
    bench.play(new UnitPair(left, right));
    reveal.run();
  }

  private static String word(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }
}
