package org.layerbench.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.layerbench.code.Decoding;
import org.layerbench.exact.Proof.Subproblem;
import org.layerbench.exact.Proof.Use;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.search.RouteSearch;
import org.layerbench.seed.Seeds;

/**
 * Closes a {@link Proof} by the cheapest means first. Finding the code is usually the hard part, so
 * local search comes before any solver. A level that stays open then gets, unless its model is
 * small anyway: bounds from the links near the source, more search, CP-SAT on a few receivers with
 * the rest pinned, and last the full model. Where many receivers are short, a bound from pairs of
 * them is tried as well.
 */
final class Prover {
  /** A model up to this size is solved sooner than anything else can be tried. */
  private static final int SMALL_MODEL = 20_000;

  private static final int FIRST_SEARCH_DIVISOR = 8;
  private static final List<Integer> RELAXATION_DEPTHS = List.of(1, 3);
  private static final double SHORT_WORK = 0.5;
  private static final double LONG_CONFLICT_WORK = 25;
  private static final double FIRST_TURN_WORK = 0.2;
  private static final int MAX_TURNS = 40;
  private static final int NEIGHBOURHOODS = 4;
  private static final int FREE_RECEIVERS = 3;
  private static final double NEIGHBOURHOOD_WORK = 0.2;

  /**
   * From this gap on, closing a level is a matter of counting, which needs the linear relaxation.
   */
  private static final int COUNTING_GAP = 6;

  private final Proof proof;
  private final Network network;
  private final RouteSearch search;
  private final long usualSteps;
  private final LabelClasses classes;
  private final Random random;

  Prover(Proof proof, long seed) {
    this.proof = proof;
    network = proof.network;
    search = new RouteSearch(network, proof.goal.objective(), seed);
    usualSteps = RouteSearch.usualBudget(network);
    classes = new LabelClasses(network, proof.goal.decoding());
    random = Seeds.random(seed);
  }

  /** A short search, which mostly meets the bound if it can be met. */
  void searchFirst() {
    search(usualSteps / FIRST_SEARCH_DIVISOR);
  }

  void closeLevel(int level) {
    Scope scope = Scope.reduced(level, classes);
    if (isCounting(level)) {
      boundByConflicts(scope, SHORT_WORK);
    }
    if (proof.isAt(level) && build(scope, SMALL_MODEL).isEmpty()) {
      searchAt(level, usualSteps);
      RELAXATION_DEPTHS.forEach(depth -> relax(scope.nearSource(depth)));
      searchNeighbourhoods(scope);
      if (isCounting(level)) {
        boundByConflicts(scope, LONG_CONFLICT_WORK);
      }
    }
    solveInFull(scope);
  }

  /** Either tuning can be far slower than the other, so they take ever longer turns. */
  private void solveInFull(Scope scope) {
    int level = scope.top();
    boolean counting = isCounting(level);
    double work = counting ? Double.MAX_VALUE : FIRST_TURN_WORK;
    for (int turn = 0; turn < (counting ? 1 : MAX_TURNS) && proof.isAt(level); turn++, work *= 2) {
      Subproblem<PathModel> full =
          proof.buildInFull(level, program -> model(program, scope)).orElse(null);
      if (full == null) {
        return;
      }
      improve(
          full,
          Use.CODE_AND_BOUND,
          counting || turn % 2 == 1 ? Tuning.LINEAR : Tuning.CLAUSES,
          work);
    }
  }

  private void boundByConflicts(Scope scope, double work) {
    build(scope, Program.MOST_SIZE)
        .filter(subproblem -> proof.boundByConflicts(subproblem, work))
        .ifPresent(narrowed -> improve(narrowed, Use.CODE, Tuning.CLAUSES, SHORT_WORK));
  }

  private void searchNeighbourhoods(Scope scope) {
    searchAt(scope.top(), 2 * usualSteps);
    for (int i = 0; i < NEIGHBOURHOODS && hasRoutes(); i++) {
      build(scope.pinning(allButAFew(scope.top())), Program.MOST_SIZE)
          .ifPresent(
              subproblem -> improve(subproblem, Use.CODE, Tuning.CLAUSES, NEIGHBOURHOOD_WORK));
    }
  }

  private void searchAt(int level, long steps) {
    if (proof.isAt(level)) {
      search(steps);
    }
  }

  private void search(long steps) {
    if (!proof.incumbent.meetsMaxFlow()) {
      proof.budget.search(search, steps);
      proof.incumbent.offer(Routes.code(network, search.best()));
    }
  }

  private void relax(Scope scope) {
    build(scope, Program.MOST_SIZE)
        .ifPresent(
            subproblem -> proof.solve(subproblem, Use.BOUND, tuning(scope.top()), SHORT_WORK));
  }

  /** The solver's code stops at the level, so the search is given it to raise the layers above. */
  private void improve(Subproblem<PathModel> subproblem, Use use, Tuning tuning, double work) {
    Optional<List<Long>> better = proof.solve(subproblem, use, tuning, work);
    if (better.isPresent() && hasRoutes() && subproblem.level() < network.top()) {
      search.adopt(subproblem.model().routes(better.get()));
      search(usualSteps / 2);
    }
  }

  private boolean hasRoutes() {
    return proof.goal.decoding() == Decoding.RECEIVERS_ONLY;
  }

  private boolean isCounting(int level) {
    return proof.gap(level) >= COUNTING_GAP;
  }

  private Tuning tuning(int level) {
    return isCounting(level) ? Tuning.LINEAR : Tuning.CLAUSES;
  }

  /** Empty too where the level has been closed meanwhile. */
  private Optional<Subproblem<PathModel>> build(Scope scope, int maxSize) {
    return proof.isAt(scope.top())
        ? proof.build(scope.top(), maxSize, program -> model(program, scope))
        : Optional.empty();
  }

  private PathModel model(Program program, Scope scope) {
    return new PathModel(program, network, proof.goal.decoding(), scope);
  }

  /** The best routes, but for one receiver that is short of the level and a few others. */
  private Map<Integer, Route> allButAFew(int level) {
    Route[] routes = search.best();
    List<Integer> order = new ArrayList<>(IntStream.range(0, routes.length).boxed().toList());
    Collections.shuffle(order, random);
    Map<Integer, Route> pinned = new HashMap<>();
    for (int receiver : order.subList(Math.min(FREE_RECEIVERS, order.size()), order.size())) {
      if (routes[receiver].rate() > 0) {
        pinned.put(receiver, routes[receiver]);
      }
    }
    order.stream()
        .filter(receiver -> routes[receiver].rate() < Math.min(level, network.bound(receiver)))
        .findFirst()
        .ifPresent(pinned::remove);
    return pinned;
  }
}
