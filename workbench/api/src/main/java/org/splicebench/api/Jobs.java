package org.splicebench.api;

import java.util.function.Consumer;
import java.util.function.Function;
import org.splicebench.Progress;

/** Runs work off the event thread. Work that takes long shows its progress and can be cancelled. */
public interface Jobs {
  /**
   * Starts the work, and cancels any earlier work with the same key: the newest request wins.
   * Unless that happens to this work too, one of the callbacks is called on the event thread.
   *
   * @param failed receives a message for the user, if the work throws or the user cancels it
   */
  <T> void start(Object key, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed);

  /**
   * As {@link #start}, after a short wait that lets the window repaint and a newer request arrive.
   */
  <T> void startSoon(
      Object key, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed);

  /** Drops the work with this key, if there is any. No callback is called. */
  void cancel(Object key);
}
