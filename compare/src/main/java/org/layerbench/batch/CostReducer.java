package org.layerbench.batch;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cost.CostStage;
import org.layerbench.grade.LeastCost;
import org.layerbench.grade.Run;
import org.layerbench.network.Instance;

/**
 * Seeks the least cost for a solution's rates (docs/cost.md), and has the checker confirm each code
 * that it finds. Thread-safe.
 *
 * @param work a deterministic limit on each search, in units of roughly a second
 */
@API(status = STABLE)
public record CostReducer(double work) {
  /** The default limit, which keeps a search to a few seconds. */
  public static final double USUAL_WORK = 3;

  /** Refuses a limit that is negative or no number. */
  public CostReducer {
    if (!(work >= 0)) {
      throw new IllegalArgumentException("work must be at least 0, not " + work);
    }
  }

  /**
   * The solution with the cheapest code that was found, and a {@link Solution#costBound}. It keeps
   * its status, and what {@code routing} and its like made stays a routing. A cheaper code may
   * happen to give some receiver more. The result is then that code's, and claims no status.
   */
  public Solution reduce(Solution solution, Settings settings) {
    CostStage.Outcome outcome =
        new CostStage(solution.instance(), solution.rates(), solution.cost(), work, settings)
            .improve(solution.code(), solution.seeks());
    Solution cheapest =
        solution.withCodeOfNoLowerRates(
            outcome.code().orElse(solution.code()), outcome.timeLimitReached());
    // A bound is for the rates that were searched, so higher ones need a search of their own.
    return cheapest.rates().equals(solution.rates())
        ? cheapest.withCostBound(outcome.bound())
        : reduce(cheapest, settings);
  }

  /**
   * Searches all codes for each of the runs' rates that the earlier searches leave open.
   *
   * @param codes gives a run's code, if that is still at hand to start from
   * @param settings gives each search its seed and time limit
   * @param found is told of each search at once, unless the thread was interrupted
   */
  @API(status = INTERNAL)
  public void grade(
      Instance instance,
      List<Run> runs,
      List<LeastCost> earlier,
      Function<Run, Optional<Code>> codes,
      Supplier<Settings> settings,
      Consumer<LeastCost> found) {
    List<LeastCost> known = new ArrayList<>(earlier);
    for (Run.Finished run : open(runs, earlier)) {
      if (known.stream().noneMatch(search -> search.settles(run, work))) {
        CostStage.Outcome outcome =
            new CostStage(instance, run.rates(), run.cost(), work, settings.get())
                .amongCodes(codes.apply(run));
        if (Thread.currentThread().isInterrupted()) {
          return;
        }
        Optional<Long> cost = outcome.code().map(code -> checkedCost(instance, run.rates(), code));
        Decoding decoding = cost.isPresent() ? Decoding.RECEIVERS_ONLY : run.decoding();
        known.add(
            new LeastCost(
                run.rates(),
                decoding,
                cost.orElse(run.cost()),
                outcome.bound(),
                outcome.boundForAll(),
                work,
                outcome.timeLimitReached()));
        found.accept(known.get(known.size() - 1));
      }
    }
  }

  /** The runs that the searches leave open, in the order in which one search serves the most. */
  @API(status = INTERNAL)
  public List<Run.Finished> open(List<Run> runs, List<LeastCost> searches) {
    return runs.stream()
        .filter(Run.Finished.class::isInstance)
        .map(Run.Finished.class::cast)
        .filter(run -> searches.stream().noneMatch(search -> search.settles(run, work)))
        .sorted(
            Comparator.comparing((Run.Finished run) -> run.decoding() == Decoding.INTERIOR)
                .thenComparingLong(Run.Finished::cost))
        .toList();
  }

  private static long checkedCost(Instance instance, Rates wanted, Code code) {
    Solution solution = Solution.check(instance, "", Decoding.RECEIVERS_ONLY, code);
    if (!solution.rates().covers(wanted)) {
      throw new RunFailedException(
          "defect: the cheapest code for %s has rates %s, and not %s."
              .formatted(instance.name(), solution.rates(), wanted));
    }
    return solution.cost();
  }
}
