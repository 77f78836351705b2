package org.splicebench;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs one piece of work per item on all cores. */
public final class Parallel {
  private Parallel() {}

  /** The results in the items' order. The first failure stops the rest and is rethrown. */
  public static <T, R> List<R> map(
      List<T> items, String stage, Progress progress, Function<T, R> work) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable worker =
        () -> {
          try {
            for (int i; failures.isEmpty() && (i = next.getAndIncrement()) < items.size(); ) {
              results.set(i, work.apply(items.get(i)));
              progress.report(stage, done.incrementAndGet() / (double) items.size());
            }
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        };
    int others = Math.min(items.size(), Runtime.getRuntime().availableProcessors()) - 1;
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 0; i < others; i++) {
      running.add(CompletableFuture.runAsync(worker, Parallel::startDaemon));
    }
    worker.run();
    running.forEach(CompletableFuture::join);
    Throwable failure = failures.peek();
    if (failure instanceof Error e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /**
   * As {@link #map}, for items that may each take long: the work reports how far it is with its
   * own.
   */
  public static <T, R> List<R> mapInParts(
      List<T> items, String stage, Progress progress, BiFunction<T, Progress, R> work) {
    DoubleAdder done = new DoubleAdder();
    return map(
        items,
        stage,
        Progress.NONE,
        item -> {
          double[] reached = {0};
          Progress own =
              (ignored, fraction) -> {
                done.add(fraction - reached[0]);
                reached[0] = fraction;
                progress.report(stage, Math.min(1, done.sum() / items.size()));
              };
          R result = work.apply(item, own);
          own.report(stage, 1);
          return result;
        });
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "splicebench-worker");
    thread.setDaemon(true);
    thread.start();
  }
}
