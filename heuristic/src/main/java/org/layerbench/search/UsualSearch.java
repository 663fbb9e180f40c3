package org.layerbench.search;

import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.network.Network;
import org.layerbench.route.LocalSearch;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.tree.TreeSearch;

/**
 * The search of {@link MlSearch}, in a form that can be paused. With capacities it begins with a
 * short {@link TreeSearch}. A {@link RouteSearch} then takes its usual budget, and finishes its
 * first descent. However the steps are split over calls, it finishes with the same routes, and
 * further steps can only improve them. Not thread-safe.
 */
public final class UsualSearch implements LocalSearch {
  private final Network network;
  private final long seed;
  private final double effort;
  private final long routeSteps;
  private final RouteSearch routes;
  private boolean begun;
  private long treeWork;
  private boolean treesCutShort;

  /** A search of {@code effort} times the usual budget. */
  public UsualSearch(Network network, Objective objective, long seed, double effort) {
    this.network = network;
    this.seed = seed;
    this.effort = effort;
    routeSteps = (long) (effort * RouteSearch.usualBudget(network));
    routes = new RouteSearch(network, objective, seed);
  }

  /** Pauses early where the search finishes. The tree search runs whole, on top of the steps. */
  @Override
  public void improve(long steps, Deadline deadline) {
    if (!begun && network.isMostlyParallel()) {
      startFromTrees(deadline);
    }
    begun = true;
    if (isFinished()) {
      routes.improve(steps, deadline);
    } else {
      long before = routes.work();
      routes.improve(Math.min(steps, Math.max(0, routeSteps - before)), deadline);
      routes.hurryFirstDescent(steps - (routes.work() - before), deadline);
    }
  }

  private void startFromTrees(Deadline deadline) {
    var trees = new TreeSearch(network, seed);
    trees.improve(
        (long) (effort * TreeSearch.usualBudget(network) / TreeSearch.SHORT_DIVISOR), deadline);
    Route[] found = trees.best().routes();
    if (Incumbent.givesFloor(network, Routes.rates(found))) {
      routes.adopt(found);
    }
    treeWork = trees.work();
    treesCutShort = trees.timeLimitReached();
  }

  /** Whether it has done all that {@link MlSearch} does. */
  public boolean isFinished() {
    return routes.meetsMaxFlow() || (routes.work() >= routeSteps && routes.hasDescended());
  }

  /** Whether every receiver has been routed for its max-flow bound once. */
  public boolean hasDescended() {
    return routes.hasDescended();
  }

  /** The best routes so far. */
  public Route[] best() {
    return routes.best();
  }

  @Override
  public long work() {
    return treeWork + routes.work();
  }

  @Override
  public boolean timeLimitReached() {
    return treesCutShort || routes.timeLimitReached();
  }
}
