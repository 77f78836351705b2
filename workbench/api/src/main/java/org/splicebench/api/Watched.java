package org.splicebench.api;

import java.util.function.Consumer;

/** A value that changes over time. */
public interface Watched<T> {
  T get();

  /** Calls the watcher with the value now, and after each change. */
  void watch(Consumer<T> watcher);
}
