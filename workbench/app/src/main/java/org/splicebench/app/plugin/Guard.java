package org.splicebench.app.plugin;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.splicebench.InputException;

/** Runs the code of one user's jar. Its first failure is reported, and turns all of it off. */
final class Guard {
  private final String jar;
  private final Consumer<String> report;
  private final AtomicBoolean off = new AtomicBoolean();
  private final List<Runnable> whenOff = new CopyOnWriteArrayList<>();

  Guard(String jar, Consumer<String> report) {
    this.jar = jar;
    this.report = report;
  }

  /**
   * The work's result or, once the plugin is off, the stand-in's. Bad input and cancelling are no
   * failures of the plugin.
   */
  <T> T call(Supplier<T> work, Supplier<T> standIn) {
    if (!off.get()) {
      try {
        return work.get();
      } catch (InputException | CancellationException e) {
        throw e;
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        turnOff(e);
      }
    }
    return standIn.get();
  }

  void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        },
        () -> false);
  }

  /** A cost that is not a number from 0 up would derail the search. */
  double cost(DoubleSupplier measure) {
    return call(
        () -> {
          double value = measure.getAsDouble();
          if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalStateException("a cost came to " + value);
          }
          return value;
        },
        () -> 0.0);
  }

  /** The work is done on the event thread. */
  void whenOff(Runnable work) {
    whenOff.add(work);
  }

  void turnOff(Throwable failure) {
    if (off.compareAndSet(false, true)) {
      whenOff.forEach(SwingUtilities::invokeLater);
      report.accept(
          "The plugin "
              + jar
              + " failed ("
              + failure
              + "), and is turned off until the next start. Update or remove it.");
    }
  }
}
