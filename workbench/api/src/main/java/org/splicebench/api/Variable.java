package org.splicebench.api;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A watched value that its owner sets. */
public final class Variable<T> implements Watched<T> {
  private final List<Consumer<T>> watchers = new CopyOnWriteArrayList<>();
  private T value;

  public Variable(T initial) {
    value = initial;
  }

  @Override
  public T get() {
    return value;
  }

  /** Tells the watchers, unless the value equals the present one. */
  public void set(T changed) {
    if (!changed.equals(value)) {
      value = changed;
      watchers.forEach(watcher -> watcher.accept(value));
    }
  }

  @Override
  public void watch(Consumer<T> watcher) {
    watchers.add(watcher);
    watcher.accept(value);
  }
}
