package org.layerbench.batch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;

/** Runs numbered tasks on a few threads, and stops promptly when the caller is interrupted. */
public final class Workers {
  /** How long an interrupted task gets to leave the solver or end its process. */
  private static final Duration GRACE = Duration.ofMillis(800);

  private final List<Thread> threads = new ArrayList<>();
  private final AtomicLong next = new AtomicLong();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private volatile boolean stopping;

  private Workers() {}

  /**
   * Runs tasks 0 to {@code count - 1}, starting them in order. If one throws, the others are
   * stopped and it is thrown here.
   *
   * <p>A task that finds its thread interrupted was cut short, and should drop its result.
   *
   * @return false if the caller was interrupted; its interrupt is then cleared
   */
  public static boolean run(int jobs, long count, LongConsumer task) {
    return new Workers().runAll((int) Math.min(jobs, count), count, task);
  }

  private boolean runAll(int jobs, long count, LongConsumer task) {
    for (int job = 0; job < jobs; job++) {
      var thread = new Thread(() -> work(count, task), "layerbench-job-" + job);
      thread.setDaemon(true);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
    boolean finished = true;
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      finished = false;
      stop();
      awaitStop();
    }
    if (failure.get() instanceof RuntimeException thrown) {
      throw thrown;
    }
    if (failure.get() instanceof Error thrown) {
      throw thrown;
    }
    return finished;
  }

  private void work(long count, LongConsumer task) {
    try {
      for (long i = next.getAndIncrement(); i < count && !stopping; i = next.getAndIncrement()) {
        task.accept(i);
      }
    } catch (RuntimeException | Error e) {
      if (!stopping) {
        failure.compareAndSet(null, e);
        stop();
      }
    }
  }

  private void stop() {
    stopping = true;
    threads.forEach(Thread::interrupt);
  }

  private void awaitStop() {
    long end = System.nanoTime() + GRACE.toNanos();
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, end - System.nanoTime());
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }
}
