package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.network.Network;
import org.layerbench.route.LocalSearch;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.seed.Seeds;

/**
 * Local search over one route for each receiver. It can be paused after any step, and then goes on
 * as if it had not been.
 *
 * <p>The search is a series of <em>attempts</em>. Each asks {@link Negotiation} to raise some
 * receivers, and is undone if the result is worse. There are two kinds:
 *
 * <ul>
 *   <li>A <em>descent</em> cuts the best routes off at some level, often 0, and raises all who
 *       reach that level to their max-flow bounds, the lowest bound first. The first descent alone
 *       meets the bound on most of the paper's networks.
 *   <li>A <em>move</em> raises one receiver, at others' cost if need be. Moves follow a descent
 *       until they stop gaining.
 * </ul>
 *
 * <p>The patience of both follows the ruler sequence 1, 2, 1, 4, ..., since it is not known
 * beforehand whether a layer is hard to route or impossible. Not thread-safe.
 */
public final class RouteSearch implements LocalSearch {
  private static final long MAX_USUAL_STEPS = 30_000_000;
  private static final long USUAL_STEPS_PER_LINK_AND_RECEIVER = 2000;

  // A large network needs more than that before everyone has had a few moves.
  private static final long MAX_LARGE_STEPS = 100_000_000;
  private static final long LARGE_STEPS_PER_LINK_AND_RECEIVER = 40;

  /** Many receivers share this patience, or a descent would outlast the budget. */
  private static final int TOTAL_DESCENT_PATIENCE = 2500;

  private static final int MAX_DESCENT_PATIENCE = 20;
  private static final int MOVE_PATIENCE = 2;
  private static final int DEMOTION_PATIENCE = 2;
  private static final int MAX_DOUBLINGS = 6;
  private static final int IDLE_MOVES_PER_SHORT_RECEIVER = 20;
  private static final int MOVES_PER_HISTORY_RESET = 10;

  /** Routes that form a code, with the number of receivers that reach each layer. */
  private static final class State {
    final Route[] routes;
    final int[] counts;

    State(Negotiation negotiation) {
      routes = negotiation.routes();
      counts = negotiation.counts().clone();
    }
  }

  private enum Attempt {
    NONE,
    DESCENT,
    MOVE,
    /** A move that is given up as soon as it would touch another receiver's paths. */
    HARMLESS_MOVE
  }

  private final Network network;
  private final Objective objective;
  private final Random random;
  private final Budget budget = Budget.of(0);
  private final Negotiation negotiation;
  private final int[] boundCounts;

  /** How many layers each receiver's next move asks for: more after a gain, fewer after a loss. */
  private final int[] strides;

  /** The receivers that are yet to try a harmless move from adopted routes. */
  private final IntArrayDeque untried = new IntArrayDeque();

  /** The highest rate of adopted routes, until a descent has started from there; otherwise 0. */
  private int adoptedLevel;

  /** Only receivers that reach this level are raised; see {@link #fillInAbove}. */
  private int keptLevel;

  private State best;
  private State current;
  private int[] shortReceivers = new int[0];
  private Attempt attempt = Attempt.NONE;
  private int mover;
  private int descents;
  private int moves;
  private long idleMovesLeft;

  public RouteSearch(Network network, Objective objective, long seed) {
    this.network = network;
    this.objective = objective;
    random = Seeds.random(seed);
    negotiation = new Negotiation(network, budget, random);
    boundCounts = new int[network.top() + 1];
    for (int bound : network.bounds()) {
      IntStream.rangeClosed(1, bound).forEach(layer -> boundCounts[layer]++);
    }
    strides = new int[network.receiverCount()];
    Arrays.fill(strides, 1);
    best = new State(negotiation);
    current = best;
  }

  /** The steps that {@code ml-search} takes by default. They follow links times receivers. */
  public static long usualBudget(Network network) {
    long size = (long) network.linkCount() * network.receiverCount();
    return Math.max(
        Math.min(MAX_USUAL_STEPS, USUAL_STEPS_PER_LINK_AND_RECEIVER * size),
        Math.min(MAX_LARGE_STEPS, LARGE_STEPS_PER_LINK_AND_RECEIVER * size));
  }

  /**
   * Searches until the max-flow bound is met, the steps are spent or the deadline passes. However
   * few the steps, everyone is first given the floor.
   */
  @Override
  public void improve(long steps, Deadline deadline) {
    budget.renew(steps, deadline);
    while (mayGain() && !(best.counts[1] == 0 ? budget.isOutOfTime() : budget.isSpent())) {
      budget.spend(8);
      if (attempt != Attempt.NONE) {
        continueAttempt();
      } else if (best.counts[1] == 0) {
        startDescent(best, 0, network.floor());
      } else if (!untried.isEmpty()) {
        startMove(untried.removeFirst(), Attempt.HARMLESS_MOVE);
      } else if (adoptedLevel > 0) {
        startDescent(current, adoptedLevel, network.top());
      } else if (hasDescended() && idleMovesLeft-- > 0) {
        startMove(drawShortReceiver(), Attempt.MOVE);
      } else {
        startDescent(best, drawLevel(), network.top());
      }
    }
  }

  /** Goes on without patience, for at most these steps, until a descent to the bounds has ended. */
  void hurryFirstDescent(long steps, Deadline deadline) {
    long before = work();
    while (work() - before < steps && !hasDescended() && !meetsMaxFlow() && !timeLimitReached()) {
      negotiation.hurry();
      improve(1, deadline);
    }
  }

  boolean meetsMaxFlow() {
    return Arrays.equals(best.counts, boundCounts);
  }

  private boolean mayGain() {
    return keptLevel == 0 ? !meetsMaxFlow() : shortReceivers.length > 0;
  }

  /** Whether a descent to the bounds has ended. */
  public boolean hasDescended() {
    // The count includes the descent to the floor, and any that is under way.
    return descents - (attempt == Attempt.DESCENT ? 1 : 0) >= 2;
  }

  /**
   * Goes on from routes that were found elsewhere, which must form a code. The search first raises
   * those who can rise without touching another's paths, and then all who have the highest rate.
   */
  public void adopt(Route[] routes) {
    keptLevel = 0;
    negotiation.restore(routes);
    attempt = Attempt.NONE;
    accept();
    untried.clear();
    untried.addLast(shortReceivers);
    adoptedLevel = Arrays.stream(routes).mapToInt(Route::rate).max().orElse(0);
    descents = Math.max(descents, 1);
  }

  /**
   * Until the next {@link #adopt}, goes on from the best routes and raises only receivers that
   * reach the level. That spends all steps on the layers above it.
   */
  public void fillInAbove(int level) {
    adopt(best.routes);
    keptLevel = level;
    adoptedLevel = level;
    untried.clear();
    shortReceivers = shortOf(current);
  }

  /** The best routes so far; they give nobody anything if the deadline left no time for any. */
  public Route[] best() {
    return best.routes.clone();
  }

  @Override
  public long work() {
    return budget.spent();
  }

  @Override
  public boolean timeLimitReached() {
    return budget.timeLimitReached();
  }

  /**
   * The kept level, or that just below a layer which falls short of the bound, mostly the lowest.
   */
  private int drawLevel() {
    if (!hasDescended() || random.nextBoolean()) {
      return keptLevel;
    }
    int[] rates =
        Arrays.stream(shortOf(best))
            .map(it -> best.routes[it].rate())
            .distinct()
            .sorted()
            .toArray();
    int index = 0;
    while (index + 1 < rates.length && random.nextBoolean()) {
      index++;
    }
    return rates.length == 0 ? keptLevel : rates[index];
  }

  private void startDescent(State from, int level, int maxRate) {
    Route[] routes = level == 0 ? Routes.none(network) : from.routes.clone();
    List<Integer> rising = new ArrayList<>();
    for (int receiver = 0; receiver < routes.length; receiver++) {
      if (routes[receiver].rate() >= level && network.bound(receiver) > level) {
        routes[receiver] = routes[receiver].cutTo(level, network.layers().units(level));
        rising.add(receiver);
      }
    }
    Collections.shuffle(rising, random);
    rising.sort(Comparator.comparingInt(network::bound));
    negotiation.restore(routes);
    current = new State(negotiation);
    negotiation.resetHistory();
    int patience = TOTAL_DESCENT_PATIENCE / network.receiverCount();
    int scale = ruler(Math.max(1, descents++));
    negotiation.raise(
        rising.stream().mapToInt(Integer::intValue).toArray(),
        receiver -> Math.min(maxRate, network.bound(receiver)),
        Math.max(DEMOTION_PATIENCE, Math.min(MAX_DESCENT_PATIENCE, patience)) * scale,
        DEMOTION_PATIENCE * scale);
    attempt = Attempt.DESCENT;
    adoptedLevel = 0;
  }

  /** The worse off of two random receivers that are below their bounds. */
  private int drawShortReceiver() {
    int one = shortReceivers[random.nextInt(shortReceivers.length)];
    int other = shortReceivers[random.nextInt(shortReceivers.length)];
    return negotiation.rate(other) < negotiation.rate(one) ? other : one;
  }

  private void startMove(int receiver, Attempt kind) {
    if (++moves % MOVES_PER_HISTORY_RESET == 0) {
      negotiation.resetHistory();
    }
    int rate = Math.min(network.bound(receiver), negotiation.rate(receiver) + strides[receiver]);
    int patience = MOVE_PATIENCE * ruler(moves);
    negotiation.raise(
        new int[] {receiver},
        it -> Math.max(rate, network.floor()),
        patience,
        Math.max(DEMOTION_PATIENCE, patience / 2));
    mover = receiver;
    attempt = kind;
  }

  private void continueAttempt() {
    if (!negotiation.isSettled()) {
      negotiation.step();
    }
    int gain = compare(negotiation.counts(), current.counts);
    if (gain >= 0 && negotiation.isSettled()) {
      accept();
      endAttempt(gain > 0);
    } else if (gain < 0 || attempt == Attempt.HARMLESS_MOVE || (gain == 0 && isMoverBack())) {
      negotiation.restore(current.routes);
      accept();
      endAttempt(false);
    }
  }

  private boolean isMoverBack() {
    return attempt == Attempt.MOVE && negotiation.rate(mover) == current.routes[mover].rate();
  }

  private void endAttempt(boolean gained) {
    if (gained || attempt == Attempt.DESCENT) {
      idleMovesLeft = (long) IDLE_MOVES_PER_SHORT_RECEIVER * shortReceivers.length;
    }
    if (attempt != Attempt.DESCENT) {
      boolean mayRise = gained || strides[mover] > 1;
      int left = network.bound(mover) - negotiation.rate(mover);
      strides[mover] =
          Math.max(1, Math.min(left / 4, gained ? 2 * strides[mover] : strides[mover] / 2));
      if (attempt == Attempt.HARMLESS_MOVE && mayRise && left > 0) {
        untried.addLast(mover);
      }
    }
    attempt = Attempt.NONE;
  }

  private void accept() {
    current = new State(negotiation);
    if (compare(current.counts, best.counts) >= 0) {
      best = current;
    }
    shortReceivers = shortOf(current);
  }

  private int[] shortOf(State state) {
    budget.spend(state.routes.length / 4);
    return IntStream.range(0, state.routes.length)
        .filter(receiver -> state.routes[receiver].rate() < network.bound(receiver))
        .filter(receiver -> state.routes[receiver].rate() >= keptLevel)
        .toArray();
  }

  private static int ruler(int step) {
    return 1 << Math.min(MAX_DOUBLINGS, Integer.numberOfTrailingZeros(step));
  }

  private int compare(int[] counts, int[] others) {
    return objective == Objective.FAIRNESS
        ? Arrays.compare(counts, others)
        : Integer.compare(Arrays.stream(counts).sum(), Arrays.stream(others).sum());
  }
}
