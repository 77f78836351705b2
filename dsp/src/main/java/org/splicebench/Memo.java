package org.splicebench;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Remembers computed values, forgetting the least recently used beyond a budget. Thread-safe. */
public final class Memo<K, V> {
  private final long budget;
  private final ToLongFunction<V> size;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  /** Keeps values whose sizes add up to {@code budget}, and always the newest. */
  public Memo(long budget, ToLongFunction<V> size) {
    this.budget = budget;
    this.size = size;
  }

  /** Keeps {@code count} values. */
  public static <K, V> Memo<K, V> ofLast(int count) {
    return new Memo<>(count, value -> 1);
  }

  /** The value for the key. No lock is held while computing, so two threads may both compute it. */
  public V get(K key, Supplier<V> compute) {
    synchronized (values) {
      V known = values.get(key);
      if (known != null) {
        return known;
      }
    }
    V value = compute.get();
    synchronized (values) {
      V raced = values.putIfAbsent(key, value);
      if (raced != null) {
        return raced;
      }
      used += size.applyAsLong(value);
      for (Iterator<V> eldest = values.values().iterator(); used > budget && values.size() > 1; ) {
        used -= size.applyAsLong(eldest.next());
        eldest.remove();
      }
    }
    return value;
  }
}
