package org.layerbench.search;

import org.layerbench.algorithm.Deadline;

/**
 * Counts a search's steps against a budget, so that where it stops does not depend on the clock.
 */
final class Work {
  private long done;
  private long limit;
  private long heldBack;
  private Deadline deadline = Deadline.never();
  private boolean timeLimitReached;

  /** Allows that many more steps. */
  void allow(long steps, Deadline newDeadline) {
    limit = done + Math.min(steps, Long.MAX_VALUE / 2);
    deadline = newDeadline;
  }

  void allowAtLeast(long steps) {
    limit = Math.max(limit, done + steps);
  }

  /** Sets aside half of the steps that are left, or gives them back. */
  void holdBack(boolean hold) {
    heldBack = hold ? Math.max(0, limit - done) / 2 : 0;
  }

  void add(long steps) {
    done += steps;
  }

  long done() {
    return done;
  }

  boolean isSpent() {
    return done >= limit - heldBack || isOutOfTime();
  }

  boolean isOutOfTime() {
    timeLimitReached |= deadline.passed();
    return timeLimitReached;
  }

  boolean timeLimitReached() {
    return timeLimitReached;
  }
}
