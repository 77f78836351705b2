package org.splicebench.stats;

/** Orders values without moving them. */
public final class Ranks {
  private Ranks() {}

  /** The indices of the values from least to greatest; equal values keep their order. */
  public static int[] ascending(double[] values) {
    return least(values, values.length);
  }

  /** The indices of the {@code count} least values, least first; equal values keep their order. */
  public static int[] least(double[] values, int count) {
    int[] kept = new int[Math.min(count, values.length)];
    int size = 0;
    for (int i = 0; i < values.length && kept.length > 0; i++) {
      if (size == kept.length && !(values[i] < values[kept[size - 1]])) {
        continue;
      }
      int low = 0;
      int high = Math.min(size, kept.length - 1);
      size = high + 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (values[kept[middle]] <= values[i]) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      System.arraycopy(kept, low, kept, low + 1, size - 1 - low);
      kept[low] = i;
    }
    return kept;
  }
}
