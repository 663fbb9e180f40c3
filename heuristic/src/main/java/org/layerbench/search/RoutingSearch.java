package org.layerbench.search;

import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.tree.TreeSearch;

/**
 * An anytime search for a max-min fair routing; see {@link TreeSearch}. Its codes never mix.
 *
 * <p>It is never less fair than {@link Routing}, unless the time limit strikes. It stops at the
 * max-flow bound or when its budget is spent. The budget counts steps and not time, so a seed
 * always gives the same code. Thread-safe.
 *
 * @param effort a factor on the usual budget
 */
public record RoutingSearch(double effort) implements Algorithm {
  @Override
  public String name() {
    return "routing-search";
  }

  @Override
  public Optional<OptimumKind> seeks() {
    return Optional.of(OptimumKind.ROUTING);
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    Network network = Network.of(instance);
    var incumbent = new Incumbent(network, Objective.FAIRNESS);
    Result greedy = new Routing(Thrift.SOURCE_FIRST).solve(instance, settings);
    incumbent.offer(greedy.code());
    var search = new TreeSearch(network, settings.seed());
    if (!incumbent.meetsMaxFlow()) {
      search.improve((long) (effort * TreeSearch.usualBudget(network)), settings.deadline());
      incumbent.offer(search.best().rates(), search.best()::code);
    }
    return new Result(
        incumbent.code(),
        Optional.empty(),
        greedy.timeLimitReached() || search.timeLimitReached(),
        Map.of(Result.SEARCH_WORK, search.work()));
  }
}
