package org.layerbench.search;

import java.util.Random;
import org.layerbench.algorithm.Budget;
import org.layerbench.ints.IntList;
import org.layerbench.network.Network;
import org.layerbench.route.Route;

/**
 * Routes that may clash, and the moves that settle them: rip-up and reroute under rising tolls, as
 * in the routing of circuits, and taking a layer from a receiver where that does not help.
 */
final class Negotiation {
  /** The most receivers that are asked to move in one round, however many share the link. */
  private static final int MOST_MOVERS = 8;

  /** The most clashes that are looked at to choose who loses a layer. */
  private static final int MOST_CLASHES = 32;

  private final Network network;
  private final Budget budget;
  private final Random random;
  private final Traffic traffic;
  private final Tolls tolls;
  private final Router router;
  private final IntList party = new IntList();

  /** By layer, how many receivers' routes reach it. */
  private final int[] counts;

  Negotiation(Network network, Budget budget, Random random) {
    this.network = network;
    this.budget = budget;
    this.random = random;
    traffic = new Traffic(network, budget);
    tolls = new Tolls(network.linkCount());
    router = new Router(network, traffic, tolls, budget, random);
    counts = new int[network.top() + 1];
  }

  boolean isSettled() {
    return traffic.clashCount() == 0;
  }

  int rate(int receiver) {
    return traffic.route(receiver).rate();
  }

  /** The live counts by layer, which the caller must not change. */
  int[] counts() {
    return counts;
  }

  Route[] routes() {
    return traffic.routes();
  }

  void restore(Route[] routes) {
    for (int receiver = 0; receiver < routes.length; receiver++) {
      recount(receiver, routes[receiver].rate());
    }
    traffic.setAll(routes);
  }

  void forgetTolls() {
    tolls.forget();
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

  /** Goes on until nothing clashes, or {@code patience} rounds bring no new low in clashes. */
  void negotiate(int patience) {
    int fewest = traffic.clashCount();
    for (int idle = 0; idle < patience && !isSettled() && !budget.isSpent(); idle++) {
      round();
      if (traffic.clashCount() < fewest) {
        fewest = traffic.clashCount();
        idle = -1;
      }
    }
  }

  /** Makes one clash dearer, and has one of its two sides look for another way. */
  private void round() {
    int link = traffic.clash(random.nextInt(traffic.clashCount()));
    tolls.raise(link);
    party.clear();
    if (random.nextBoolean()) {
      traffic.forEachPushingUp(link, party::add);
    } else {
      traffic.forEachHoldingDown(link, party::add);
    }
    for (int moved = 0; moved < MOST_MOVERS && !party.isEmpty() && !isSettled(); moved++) {
      int drawn = random.nextInt(party.size());
      int receiver = party.get(drawn);
      party.set(drawn, party.get(party.size() - 1));
      party.pop();
      reroute(receiver, rate(receiver));
    }
  }

  /**
   * Takes a layer from the best-off receiver that pushes a clash up, which costs fairness least.
   * Such a receiver is above the floor, because no link's high is below it.
   *
   * @param spared a receiver that goes last among equals, or -1
   */
  void demoteOne(int spared) {
    party.clear();
    int first = random.nextInt(traffic.clashCount());
    for (int i = 0; i < Math.min(traffic.clashCount(), MOST_CLASHES); i++) {
      traffic.forEachPushingUp(traffic.clash((first + i) % traffic.clashCount()), party::add);
    }
    int chosen = -1;
    double highest = 0;
    for (int i = 0; i < party.size(); i++) {
      int receiver = party.get(i);
      double rank = rate(receiver) + (receiver == spared ? 0 : 1 + random.nextDouble()) / 2;
      if (rank > highest) {
        highest = rank;
        chosen = receiver;
      }
    }
    int rate = rate(chosen) - 1;
    if (budget.isSpent()) {
      recount(chosen, rate);
      traffic.set(chosen, traffic.route(chosen).cutTo(rate, network.layers().units(rate)));
    } else {
      reroute(chosen, rate);
    }
  }
}
