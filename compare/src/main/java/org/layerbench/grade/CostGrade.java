package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;

/**
 * A code's cost beside the least cost for its own rates, which lies from {@code bound} to {@code
 * least}.
 *
 * @param cost the code's own
 * @param least that of the cheapest checked code known for the rates
 * @param bound a proved lower bound, with the codes for which it holds
 * @param searched whether a search graded the run; otherwise the bound is the algorithm's own
 * @param timeLimitReached whether the wall clock cut that search short, so that it may not repeat
 */
@API(status = STABLE)
public record CostGrade(
    long cost, long least, CostBound bound, boolean searched, boolean timeLimitReached) {
  /** Takes all that the searches and the other runs on its instance know of the run's rates. */
  static Optional<CostGrade> of(
      Run.Finished run, List<Run.Finished> runs, List<LeastCost> searches) {
    List<LeastCost> own = searches.stream().filter(search -> search.serves(run)).toList();
    if (own.isEmpty()) {
      return run.codeCost()
          .bound()
          .map(bound -> new CostGrade(run.cost(), run.cost(), bound, false, false));
    }
    // A code that gives every receiver at least as much is one for these rates too.
    long least =
        LongStream.concat(
                searches.stream()
                    .filter(it -> run.isServedBy(it.rates(), it.decoding()))
                    .mapToLong(LeastCost::cost),
                runs.stream()
                    .filter(it -> run.isServedBy(it.rates(), it.decoding()))
                    .mapToLong(Run.Finished::cost))
            .min()
            .orElseThrow();
    List<CostBound> bounds = new ArrayList<>();
    own.forEach(search -> bounds.addAll(List.of(search.bound(), search.wideBound())));
    runs.stream()
        .filter(other -> other.rates().equals(run.rates()))
        .forEach(other -> other.codeCost().bound().ifPresent(bounds::add));
    // A code from outside a bound's class can beat it. The bound then says nothing of the least.
    bounds.removeIf(it -> it.among().isBaseline() || (it.among().isLimited() && it.cost() > least));
    CostBound highest =
        bounds.stream()
            .max(
                Comparator.comparingLong(CostBound::cost)
                    .thenComparing(it -> it.among() == CodeClass.ALL))
            .orElseThrow();
    boolean cutShort = highest.cost() < least && own.stream().anyMatch(LeastCost::timeLimitReached);
    return Optional.of(new CostGrade(run.cost(), least, highest, true, cutShort));
  }

  /** Whether the least cost is proved, among the codes of the bound. */
  public boolean proved() {
    return least == bound.cost();
  }
}
