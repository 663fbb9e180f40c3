package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.CostReducer;
import org.layerbench.batch.Runner;
import org.layerbench.network.Instance;

/** Makes the many runs of a search, and keeps count of those that gave nothing. Thread-safe. */
@API(status = STABLE)
public final class Trials {
  /**
   * A run that failed, with the instance that makes it fail.
   *
   * @param instance the network on which to repeat the failure
   * @param cause names the algorithm and says what went wrong
   */
  @API(status = STABLE)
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
    try {
      Solution solution = limitedRunner().solve(algorithm, instance);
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

  /** The cheapest code for the solution's rates, unless that was left unproved. */
  Optional<Solution> cheapest(Solution solution, CostReducer reducer) {
    Solution cheapest =
        reducer.reduce(
            Solution.check(solution.instance(), "least-cost", solution.decoding(), solution.code()),
            limitedRunner().settings());
    boolean proved = cheapest.costBound().orElseThrow().cost() == cheapest.cost();
    undecided.addAndGet(proved || isOver() ? 0 : 1);
    // A cheaper code that gives more says nothing sure of the least cost for these rates.
    return Optional.of(cheapest).filter(it -> proved && it.rates().equals(solution.rates()));
  }

  private Runner limitedRunner() {
    return new Runner(
        Collections.min(List.of(runner.timeLimit(), deadline.remaining())), runner.seed());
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

  /** The number of runs so far that gave no legal code, or beat a proved optimum. */
  public long failures() {
    return failures.get();
  }

  /** The failure on the network with the fewest nodes, and then links; empty if no run failed. */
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
