package org.layerbench.search;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.tree.TreeSearch;

/**
 * An anytime search for a max-min fair code without interior decoding; see {@link UsualSearch}.
 *
 * <p>It is never less fair than ML-MaxFlow, Min-Req or {@link Routing}, unless the time limit
 * strikes. With capacities it starts from the trees of a short {@link TreeSearch}. It stops at the
 * max-flow bound or when its budget is spent. The budget counts steps and not time, so a seed
 * always gives the same code. Links that no receiver needs are dropped, if there is time.
 *
 * <p>The method is not in the paper. It adapts negotiated rip-up and reroute (McMurchie and
 * Ebeling, PathFinder, 1995) to labels. Beyond the starting codes, time grows with the steps: by
 * default {@link RouteSearch#usualBudget}, but no fewer than it takes to route every receiver once.
 * Thread-safe.
 */
@API(status = STABLE)
public final class MlSearch implements Algorithm {
  /** One part in this many of the budget comes before {@link Routing}, and is mostly enough. */
  private static final int EARLY_DIVISOR = 16;

  private final double effort;

  /** Searches for the usual budget. */
  public MlSearch() {
    this(1);
  }

  /** Searches for {@code effort} times the usual budget. */
  public MlSearch(double effort) {
    this.effort = effort;
  }

  /** Returns {@code "ml-search"}. */
  @Override
  public String name() {
    return "ml-search";
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    Network network = Network.of(instance);
    var incumbent = new Incumbent(network, Objective.FAIRNESS);
    var search = new UsualSearch(network, Objective.FAIRNESS, settings.seed(), effort);
    boolean cutShort = incumbent.offerFirstCode(settings.deadline());
    long steps = (long) (effort * RouteSearch.usualBudget(network));
    if (!incumbent.meetsMaxFlow()) {
      search.improve(steps / EARLY_DIVISOR, settings.deadline());
      incumbent.offer(search.best());
    }
    if (!incumbent.meetsMaxFlow() && !search.timeLimitReached()) {
      Result greedy = new Routing(Thrift.SOURCE_FIRST).solve(instance, settings);
      incumbent.offer(greedy.code());
      cutShort |= greedy.timeLimitReached();
    }
    if (!incumbent.meetsMaxFlow()) {
      if (!search.isFinished()) {
        search.improve(Long.MAX_VALUE, settings.deadline());
      }
      incumbent.offer(search.best());
      cutShort |= incumbent.offerPaperCodes(settings.deadline());
    }
    cutShort |= incumbent.trim(settings.deadline());
    return new Result(
        incumbent.code(),
        Optional.empty(),
        cutShort || search.timeLimitReached(),
        Map.of(Result.SEARCH_WORK, search.work()));
  }
}
