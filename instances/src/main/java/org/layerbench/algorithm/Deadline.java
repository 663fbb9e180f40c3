package org.layerbench.algorithm;

import java.time.Duration;

/**
 * A wall-clock limit. It also counts as passed on a thread that has been interrupted, which is how
 * a run is cancelled.
 */
public final class Deadline {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long start = System.nanoTime();
  private final long nanos;

  private Deadline(Duration limit) {
    nanos = (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
  }

  public static Deadline after(Duration limit) {
    return new Deadline(limit);
  }

  public static Deadline never() {
    return new Deadline(FOREVER);
  }

  public boolean passed() {
    return remaining().isZero();
  }

  /** The time left; never negative. */
  public Duration remaining() {
    if (Thread.currentThread().isInterrupted()) {
      return Duration.ZERO;
    }
    return Duration.ofNanos(Math.max(0, nanos - (System.nanoTime() - start)));
  }
}
