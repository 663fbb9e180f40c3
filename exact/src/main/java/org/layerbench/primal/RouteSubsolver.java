package org.layerbench.primal;

import org.layerbench.code.Rates;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.search.RouteSearch;

/** Runs the search of {@code ml-search}, which also goes on from the routes of each solver. */
public final class RouteSubsolver implements Subsolver {
  /** A short search takes one in this many parts of what {@code ml-search} takes by default. */
  private static final int SLICES = 64;

  /** The first search may take this many more, in order to route everyone once. */
  private static final int DESCENT_SLICES = 3;

  private final Proof proof;
  private final RouteSearch search;
  private final double usualWork;
  private boolean hasSearched;

  public RouteSubsolver(Proof proof) {
    this.proof = proof;
    search = new RouteSearch(proof.network(), proof.problem().objective(), proof.seed());
    usualWork = RouteSearch.usualBudget(proof.network()) / SolverBudget.STEPS_PER_UNIT;
    proof.onRoutes(this::raise);
  }

  /**
   * A short first search mostly meets the max-flow bound if it can be met. On a large network it
   * goes on until it has overtaken the best code, since a solver would gain on that slowly.
   */
  @Override
  public void begin(Subproblem subproblem) {
    boolean behind = !hasSearched;
    for (int slice = 0; behind && slice < SLICES; slice++) {
      behind = search(usualWork / SLICES) < 0 || (slice < DESCENT_SLICES && !search.hasDescended());
    }
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    search(work);
  }

  @Override
  public boolean mayClose() {
    return false;
  }

  /** A solver's routes stop at its level, so local search raises the receivers above it. */
  private void raise(Route[] routes) {
    search.adopt(routes);
    search(usualWork / SLICES);
  }

  /** Searches on. Returns how the search's best routes compare with the best code until then. */
  private int search(double work) {
    if (proof.isClosed()) {
      return 0;
    }
    hasSearched = true;
    proof.budget().search(search, work);
    Route[] best = search.best();
    Rates rates = Routes.rates(best);
    int gain = proof.problem().objective().compare(rates, proof.rates());
    if (gain > 0) {
      proof.offer(rates, () -> Routes.code(proof.network(), best));
    }
    return gain;
  }
}
