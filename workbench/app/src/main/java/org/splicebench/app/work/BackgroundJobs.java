package org.splicebench.app.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.splicebench.Progress;
import org.splicebench.api.Jobs;

/** Runs jobs on a pool of threads, and delivers their results on the event thread. */
public final class BackgroundJobs implements Jobs, AutoCloseable {
  private static final long SLOW_NANOS = 250_000_000;
  private static final long SOON_MILLIS = 25;

  /** How far a job has come. */
  public record Status(String stage, double fraction) {}

  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("job"));
  private final Map<Object, Job> running = new LinkedHashMap<>();

  private static final class Job implements Progress {
    private final long began = System.nanoTime();
    private final Consumer<String> failed;
    private volatile Status status = new Status("Working", 0);
    private volatile boolean cancelled;

    Job(Consumer<String> failed) {
      this.failed = failed;
    }

    @Override
    public void report(String stage, double fraction) {
      if (cancelled) {
        throw new CancellationException();
      }
      status = new Status(stage, fraction);
    }

    boolean slow() {
      return System.nanoTime() - began > SLOW_NANOS;
    }
  }

  @Override
  public <T> void start(
      Object key, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    start(threads, key, work, done, failed);
  }

  @Override
  public <T> void startSoon(
      Object key, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    start(
        CompletableFuture.delayedExecutor(SOON_MILLIS, TimeUnit.MILLISECONDS, threads),
        key,
        work,
        done,
        failed);
  }

  private <T> void start(
      Executor executor,
      Object key,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<String> failed) {
    cancel(key);
    if (threads.isShutdown()) {
      return;
    }
    Job job = new Job(failed);
    running.put(key, job);
    executor.execute(
        () -> {
          Runnable delivery = outcome(job, work, done);
          SwingUtilities.invokeLater(
              () -> {
                if (running.remove(key, job)) {
                  delivery.run();
                }
              });
        });
  }

  @Override
  public void cancel(Object key) {
    Job job = running.remove(key);
    if (job != null) {
      job.cancelled = true;
    }
  }

  public boolean idle() {
    return running.isEmpty();
  }

  /** The progress of the oldest job that has run long enough to be worth showing. */
  public Optional<Status> slowest() {
    return running.values().stream().filter(Job::slow).findFirst().map(job -> job.status);
  }

  /** Cancels, at the user's wish, the jobs that are slow. */
  public void cancelSlow() {
    new LinkedHashMap<>(running)
        .forEach(
            (key, job) -> {
              if (job.slow()) {
                cancel(key);
                job.failed.accept(Failures.explain(new CancellationException()));
              }
            });
  }

  @Override
  public void close() {
    List.copyOf(running.keySet()).forEach(this::cancel);
    threads.shutdown();
  }

  private static <T> Runnable outcome(Job job, Function<Progress, T> work, Consumer<T> done) {
    try {
      job.report("Working", 0);
      T result = work.apply(job);
      return () -> done.accept(result);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return () -> job.failed.accept(Failures.explain(e));
    }
  }
}
