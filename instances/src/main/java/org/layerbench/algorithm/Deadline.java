package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import org.apiguardian.api.API;

/**
 * A wall-clock limit. It also counts as passed on a thread that has been interrupted, which is how
 * a run is cancelled.
 */
@API(status = STABLE)
public final class Deadline {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long start = System.nanoTime();
  private final long nanos;

  private Deadline(Duration limit) {
    nanos = (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
  }

  /** A deadline whose clock starts now. */
  public static Deadline after(Duration limit) {
    return new Deadline(limit);
  }

  /** A deadline that passes only if the thread is interrupted. */
  public static Deadline never() {
    return new Deadline(FOREVER);
  }

  /** Whether the time is used up, or the calling thread has been interrupted. */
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
