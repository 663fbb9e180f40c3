package org.layerbench.route;

import org.layerbench.algorithm.Deadline;

/** A search that can be paused after any step, and then goes on as if it had not been. */
public interface LocalSearch {
  /** Searches until the max-flow bound is met, the steps are spent or the deadline passes. */
  void improve(long steps, Deadline deadline);

  /** The steps taken so far. */
  long work();

  boolean timeLimitReached();
}
