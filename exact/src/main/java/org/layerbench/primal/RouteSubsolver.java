package org.layerbench.primal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.search.Incumbent;
import org.layerbench.search.RouteSearch;
import org.layerbench.search.UsualSearch;

/**
 * Runs two route searches. The <em>usual</em> one is that of {@code ml-search}, step for step. The
 * <em>follower</em> goes on from the routes of each solver.
 *
 * <p>A run for a fair code reserves time for both. If the usual search has not finished at half
 * time, it finishes first, so twice the time of {@code ml-search} never gives a less fair code. And
 * since a solver's routes stop at its level, the follower gets the end of a run without a proof, to
 * fill in the layers above. It gets that even if the usual search is then still unfinished.
 */
public final class RouteSubsolver implements Subsolver {
  /** A short search takes one in this many parts of what {@code ml-search} takes by default. */
  private static final int SLICES = 64;

  /** The first search may take this many more, in order to route everyone once. */
  private static final int DESCENT_SLICES = 3;

  /** Beside a follower, the usual search gets half of the turns that are at least this long. */
  private static final double FIRST_SHARED_ROUND = 0.4;

  /** Filling in gets one part in this many of the time, or of the usual work where time is left. */
  private static final int FILL_IN_DIVISOR = 8;

  private final Proof proof;
  private final UsualSearch usual;
  private final double usualWork;
  private final boolean reservesTime;
  private final Duration fillInTime;
  private @Nullable RouteSearch follower;
  private boolean hasSearched;
  private boolean usualOffered;
  private boolean hasPaused;

  public RouteSubsolver(Proof proof) {
    this.proof = proof;
    usual = new UsualSearch(proof.network(), proof.problem().objective(), proof.seed(), 1);
    usualWork = RouteSearch.usualBudget(proof.network()) / SolverBudget.STEPS_PER_UNIT;
    reservesTime = proof.problem().objective() == Objective.FAIRNESS && !proof.isOnlyForBounds();
    Duration left = proof.budget().deadline().remaining();
    // A unit of work takes about a second, so a small network reserves little.
    fillInTime =
        Collections.min(
            List.of(left.dividedBy(FILL_IN_DIVISOR), Duration.ofMillis((long) (1000 * usualWork))));
    reserve(left.dividedBy(2));
    proof.onRoutes(this::raise);
  }

  private void reserve(Duration time) {
    if (reservesTime) {
      proof.budget().reserve(time);
    }
  }

  /**
   * A short first search mostly meets the max-flow bound if it can be met. On a large network it
   * goes on until it has overtaken the best code, since a solver would gain on that slowly.
   */
  @Override
  public void begin(Subproblem subproblem) {
    boolean behind = !hasSearched;
    for (int slice = 0; behind && slice < SLICES; slice++) {
      behind =
          searchAsUsual(usualWork / SLICES) < 0
              || (slice < DESCENT_SLICES && !usual.hasDescended());
    }
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    if (follower == null) {
      searchAsUsual(work);
    } else if (usual.isFinished() || !reservesTime || work < FIRST_SHARED_ROUND) {
      follow(follower, work);
    } else {
      follow(follower, work / 2);
      searchAsUsual(work / 2);
    }
  }

  @Override
  public boolean mayClose() {
    return false;
  }

  @Override
  public void useReservedTime(Subproblem subproblem) {
    if (!usual.isFinished() && !hasPaused) {
      hasPaused = true;
      reserve(fillInTime);
      while (!usual.isFinished() && !proof.isClosed() && !proof.budget().isSpent()) {
        searchAsUsual(usualWork / SLICES);
      }
    } else if (follower != null) {
      follower.fillInAbove(levelToKeep());
      follow(follower, Double.MAX_VALUE);
    } else if (!usual.isFinished()) {
      searchAsUsual(Double.MAX_VALUE);
    }
  }

  /**
   * The open level once at least half of those who could reach it do, since the rest are costly to
   * raise. Until then the level below, or too few receivers could rise.
   */
  private int levelToKeep() {
    int open = proof.openLevel();
    int mostReaching = new Rates(proof.network().bounds()).countAtLeast(open);
    return 2 * proof.rates().countAtLeast(open) < mostReaching ? open - 1 : open;
  }

  /** Fills in where work has run out before time. These steps are not counted. */
  @Override
  public void finish() {
    if (reservesTime
        && follower != null
        && !proof.isClosed()
        && !proof.budget().clock().isOutOfTime()) {
      follower.fillInAbove(levelToKeep());
      follower.improve(
          RouteSearch.usualBudget(proof.network()) / FILL_IN_DIVISOR, proof.budget().deadline());
      proof.budget().clock().noteTimeLimit(follower.timeLimitReached());
      offer(follower.best());
    }
  }

  /** A solver's routes stop at its level, so local search raises the receivers above it. */
  private void raise(Route[] routes) {
    if (follower == null) {
      follower = new RouteSearch(proof.network(), proof.problem().objective(), proof.seed());
    }
    follower.adopt(routes);
    follow(follower, usualWork / SLICES);
  }

  private void follow(RouteSearch search, double work) {
    if (!proof.isClosed()) {
      hasSearched = true;
      proof.budget().search(search, work);
      offer(search.best());
    }
  }

  /** Searches on. Returns how the search's best routes compare with the best code until then. */
  private int searchAsUsual(double work) {
    if (proof.isClosed()) {
      return 0;
    }
    hasSearched = true;
    proof.budget().search(usual, work);
    int gain = offer(usual.best());
    if (gain > 0 && follower != null) {
      follower.adopt(usual.best());
    }
    if (usual.isFinished() && !usualOffered && !proof.isClosed()) {
      usualOffered = true;
      offerTrimmed(usual.best());
      reserve(fillInTime);
    }
    return gain;
  }

  /** The code that {@code ml-search} returns can give more than its routes claim. */
  private void offerTrimmed(Route[] routes) {
    var trimmed = new Incumbent(proof.network(), proof.problem().objective());
    trimmed.offer(routes);
    trimmed.trim(Deadline.never());
    proof.offer(trimmed.rates(), trimmed.snapshot());
  }

  private int offer(Route[] routes) {
    Rates rates = Routes.rates(routes);
    int gain = proof.problem().objective().compare(rates, proof.rates());
    if (gain > 0) {
      proof.offer(rates, () -> Routes.code(proof.network(), routes));
    }
    return gain;
  }
}
