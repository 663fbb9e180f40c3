package org.layerbench.algorithm;

import org.jspecify.annotations.Nullable;

/**
 * What a computation may spend: a number of steps, and the time up to a deadline.
 *
 * <p>The caller decides what a step is, such as one arc looked at. The limit on steps is
 * deterministic: it stops every run at the same point. The deadline is not, so the budget remembers
 * whether it struck, and the result can say so. Not thread-safe.
 */
public final class Budget {
  /** Stands for no limit, and leaves a margin against overflow. */
  private static final long MAX_STEPS = Long.MAX_VALUE / 2;

  private final @Nullable Budget parent;
  private @Nullable Deadline deadline;
  private long limit;
  private long spent;
  private boolean timeLimitReached;

  private Budget(long steps, @Nullable Deadline deadline, @Nullable Budget parent) {
    this.limit = Math.min(steps, MAX_STEPS);
    this.deadline = deadline;
    this.parent = parent;
  }

  /** A budget of steps alone, which never looks at the clock. */
  public static Budget of(long steps) {
    return new Budget(steps, null, null);
  }

  /** A budget of time alone, which still counts its steps. */
  public static Budget until(Deadline deadline) {
    return new Budget(MAX_STEPS, deadline, null);
  }

  /**
   * A sub-budget of at most {@code steps} of the steps that are left, with the same deadline. What
   * it spends is charged to this budget too, and so is a deadline that strikes.
   */
  public Budget part(long steps) {
    return new Budget(Math.min(steps, left()), deadline, this);
  }

  /** Replaces what is left by {@code steps} and a new deadline, to resume a paused computation. */
  public void renew(long steps, Deadline newDeadline) {
    limit = spent + Math.min(steps, MAX_STEPS);
    deadline = newDeadline;
  }

  /** Raises the limit by {@code steps}, or lowers it if that is negative. */
  public void extend(long steps) {
    limit += steps;
  }

  /** Counts steps that were taken, even past the limit. */
  public void spend(long steps) {
    spent += steps;
    if (parent != null) {
      parent.spend(steps);
    }
  }

  /** The steps taken so far. */
  public long spent() {
    return spent;
  }

  /** The steps that are left; never negative. */
  public long left() {
    return Math.max(0, limit - spent);
  }

  /** Whether steps or time have run out. The clock is read only while steps are left. */
  public boolean isSpent() {
    return spent >= limit || isOutOfTime();
  }

  /**
   * Whether the deadline has passed. A yes is recorded as {@link #timeLimitReached}, so ask only
   * when there is work to skip.
   */
  public boolean isOutOfTime() {
    if (!timeLimitReached && deadline != null && deadline.passed()) {
      noteTimeLimit(true);
    }
    return timeLimitReached;
  }

  /** Records whether the deadline cut short some work that reads the clock itself. */
  public void noteTimeLimit(boolean reached) {
    timeLimitReached |= reached;
    if (parent != null) {
      parent.noteTimeLimit(reached);
    }
  }

  /** Whether the deadline made the computation leave something out. */
  public boolean timeLimitReached() {
    return timeLimitReached;
  }
}
