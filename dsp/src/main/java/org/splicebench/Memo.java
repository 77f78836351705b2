package org.splicebench;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Remembers computed values, forgetting the least recently used beyond a budget. Thread-safe. */
public final class Memo<K, V> {
  /** {@code held} is the value again, where the collector may not take it. */
  private record Entry<V>(SoftReference<V> value, @Nullable V held, long size) {}

  private final long budget;
  private final ToLongFunction<V> size;
  private final boolean yields;
  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  private Memo(long budget, ToLongFunction<V> size, boolean yields) {
    this.budget = budget;
    this.size = size;
    this.yields = yields;
  }

  /** Keeps {@code count} values. */
  public static <K, V> Memo<K, V> ofLast(int count) {
    return new Memo<>(count, value -> 1, false);
  }

  /**
   * For large values. Keeps the newest, and others while their sizes add up to {@code budget}, but
   * gives them all up before the heap runs out.
   */
  public static <K, V> Memo<K, V> within(long budget, ToLongFunction<V> size) {
    return new Memo<>(budget, size, true);
  }

  /** The value for the key. No lock is held while computing, so two threads may both compute it. */
  public V get(K key, Supplier<V> compute) {
    V known = known(key);
    return known != null ? known : keep(key, compute.get());
  }

  private synchronized @Nullable V known(K key) {
    Entry<V> entry = entries.get(key);
    return entry == null ? null : entry.value().get();
  }

  private synchronized V keep(K key, V value) {
    V raced = known(key);
    if (raced != null) {
      return raced;
    }
    Entry<V> entry =
        new Entry<>(new SoftReference<>(value), yields ? null : value, size.applyAsLong(value));
    Entry<V> collected = entries.put(key, entry);
    used += entry.size() - (collected == null ? 0 : collected.size());
    for (Iterator<Entry<V>> eldest = entries.values().iterator();
        used > budget && entries.size() > 1; ) {
      used -= eldest.next().size();
      eldest.remove();
    }
    return value;
  }
}
