package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.Route;

/**
 * Raises receivers by rip-up and reroute under rising history costs, as in the routing of circuits.
 *
 * <p>The receivers are served one at a time. Each lays its missing paths and rips up those in its
 * way, whose receivers then do the same. The next receiver's turn comes only when nobody misses a
 * path. If that takes too long, a receiver is <em>demoted</em> to a lower rate. A step repairs one
 * receiver's route, so the caller can pause at any time. Paths are ripped up at once, because a
 * conflict that was left in place would mislead every later search.
 */
final class Negotiation {
  private static final int REPAIRS_PER_REROUTE = 4;
  private static final int MAX_REROUTED_PATHS = 8;

  /** After this many demotions of a receiver, each further one takes a layer more. */
  private static final int DEMOTIONS_PER_STRIDE = 4;

  private static final int NOBODY = -1;

  private final Network network;
  private final Random random;
  private final LabelRanges ranges;
  private final HistoryCosts history;
  private final Router router;

  /** The receivers whose turn is yet to come, from the last to the first. */
  private final IntArrayList waiting = new IntArrayList();

  /** The receivers that have lost a path in this turn. */
  private final IntArrayList losers = new IntArrayList();

  /** Whether a receiver is in one of the two lists. */
  private final boolean[] listed;

  private final int[] demotions;

  private int turnPatience;
  private int laterPatience;
  private int patience;
  private int idleSteps;
  private int fewestLosers;
  private int spared;

  /** The best-off receiver that has lost a path in this step. */
  private int topLoser;

  /** How many paths were ripped up in this step. */
  private int lostPaths;

  Negotiation(Network network, Budget budget, Random random) {
    this.network = network;
    this.random = random;
    ranges = new LabelRanges(network, budget);

    history = new HistoryCosts(network);
    router = new Router(network, ranges, history, budget, random, this::noteLoser);
    listed = new boolean[network.receiverCount()];
    demotions = new int[network.receiverCount()];
  }

  /** Whether nobody misses a path, so that the routes form a code. */
  boolean isSettled() {
    return waiting.isEmpty() && losers.isEmpty();
  }

  int rate(int receiver) {
    return ranges.rate(receiver);
  }

  /** The live counts by layer, which the caller must not change. */
  int[] counts() {
    return ranges.counts();
  }

  /** The routes, once the negotiation has ended. */
  Route[] routes() {
    return ranges.routes();
  }

  void restore(Route[] routes) {
    waiting.clear();
    losers.clear();
    Arrays.fill(listed, false);
    ranges.restore(routes);
  }

  void resetHistory() {
    history.reset();
  }

  /**
   * Starts to raise the receivers, in their order.
   *
   * @param patience how many steps of a turn may rip up paths, with no new low in the number of
   *     receivers that miss one, before a receiver is demoted
   * @param laterPatience the same after a turn's first demotion
   */
  void raise(int[] receivers, IntUnaryOperator rates, int patience, int laterPatience) {
    turnPatience = patience;
    this.laterPatience = laterPatience;
    spared = receivers.length == 1 ? receivers[0] : NOBODY;
    Arrays.fill(demotions, 0);
    for (int i = receivers.length - 1; i >= 0; i--) {
      ranges.setRate(receivers[i], rates.applyAsInt(receivers[i]));
      waiting.add(receivers[i]);
      listed[receivers[i]] = true;
    }
  }

  /** Until the next {@link #raise}, every step that rips up a path also demotes a receiver. */
  void hurry() {
    turnPatience = 0;
    laterPatience = 0;
    patience = 0;
  }

  /** Repairs one receiver's route. */
  void step() {
    int receiver;
    if (losers.isEmpty()) {
      receiver = waiting.removeLast();
      renewPatience(turnPatience, Integer.MAX_VALUE);
    } else {
      receiver = losers.removeAt(random.nextInt(losers.size()));
    }
    listed[receiver] = false;
    topLoser = NOBODY;
    lostPaths = 0;
    if (history.ofReceiver(receiver) > 1 && random.nextInt(REPAIRS_PER_REROUTE) == 0) {
      ripUpOwnPaths(receiver);
    }
    router.repair(receiver);
    if (topLoser != NOBODY && idleSteps++ >= patience) {
      demote(receiver, topLoser);
      renewPatience(laterPatience, losers.size());
    } else if (losers.size() < fewestLosers) {
      renewPatience(patience, losers.size());
    }
  }

  /** A receiver that keeps getting into conflicts may be hemmed in by the paths that it has. */
  private void ripUpOwnPaths(int receiver) {
    int units = ranges.units(receiver);
    for (int i = 0; i < Math.min(units, MAX_REROUTED_PATHS); i++) {
      ranges.ripUp(receiver, units <= MAX_REROUTED_PATHS ? i : random.nextInt(units));
    }
  }

  private void renewPatience(int steps, int loserCount) {
    patience = steps;
    idleSteps = 0;
    fewestLosers = loserCount;
  }

  private void noteLoser(int receiver) {
    lostPaths++;
    if (topLoser == NOBODY || rank(receiver) > rank(topLoser)) {
      topLoser = receiver;
    }
    list(receiver);
  }

  private void list(int receiver) {
    if (!listed[receiver]) {
      listed[receiver] = true;
      losers.add(receiver);
    }
  }

  /** A receiver that is raised alone is the last among equals to be demoted. */
  private int rank(int receiver) {
    return 2 * rate(receiver) - (receiver == spared ? 1 : 0);
  }

  /**
   * Demotes the better-off of two receivers in a conflict, which costs fairness least. It loses
   * more layers where many paths conflict, but at most half of its lead.
   */
  private void demote(int one, int other) {
    int receiver = rank(one) >= rank(other) ? one : other;
    int layers = Math.max(lostPaths / 2, 1 + demotions[receiver]++ / DEMOTIONS_PER_STRIDE);
    layers = Math.min(layers, Math.max(1, Math.abs(rate(one) - rate(other)) / 2));
    ranges.setRate(receiver, Math.max(network.floor(), rate(receiver) - layers));
    list(receiver);
  }
}
