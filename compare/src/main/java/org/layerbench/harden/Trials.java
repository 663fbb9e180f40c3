package org.layerbench.harden;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.Runner;
import org.layerbench.network.Instance;

/** Makes the many runs of a search, and keeps count of those that gave nothing. Thread-safe. */
public final class Trials {
  /** A run that failed, with the instance that makes it fail. */
  public record Failure(Instance instance, String cause) {}

  private final Runner runner;
  private final Deadline deadline;
  private final AtomicLong failures = new AtomicLong();
  private final AtomicLong undecided = new AtomicLong();
  private final AtomicReference<Failure> smallestFailure = new AtomicReference<>();

  /**
   * Sets the limits.
   *
   * @param runner the seed and time limit of each run
   * @param deadline for the whole search
   */
  public Trials(Runner runner, Deadline deadline) {
    this.runner = runner;
    this.deadline = deadline;
  }

  boolean isOver() {
    return deadline.passed();
  }

  /** The solution, unless the run failed, was stopped by the clock, or left its proof open. */
  Optional<Solution> run(Algorithm algorithm, Instance instance) {
    Duration limit = Collections.min(List.of(runner.timeLimit(), deadline.remaining()));
    try {
      Solution solution = new Runner(limit, runner.seed()).solve(algorithm, instance);
      if (solution.status() == Status.OPTIMAL
          || (solution.status() == Status.HEURISTIC && !solution.timeLimitReached())) {
        return Optional.of(solution);
      }
      undecided.addAndGet(isOver() ? 0 : 1);
    } catch (RunFailedException e) {
      if (!isOver()) {
        fail(instance, algorithm.name() + " failed: " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  void fail(Instance instance, String cause) {
    failures.incrementAndGet();
    smallestFailure.accumulateAndGet(
        new Failure(instance, cause),
        (known, other) ->
            known == null || Edits.SIZE.compare(other.instance, known.instance) < 0
                ? other
                : known);
  }

  public long failures() {
    return failures.get();
  }

  public Optional<Failure> smallestFailure() {
    return Optional.ofNullable(smallestFailure.get());
  }

  /**
   * Runs that ended unproved or at their own time limit, so that their instance was passed over.
   */
  public long undecided() {
    return undecided.get();
  }
}
