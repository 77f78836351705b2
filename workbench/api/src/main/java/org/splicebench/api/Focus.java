package org.splicebench.api;

import org.splicebench.render.Rendering;
import org.splicebench.take.Synthesis;

/**
 * What is selected: a stretch of time, and perhaps the unit or the join that it stands for.
 *
 * @param slot the selected unit's slot, or −1; with a join, the slot on one side of it
 * @param join the selected join, or −1
 */
public record Focus(double startSeconds, double endSeconds, int slot, int join) {
  public static final Focus NONE = new Focus(0, 0, -1, -1);

  /** How many half-phones on each side are selected, and so heard, with a join. */
  private static final int JOIN_REACH = 3;

  /** The stretch between two times, in either order. */
  public static Focus between(double a, double b) {
    return new Focus(Math.min(a, b), Math.max(a, b), -1, -1);
  }

  public static Focus onUnit(Synthesis synthesis, int slot) {
    return new Focus(
        synthesis.rendering().startSeconds(slot), synthesis.rendering().endSeconds(slot), slot, -1);
  }

  public static Focus onJoin(Synthesis synthesis, int join) {
    Rendering rendering = synthesis.rendering();
    return new Focus(
        rendering.startSeconds(Math.max(0, join + 1 - JOIN_REACH)),
        rendering.endSeconds(Math.min(rendering.spans().size() - 1, join + JOIN_REACH)),
        join + 1,
        join);
  }

  public boolean hasJoin() {
    return join >= 0;
  }

  public boolean hasUnit() {
    return slot >= 0;
  }

  public boolean hasStretch() {
    return endSeconds > startSeconds;
  }

  /** The same join, with the unit on the other or the same side. */
  public Focus withSlot(int changed) {
    return new Focus(startSeconds, endSeconds, changed, join);
  }

  /** The same unit or join, at its times in another synthesis of the same target. */
  public Focus in(Synthesis synthesis) {
    int slots = synthesis.selection().units().size();
    if (slot >= slots || join >= slots - 1) {
      return NONE;
    }
    if (hasJoin()) {
      return onJoin(synthesis, join).withSlot(slot == join ? join : join + 1);
    }
    double end = synthesis.audio().seconds();
    return hasUnit()
        ? onUnit(synthesis, slot)
        : between(Math.max(0, Math.min(end, startSeconds)), Math.max(0, Math.min(end, endSeconds)));
  }
}
