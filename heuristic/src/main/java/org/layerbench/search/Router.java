package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Random;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;
import org.layerbench.route.LongHeap;
import org.layerbench.route.Route;

/**
 * Finds one receiver a cheap route through the others' routes, with conflicts where it must.
 *
 * <p>Paths are added from the highest need down, each by Dijkstra's algorithm from the receiver
 * upstream over pairs of a node and the highest label that the path so far allows. As in any
 * max-flow search, a step backwards over an own link splices two paths, so a route of any rate up
 * to the max-flow bound is always found.
 *
 * <p>This search is not that of the baselines' min-cost flow: it may settle a node once for each
 * label, is guided by an estimate as in A*, and breaks ties by the order of insertion and not by
 * node. The two share {@link LongHeap}.
 */
final class Router {
  // The cost of a step, beyond 1 for its length.
  private static final int UNUSED_LINK = 4;
  private static final int NARROWED_LINK = 4;
  private static final int CONFLICT = 64;
  private static final int SPLICE_CONFLICT = 4 * CONFLICT;
  private static final int LIKELY_STEP = 6;
  private static final int MAX_COST = 1 << 30;

  // The search's states are stored in a row, each as these fields.
  private static final int NODE = 0;
  private static final int MAX_LABEL = 1;
  private static final int STEP = 2;
  private static final int PARENT = 3;
  private static final int NO_STATE = -1;

  private final Network network;
  private final LabelRanges ranges;
  private final HistoryCosts history;
  private final Budget budget;
  private final Random random;
  private final DisjointPaths paths;

  /** For an own link, the minimum label of the path before it and the highest of the path after. */
  private final int[] lowBefore;

  private final int[] highAfter;

  private final IntArrayList states = new IntArrayList();
  private final LongHeap open = new LongHeap();
  private final IntArrayList seen = new IntArrayList();
  private final int[] settledLabel;
  private final int[] offeredLabel;
  private final int[] offeredCost;
  private final int[] lastStep;

  /** What the rest of the way to the source is likely to cost, which steers the search. */
  private final int[] estimate;

  private int salt;

  Router(Network network, LabelRanges ranges, HistoryCosts history, Budget budget, Random random) {
    this.network = network;
    this.ranges = ranges;
    this.history = history;
    this.budget = budget;
    this.random = random;
    paths = new DisjointPaths(network);
    lowBefore = new int[network.linkCount()];
    highAfter = new int[network.linkCount()];
    settledLabel = new int[network.nodeCount()];
    offeredLabel = new int[network.nodeCount()];
    offeredCost = new int[network.nodeCount()];
    lastStep = new int[network.nodeCount()];
    estimate = new int[network.nodeCount()];
    for (int link = 0; link < network.linkCount(); link++) {
      int head = network.head(link);
      int via = estimate[network.tail(link)] + LIKELY_STEP;
      estimate[head] = link == network.inStart(head) ? via : Math.min(estimate[head], via);
    }
  }

  /** Rips up the receiver's route and lays a new one. */
  void reroute(int receiver, int rate) {
    ranges.set(receiver, Route.NONE);
    int sink = network.receiver(receiver);
    int[][] found = new int[network.layers().units(rate)][];
    salt = random.nextInt() | 1;
    paths.clear();
    for (int k = found.length - 1; k >= 0; k--) {
      augment(search(sink, ranges.need(k), rate), sink);
      for (int i = 0; i < paths.count(); i++) {
        int unit = found.length - 1 - i;
        found[unit] = paths.path(i);
        measure(found[unit], ranges.need(unit), rate);
      }
    }
    ranges.set(receiver, new Route(rate, found));
  }

  private void measure(int[] path, int need, int rate) {
    int low = need;
    int high = rate;
    for (int i = 0, j = path.length - 1; j >= 0; i++, j--) {
      lowBefore[path[i]] = low;
      low = Math.max(low, Math.min(ranges.low(path[i]), rate));
      highAfter[path[j]] = high;
      high = Math.min(high, Math.max(ranges.high(path[j]), need));
    }
    budget.spend(path.length);
  }

  /** The state in which the source is reached. */
  private int search(int sink, int need, int rate) {
    while (!seen.isEmpty()) {
      int node = seen.removeLast();
      settledLabel[node] = 0;
      offeredLabel[node] = 0;
    }
    states.clear();
    open.clear();
    offer(sink, rate, 0, 0, NO_STATE);
    while (true) {
      long key = open.pop();
      int state = (int) key;
      int node = states.get(state + NODE);
      if (node == network.source()) {
        return state;
      }
      if (settledLabel[node] < states.get(state + MAX_LABEL)) {
        settledLabel[node] = states.get(state + MAX_LABEL);
        long cost = (key >> 32) - estimate[node];
        stepUpstream(state, cost, need);
        if (paths.leaves(node)) {
          stepBack(state, cost, sink);
        }
      }
    }
  }

  private void stepUpstream(int state, long cost, int need) {
    int node = states.get(state + NODE);
    int maxLabel = states.get(state + MAX_LABEL);
    budget.spend(4 + network.inDegree(node));
    for (int link = network.inStart(node), end = network.inEnd(node); link < end; link++) {
      int tail = network.tail(link);
      if (paths.uses(link) || settledLabel[tail] >= maxLabel) {
        continue;
      }
      int low = ranges.low(link);
      int high = ranges.high(link);
      long stepCost = 1L + noise(link);
      if (low == 0) {
        stepCost += UNUSED_LINK;
      } else if (need > low || maxLabel < high) {
        stepCost += NARROWED_LINK;
      }
      int overlap = Math.max(0, need - high) + Math.max(0, low - maxLabel);
      if (overlap > 0) {
        stepCost +=
            (long) CONFLICT
                * history.of(link)
                * ranges.conflictsWith(link, need, maxLabel)
                * overlap;
      }
      offer(tail, high >= need ? Math.min(maxLabel, high) : maxLabel, cost + stepCost, link, state);
    }
  }

  /** 0 to 3, fixed for a link within one route, so that ties are broken anew each time. */
  private int noise(int link) {
    return ((link + 1) * salt * 0x9E3779B1) >>> 30;
  }

  private void stepBack(int state, long cost, int sink) {
    int node = states.get(state + NODE);
    budget.spend(network.outDegree(node) / 4);
    for (int i = 0; i < network.outDegree(node); i++) {
      int link = network.out(node, i);
      if (paths.uses(link) && network.head(link) != sink) {
        long overlap = Math.max(0, lowBefore[link] - states.get(state + MAX_LABEL));
        long stepCost = overlap * SPLICE_CONFLICT * history.of(link);
        offer(network.head(link), highAfter[link], cost + stepCost, ~link, state);
      }
    }
  }

  private void offer(int node, int maxLabel, long cost, int step, int parent) {
    int capped = (int) Math.min(cost, MAX_COST);
    if (offeredLabel[node] == 0) {
      seen.add(node);
    } else if (settledLabel[node] >= maxLabel
        || (offeredLabel[node] >= maxLabel && offeredCost[node] <= capped)) {
      return;
    }
    offeredLabel[node] = maxLabel;
    offeredCost[node] = capped;
    open.add(((long) capped + estimate[node]) << 32 | states.size());
    states.add(node);
    states.add(maxLabel);
    states.add(step);
    states.add(parent);
  }

  /** A walk may pass a node twice, under two labels; leaving by its last step cuts the loop. */
  private void augment(int atSource, int sink) {
    for (int state = atSource; state != NO_STATE; state = states.get(state + PARENT)) {
      lastStep[states.get(state + NODE)] = states.get(state + STEP);
    }
    int node = network.source();
    while (node != sink) {
      node = paths.step(lastStep[node]);
    }
  }
}
