package org.layerbench.harden;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Solution;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * An instance is as hard as the solver has to work for an exact algorithm's proof.
 *
 * @param algorithm an exact algorithm, since only those report solver work
 */
@API(status = STABLE)
public record SolverWork(Algorithm algorithm) implements Hardness {
  /** Brings the logarithm of the work to the scale of a gap, which the search is tuned for. */
  private static final double SCALE = 0.05;

  /**
   * The score grows with the logarithm of the solver's deterministic work.
   *
   * @throws BadInputException if the algorithm proves no bound
   */
  @Override
  public Optional<Finding> judge(Instance instance, double minScore, Trials trials) {
    return trials.run(algorithm, instance).map(this::finding).filter(it -> it.score() >= minScore);
  }

  private Finding finding(Solution solution) {
    if (solution.bound().isEmpty()) {
      throw new BadInputException(
          "solver work is measured on an exact algorithm, and " + algorithm.name() + " is none.");
    }
    long work = solution.counters().getOrDefault(Result.SOLVER_WORK, 0L);
    String summary =
        String.format(
            Locale.ROOT,
            "%s proves %s with %.6f units of solver work.",
            algorithm.name(),
            solution.among().qualify(solution.rates().sorted().toString()),
            work / 1e6);
    return new Finding(
        solution.instance(), SCALE * StrictMath.log1p((double) work), List.of(solution), summary);
  }
}
