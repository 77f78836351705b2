package org.splicebench.stats;

import java.util.List;
import java.util.stream.IntStream;

/** Thins a list evenly. */
public final class Spread {
  private Spread() {}

  /** Up to {@code most} items from all parts of the list, in its order. */
  public static <T> List<T> of(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * items.size() / most)))
            .toList();
  }
}
