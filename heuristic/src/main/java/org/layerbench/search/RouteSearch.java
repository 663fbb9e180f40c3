package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.seed.Seeds;

/**
 * Local search over one route for each receiver. It can be run, paused and run again.
 *
 * <p>The search goes in <em>epochs</em>. Each begins with a <em>descent</em>: everyone is routed at
 * the max-flow bound, conflicts are negotiated, and layers are taken away until none is left. That
 * alone meets the bound on most of the paper's networks. Then come <em>moves</em>: one receiver
 * gets a layer more, at others' cost if need be, and the result is kept unless it is worse. The
 * patience of both follows the ruler sequence 1, 2, 1, 4, ..., since it is not known beforehand
 * whether a layer is hard to route or impossible. Not thread-safe.
 */
public final class RouteSearch {
  private static final long MAX_USUAL_STEPS = 15_000_000;
  private static final long USUAL_STEPS_PER_LINK_AND_RECEIVER = 2000;

  /** However large the network, a search may take this many times the work of routing it once. */
  private static final int MIN_PASSES = 4;

  private static final int DESCENT_PATIENCE = 60;
  private static final int MOVE_PATIENCE = 2;
  private static final int DEMOTION_PATIENCE = 2;
  private static final int MAX_DOUBLINGS = 6;
  private static final int IDLE_MOVES_PER_SHORT_RECEIVER = 20;
  private static final int MOVES_PER_HISTORY_RESET = 10;

  /** Routes without conflicts, with the number of receivers that reach each layer. */
  private static final class State {
    final Route[] routes;
    final int[] counts;

    State(Negotiation negotiation) {
      routes = negotiation.routes();
      counts = negotiation.counts().clone();
    }
  }

  private final Network network;
  private final Objective objective;
  private final Random random;
  private final Budget budget = Budget.of(0);
  private final Negotiation negotiation;

  /** The receivers in the order of the next descent: at first by bound, later at random. */
  private final List<Integer> order;

  private final int[] boundCounts;
  private final IntArrayList shortReceivers = new IntArrayList();
  private State best;
  private State current;
  private int epochs;
  private int moves;
  private long idleMovesLeft;

  public RouteSearch(Network network, Objective objective, long seed) {
    this.network = network;
    this.objective = objective;
    random = Seeds.random(seed);
    negotiation = new Negotiation(network, budget, random);
    order =
        IntStream.range(0, network.receiverCount())
            .boxed()
            .sorted(Comparator.comparingInt(network::bound))
            .collect(Collectors.toCollection(ArrayList::new));
    boundCounts = new int[network.top() + 1];
    for (int receiver : order) {
      IntStream.rangeClosed(1, network.bound(receiver)).forEach(layer -> boundCounts[layer]++);
    }
    best = new State(negotiation);
    current = best;
  }

  /** The steps that {@code ml-search} takes by default: at most about half a second's worth. */
  public static long usualBudget(Network network) {
    long size = (long) network.linkCount() * network.receiverCount();
    return Math.min(MAX_USUAL_STEPS, USUAL_STEPS_PER_LINK_AND_RECEIVER * size);
  }

  /** Searches until the max-flow bound is met, the steps are spent or the deadline passes. */
  public void improve(long steps, Deadline deadline) {
    budget.renew(steps, deadline);
    while (compare(best.counts, boundCounts) < 0 && !budget.isSpent()) {
      if (idleMovesLeft-- > 0) {
        move();
      } else {
        descend();
      }
    }
  }

  /** Goes on from routes that were found elsewhere. They must not conflict. */
  public void adopt(Route[] routes) {
    negotiation.restore(routes);
    accept();
    renewPatience();
  }

  /** The best routes so far; they give nobody anything if the deadline left no time for any. */
  public Route[] best() {
    return best.routes.clone();
  }

  /** The steps taken so far. */
  public long work() {
    return budget.spent();
  }

  public boolean timeLimitReached() {
    return budget.timeLimitReached();
  }

  private void descend() {
    long start = budget.spent();
    negotiation.resetHistory();
    negotiation.restore(Routes.none(network));
    if (epochs > 0) {
      Collections.shuffle(order, random);
    }
    for (int receiver : order) {
      if (budget.isOutOfTime()) {
        negotiation.restore(current.routes);
        return;
      }
      negotiation.reroute(receiver, network.bound(receiver));
    }
    if (epochs++ == 0) {
      budget.allowAtLeast(MIN_PASSES * (budget.spent() - start));
    }
    // A share of the budget is held back, for demoting with care.
    long reserve = budget.left() / 2;
    budget.extend(-reserve);
    negotiation.negotiate(DESCENT_PATIENCE * ruler(epochs));
    budget.extend(reserve);
    while (!negotiation.isConflictFree()) {
      negotiation.demoteOne(-1);
      negotiation.negotiate(DEMOTION_PATIENCE * ruler(epochs));
    }
    accept();
    renewPatience();
  }

  private void move() {
    if (++moves % MOVES_PER_HISTORY_RESET == 0) {
      negotiation.resetHistory();
    }
    int receiver = drawShortReceiver();
    int candidate = drawShortReceiver();
    receiver = negotiation.rate(candidate) < negotiation.rate(receiver) ? candidate : receiver;
    negotiation.reroute(receiver, negotiation.rate(receiver) + 1);
    negotiation.negotiate(MOVE_PATIENCE * ruler(moves));
    while (!negotiation.isConflictFree() && compare(negotiation.counts(), current.counts) > 0) {
      negotiation.demoteOne(receiver);
      negotiation.negotiate(Math.max(DEMOTION_PATIENCE, MOVE_PATIENCE * ruler(moves) / 2));
    }
    int gain = compare(negotiation.counts(), current.counts);
    if (!negotiation.isConflictFree() || gain < 0) {
      negotiation.restore(current.routes);
      return;
    }
    accept();
    if (gain > 0) {
      renewPatience();
    }
  }

  private int drawShortReceiver() {
    return shortReceivers.get(random.nextInt(shortReceivers.size()));
  }

  private void accept() {
    current = new State(negotiation);
    if (compare(current.counts, best.counts) > 0) {
      best = current;
    }
    shortReceivers.clear();
    for (int receiver : order) {
      if (negotiation.rate(receiver) < network.bound(receiver)) {
        shortReceivers.add(receiver);
      }
    }
    budget.spend(order.size() / 8);
  }

  private void renewPatience() {
    idleMovesLeft = (long) IDLE_MOVES_PER_SHORT_RECEIVER * shortReceivers.size();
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
