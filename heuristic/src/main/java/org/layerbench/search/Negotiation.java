package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Random;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.Route;

/**
 * Routes that may conflict, and the moves that resolve the conflicts: rip-up and reroute under
 * rising history costs, as in the routing of circuits, and taking a layer from a receiver where
 * that does not help.
 */
final class Negotiation {
  /** The most receivers that are asked to move in one round, however many share the link. */
  private static final int MAX_MOVERS = 8;

  /** The most conflicts that are looked at to choose who loses a layer. */
  private static final int MAX_CONFLICTS = 32;

  private final Network network;
  private final Budget budget;
  private final Random random;
  private final LabelRanges ranges;
  private final HistoryCosts history;
  private final Router router;
  private final IntArrayList involved = new IntArrayList();

  /** By layer, how many receivers' routes reach it. */
  private final int[] counts;

  Negotiation(Network network, Budget budget, Random random) {
    this.network = network;
    this.budget = budget;
    this.random = random;
    ranges = new LabelRanges(network, budget);
    history = new HistoryCosts(network.linkCount());
    router = new Router(network, ranges, history, budget, random);
    counts = new int[network.top() + 1];
  }

  boolean isConflictFree() {
    return ranges.conflictCount() == 0;
  }

  int rate(int receiver) {
    return ranges.route(receiver).rate();
  }

  /** The live counts by layer, which the caller must not change. */
  int[] counts() {
    return counts;
  }

  Route[] routes() {
    return ranges.routes();
  }

  void restore(Route[] routes) {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      recount(receiver, routes[receiver].rate());
    }
    ranges.setAll(routes);
  }

  void resetHistory() {
    history.reset();
  }

  void reroute(int receiver, int rate) {
    recount(receiver, rate);
    router.reroute(receiver, rate);
  }

  private void recount(int receiver, int rate) {
    for (int layer = rate(receiver); layer > rate; layer--) {
      counts[layer]--;
    }
    for (int layer = rate(receiver) + 1; layer <= rate; layer++) {
      counts[layer]++;
    }
  }

  /**
   * Goes on until no conflict is left, or {@code patience} rounds bring no new low in conflicts.
   */
  void negotiate(int patience) {
    int fewest = ranges.conflictCount();
    for (int idle = 0; idle < patience && !isConflictFree() && !budget.isSpent(); idle++) {
      round();
      if (ranges.conflictCount() < fewest) {
        fewest = ranges.conflictCount();
        idle = -1;
      }
    }
  }

  /** Raises the history cost of one conflict, and has one of its two sides look for another way. */
  private void round() {
    int link = ranges.conflict(random.nextInt(ranges.conflictCount()));
    history.raise(link);
    involved.clear();
    if (random.nextBoolean()) {
      ranges.forEachPushingUp(link, involved::add);
    } else {
      ranges.forEachHoldingDown(link, involved::add);
    }
    for (int moved = 0; moved < MAX_MOVERS && !involved.isEmpty() && !isConflictFree(); moved++) {
      int drawn = random.nextInt(involved.size());
      int receiver = involved.get(drawn);
      involved.set(drawn, involved.get(involved.size() - 1));
      involved.removeLast();
      reroute(receiver, rate(receiver));
    }
  }

  /**
   * Takes a layer from the best-off receiver that pushes a conflict up, which costs fairness least.
   * Such a receiver is above the floor, because no link's high is below it.
   *
   * @param spared a receiver that goes last among equals, or -1
   */
  void demoteOne(int spared) {
    involved.clear();
    int first = random.nextInt(ranges.conflictCount());
    for (int i = 0; i < Math.min(ranges.conflictCount(), MAX_CONFLICTS); i++) {
      ranges.forEachPushingUp(ranges.conflict((first + i) % ranges.conflictCount()), involved::add);
    }
    int chosen = -1;
    double highest = 0;
    for (int i = 0; i < involved.size(); i++) {
      int receiver = involved.get(i);
      double rank = rate(receiver) + (receiver == spared ? 0 : 1 + random.nextDouble()) / 2;
      if (rank > highest) {
        highest = rank;
        chosen = receiver;
      }
    }
    int rate = rate(chosen) - 1;
    if (budget.isSpent()) {
      recount(chosen, rate);
      ranges.set(chosen, ranges.route(chosen).cutTo(rate, network.layers().units(rate)));
    } else {
      reroute(chosen, rate);
    }
  }
}
