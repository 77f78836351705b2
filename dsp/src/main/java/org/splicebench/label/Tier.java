package org.splicebench.label;

import java.util.List;

/**
 * A named row of labels in the order of their starts: intervals, or points if {@code points} is
 * set. Intervals may leave gaps and, in some formats, overlap.
 */
public record Tier(String name, boolean points, List<Interval> items) {
  /** Two boundaries this near are one that was rounded in two ways. */
  public static final double ROUNDING_SECONDS = 0.00101;

  public Tier {
    items = List.copyOf(items);
  }

  public static Tier ofIntervals(String name, List<Interval> items) {
    return new Tier(name, false, items);
  }

  public Tier withItems(List<Interval> changed) {
    return new Tier(name, points, changed);
  }

  /** The index of the interval that holds the time, or −1. */
  public int indexAt(double seconds) {
    int index = firstEndingAfter(seconds);
    return index < items.size() && items.get(index).startSeconds() <= seconds ? index : -1;
  }

  /** The index of the first item that ends after the time; the item count if there is none. */
  public int firstEndingAfter(double seconds) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (items.get(middle).endSeconds() <= seconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** How many items have a label that is not blank. */
  public long labelled() {
    return items.stream().filter(item -> !item.label().isBlank()).count();
  }
}
