package org.splicebench.cost;

/**
 * Which of the corpus's units a take may be made of.
 *
 * @param onePerDiphone only the most typical instance of each diphone, as in a classic diphone
 *     voice
 * @param withoutOwn none from the recording that is the target
 */
public record Inventory(boolean onePerDiphone, boolean withoutOwn) {
  public static final Inventory ALL = new Inventory(false, false);
}
