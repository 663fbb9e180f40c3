package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;
import org.layerbench.route.LongHeap;

/**
 * Finds a receiver's missing paths through the others' paths, and rips those up where it must.
 *
 * <p>Paths are added from the highest need down, each by an A* search from the receiver upstream
 * over pairs of a node and the highest label that the path so far allows. As in any max-flow
 * search, a step backwards over an own link splices two paths, so a route of any rate up to the
 * max-flow bound is always found.
 *
 * <p>This search is not that of the baselines' min-cost flow: it may settle a node once for each
 * label, is guided by {@link Estimates}, and breaks ties by the order of insertion and not by node.
 * The two share {@link LongHeap}.
 */
final class Router {
  // The cost of a step, beyond 1 for its length.
  private static final int UNUSED_LINK = 4;
  private static final int NARROWED_LINK = 4;
  private static final int CONFLICT = 64;
  private static final int SPLICE_CONFLICT = 4 * CONFLICT;

  /** A conflict costs more the more layers lie between its sides, up to this many. */
  private static final int MAX_OVERLAP = 4;

  private static final int MAX_COST = 1 << 29;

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

  private final IntArrayList states = new IntArrayList();
  private final LongHeap open = new LongHeap();
  private final IntArrayList seen = new IntArrayList();
  private final int[] settledLabel;
  private final int[] offeredLabel;
  private final int[] offeredCost;
  private final int[] lastStep;

  private final Estimates estimates;

  /** The estimate of each node that this search has seen. */
  private final int[] estimate;

  /** The unit that each of the paths carries. */
  private final IntArrayList units = new IntArrayList();

  private int salt;

  Router(Network network, LabelRanges ranges, HistoryCosts history, Budget budget, Random random) {
    this.network = network;
    this.ranges = ranges;
    this.history = history;
    this.budget = budget;
    this.random = random;
    paths = new DisjointPaths(network);
    settledLabel = new int[network.nodeCount()];
    offeredLabel = new int[network.nodeCount()];
    offeredCost = new int[network.nodeCount()];
    lastStep = new int[network.nodeCount()];
    estimate = new int[network.nodeCount()];
    estimates = new Estimates(network);
  }

  /**
   * Finds and lays the receiver's missing paths.
   *
   * @param loser is told of each receiver that loses a path to them
   */
  void repair(int receiver, IntConsumer loser) {
    int sink = network.receiver(receiver);
    salt = random.nextInt() | 1;
    paths.clear();
    units.clear();
    for (int unit = ranges.units(receiver) - 1; unit >= 0; unit--) {
      if (ranges.path(receiver, unit).length == 0) {
        promote(receiver, unit, loser);
      }
    }
    for (int unit = 0; unit < ranges.units(receiver); unit++) {
      int[] path = ranges.path(receiver, unit);
      if (path.length > 0) {
        units.add(unit);
        Arrays.stream(path).forEach(paths::step);
        budget.spend(path.length / 2);
      }
    }
    for (int unit = ranges.units(receiver) - 1; unit >= 0; unit--) {
      if (ranges.path(receiver, unit).length == 0) {
        boolean spliced = augment(search(sink, ranges.need(unit), ranges.rate(receiver)), sink);
        units.add(unit);
        layChanged(receiver, spliced ? 0 : units.size() - 1, loser);
      }
    }
  }

  /**
   * Gives the missing unit a path of a lower one if it can, since a lower need is easier to meet.
   */
  private void promote(int receiver, int unit, IntConsumer loser) {
    for (int lower = 0; ranges.need(lower) < ranges.need(unit); lower++) {
      int[] path = ranges.path(receiver, lower);
      if (path.length > 0 && ranges.high(path[0]) >= ranges.need(unit)) {
        ranges.ripUp(receiver, lower);
        lay(receiver, unit, path, loser);
        return;
      }
    }
  }

  /** Lays those of the paths, from the given one on, that differ from what is laid. */
  private void layChanged(int receiver, int first, IntConsumer loser) {
    for (int i = first; i < units.size(); i++) {
      if (!Arrays.equals(paths.path(i), ranges.path(receiver, units.get(i)))) {
        ranges.ripUp(receiver, units.get(i));
      }
      budget.spend(2);
    }
    for (int i = first; i < units.size(); i++) {
      if (ranges.path(receiver, units.get(i)).length == 0) {
        lay(receiver, units.get(i), paths.path(i), loser);
      }
    }
  }

  private void lay(int receiver, int unit, int[] path, IntConsumer loser) {
    ranges.lay(receiver, unit, path, link -> history.raise(link, receiver), loser);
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
    estimates.reset(sink);
    for (int i = 0; i < network.outDegree(network.source()); i++) {
      int link = network.out(network.source(), i);
      if (!paths.uses(link) && estimates.matters(link)) {
        estimates.open(link, conflictCost(link, need, rate));
      }
    }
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
      stepCost += conflictCost(link, need, maxLabel);
      offer(tail, high >= need ? Math.min(maxLabel, high) : maxLabel, cost + stepCost, link, state);
    }
  }

  private long conflictCost(int link, int need, int maxLabel) {
    int overlap = Math.max(0, need - ranges.high(link)) + Math.max(0, ranges.low(link) - maxLabel);
    if (overlap == 0) {
      return 0;
    }
    return ranges.conflictWeight(link, need, maxLabel, history)
        * history.ofLink(link)
        * Math.min(overlap, MAX_OVERLAP)
        * CONFLICT;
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
        long overlap =
            Math.max(0, ranges.low(paths.previous(link)) - states.get(state + MAX_LABEL));
        long stepCost = overlap * SPLICE_CONFLICT * history.ofLink(link);
        offer(network.head(link), ranges.high(paths.next(link)), cost + stepCost, ~link, state);
      }
    }
  }

  private void offer(int node, int maxLabel, long cost, int step, int parent) {
    int capped = (int) Math.min(cost, MAX_COST);
    if (offeredLabel[node] == 0) {
      seen.add(node);
      estimate[node] = (int) Math.min(estimates.of(node), MAX_COST);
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

  /**
   * Adds the path that was found, and says whether it has spliced others. A walk may pass a node
   * twice, under two labels; leaving by its last step cuts the loop.
   */
  private boolean augment(int atSource, int sink) {
    for (int state = atSource; state != NO_STATE; state = states.get(state + PARENT)) {
      lastStep[states.get(state + NODE)] = states.get(state + STEP);
    }
    int node = network.source();
    boolean spliced = false;
    while (node != sink) {
      spliced |= lastStep[node] < 0;
      node = paths.step(lastStep[node]);
    }
    return spliced;
  }
}
