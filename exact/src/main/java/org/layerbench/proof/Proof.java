package org.layerbench.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.search.Incumbent;
import org.layerbench.symbol.CodeEvaluation;

/**
 * A best code and the upper bounds on it, which {@link Subsolver}s bring together. Upper bounds are
 * lowered here and nowhere else.
 *
 * <p>The classes of codes form a chain. A code of a narrower class is an incumbent for every wider
 * one, and a bound on a wider class holds for every narrower one. So a proof passes each of its
 * codes to its {@linkplain #wider wider} proof, and takes that one's bounds.
 */
public final class Proof {
  private final Network network;
  private final OptimumKind problem;
  private final SolverBudget budget;
  private final long seed;
  private final Incumbent incumbent;
  private final LexicographicBounds bounds;
  private final CodeClass among;
  private final Map<String, Long> credits;
  private @Nullable Proof wider;
  private boolean onlyForBounds;
  private @Nullable Rates target;
  private Consumer<Route[]> routeListener = routes -> {};

  /**
   * Starts with the max-flow bounds. Among codes made of paths it starts with a code that gives
   * everyone the floor, on which all their models count.
   */
  public Proof(Network network, OptimumKind problem, SolverBudget budget, long seed) {
    this.network = network;
    this.problem = problem;
    this.budget = budget;
    this.seed = seed;
    among = problem.codes();
    credits = new HashMap<>();
    bounds = new LexicographicBounds(network, problem.objective());
    incumbent = new Incumbent(network, problem.objective());
    if (among == CodeClass.PATHS) {
      budget.noteEarlyStop(incumbent.offerFirstCode(budget.deadline()));
    }
  }

  private Proof(Proof narrower, CodeClass among, int firstOpen) {
    network = narrower.network;
    problem = narrower.problem;
    budget = narrower.budget;
    seed = narrower.seed;
    incumbent = narrower.incumbent;
    credits = narrower.credits;
    bounds = narrower.bounds.below(firstOpen);
    this.among = among;
  }

  /** A proof for more codes with the same incumbent, given that the bounds below a level hold. */
  public Proof extendedTo(CodeClass codes, int firstOpen) {
    return new Proof(this, codes, firstOpen);
  }

  /** The proof of the fair optimum among codes made of paths, which begins with the first call. */
  public Proof wider() {
    if (wider == null) {
      wider = new Proof(network, OptimumKind.ACROSS_LAYERS, budget, seed);
      wider.onlyForBounds = true;
      wider.offer(rates(), incumbent.snapshot());
    }
    return wider;
  }

  /** Whether this is the {@linkplain #wider wider} proof of another, whose code is no result. */
  public boolean isOnlyForBounds() {
    return onlyForBounds;
  }

  public Network network() {
    return network;
  }

  public OptimumKind problem() {
    return problem;
  }

  public SolverBudget budget() {
    return budget;
  }

  public long seed() {
    return seed;
  }

  /** The rates of the best code. */
  public Rates rates() {
    return incumbent.rates();
  }

  public Code code() {
    return incumbent.code();
  }

  /** Weighs a code of this class, and keeps it if it is the best. Returns its rates. */
  public Rates offer(Code code) {
    Rates its = new CodeEvaluation(network.instance(), code).rates();
    offer(its, () -> code);
    return its;
  }

  /** Keeps a code of this class that gives at least these rates, if they are the best. */
  public void offer(Rates its, Supplier<Code> code) {
    incumbent.offer(its, code);
    if (wider != null) {
      wider.offer(its, code);
    }
  }

  /** Offers the code of a solver's routes, and tells the {@linkplain #onRoutes listener}. */
  public Rates offer(Route[] routes) {
    Rates its = Routes.rates(routes);
    offer(its, () -> Routes.code(network, routes));
    if (incumbent.givesFloor(its)) {
      routeListener.accept(routes);
    }
    return its;
  }

  /** Lets a search go on from the routes that others find. */
  public void onRoutes(Consumer<Route[]> listener) {
    routeListener = listener;
  }

  /** Notes the rates of a code of a wider class, which one of this class might have too. */
  public void suggest(Rates rates) {
    if (rates.compareFairness(rates()) > 0) {
      target = rates;
    }
  }

  /** The last rates that were suggested. */
  public Optional<Rates> target() {
    return Optional.ofNullable(target);
  }

  /** The lowest level at which the best code is below the upper bound. */
  public int openLevel() {
    if (wider != null) {
      bounds.limitBy(wider.bounds, rates());
    }
    return bounds.openLevel(rates());
  }

  public boolean isClosed() {
    return openLevel() == LexicographicBounds.CLOSED;
  }

  public boolean isOpenWithinBudget(Subproblem subproblem) {
    return openLevel() == subproblem.top() && !budget.isSpent();
  }

  /** The subproblem of the open level. */
  Subproblem subproblem() {
    return Subproblem.of(problem, rates(), network.floor(), openLevel());
  }

  /** The least value that beats the best code. */
  public int wanted(Subproblem subproblem) {
    return subproblem.value(rates()) + 1;
  }

  public int upperBound(Subproblem subproblem) {
    return bounds.upperBound(subproblem.top());
  }

  /** Takes in that no solution of the subproblem which beats the best code has a higher value. */
  public void lower(Subproblem subproblem, long value) {
    bounds.lower(subproblem.top(), rates(), value);
  }

  void credit(String counter) {
    credits.merge(counter, 1L, Long::sum);
  }

  /** What has been proved. */
  public Bound bound() {
    openLevel();
    return bounds.bound(rates(), among);
  }

  /** Ends the run, with a code that is no worse than the paper's if they are of this class. */
  public Result result() {
    if (problem.codes() == CodeClass.PATHS && !isClosed()) {
      budget.noteEarlyStop(incumbent.offerPaperCodes(budget.deadline()));
    }
    budget.noteEarlyStop(incumbent.trim(budget.deadline()));
    // Only a code that cancels lies outside the class that was searched.
    if (among != CodeClass.PATHS && bounds.isPassedBy(rates())) {
      throw new IllegalStateException("a code beats the bound that the solver proved");
    }
    return budget.result(code(), bound(), credits);
  }
}
