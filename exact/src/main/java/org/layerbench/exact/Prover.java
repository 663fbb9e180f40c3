package org.layerbench.exact;

import java.util.Arrays;
import java.util.Set;
import org.layerbench.code.Rates;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.search.RouteSearch;

/**
 * Closes the levels of a {@link ProofState}. Nobody can tell beforehand which technique will close
 * a level, so they take turns, and each round of turns is twice as long as the one before. They
 * feed each other: a solver starts from the best code, and local search goes on from a solver's
 * code.
 */
final class Prover {
  /** The first search takes one in this many parts of what {@code ml-search} takes by default. */
  private static final int SEARCH_SLICES = 16;

  /** The share of that default which follows each code of a solver. */
  private static final double RAISING_SHARE = 1.0 / 64;

  /** The work of the first round's turn at cut generation. The other turns are shares of it. */
  private static final double FIRST_ROUND = 0.05;

  private static final double SEARCH_SHARE = 0.25;

  private final ProofState proof;
  private final Set<Technique> techniques;
  private final long seed;
  private final RouteSearch search;
  private final double usualSearch;

  Prover(ProofState proof, Set<Technique> techniques, long seed) {
    this.proof = proof;
    this.techniques = techniques;
    this.seed = seed;
    search = new RouteSearch(proof.network, proof.goal.objective(), seed);
    usualSearch = RouteSearch.usualBudget(proof.network) / SolverBudget.STEPS_PER_UNIT;
  }

  /**
   * A short search, which mostly meets the max-flow bound if it can be met. On a large network it
   * goes on until it has overtaken the paper's heuristics, since a solver would gain on them
   * slowly.
   */
  void searchFirst() {
    boolean behind = true;
    for (int slice = 0;
        behind && slice < SEARCH_SLICES && !proof.incumbent.meetsMaxFlow();
        slice++) {
      behind = search(usualSearch / SEARCH_SLICES) < 0;
    }
  }

  void closeLevel(int level) {
    var solvers = new SubproblemSolvers(proof, techniques, seed, this::raise);
    for (double work = FIRST_ROUND; proof.isAt(level); work *= 2) {
      if (solvers.areOutOfMemory()) {
        proof.budget.decline();
        return;
      }
      solvers.generateCuts(work);
      solvers.boundByConflicts(work);
      if (proof.isAt(level)) {
        search(work * SEARCH_SHARE);
      }
      solvers.solveProgram(work);
    }
  }

  /** A solver's routes stop at its level, so local search raises the receivers above it. */
  private void raise(Route[] routes) {
    search.adopt(routes);
    search(usualSearch * RAISING_SHARE);
  }

  /** Searches on. Returns how the search's best routes compare with the best code until then. */
  private int search(double work) {
    if (!techniques.contains(Technique.LOCAL_SEARCH) || proof.incumbent.meetsMaxFlow()) {
      return 0;
    }
    proof.budget.search(search, work);
    Route[] best = search.best();
    Rates rates = Rates.of(Arrays.stream(best).mapToInt(Route::rate).toArray());
    int gain = proof.goal.objective().compare(rates, proof.incumbent.rates());
    // Weighing a code takes time cubic in the units, so only better routes become one.
    if (gain > 0) {
      proof.incumbent.offer(Routes.code(proof.network, best));
    }
    return gain;
  }
}
