package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import org.layerbench.algorithm.Budget;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;
import org.layerbench.route.LongHeap;

/**
 * Finds a cheap augmenting path for one receiver, with conflicts where it must.
 *
 * <p>It is an A* search from the receiver upstream, over pairs of a node and the highest label that
 * the path so far allows. As in any max-flow search, a step backwards over an own link splices two
 * paths, so a path is always found up to the max-flow bound. A step is a link, or {@code ~link} if
 * it goes backwards.
 *
 * <p>Parallel links that offer a path the same are <em>alike</em>. Only the first of a run of them
 * is priced, and a path that was found can be {@linkplain #repeat repeated} on the others. So the
 * number of searches follows the edges and the distinct rates, not the capacities.
 *
 * <p>This search is not that of the baselines' min-cost flow: it may settle a node once for each
 * label, is guided by {@link Estimates}, and breaks ties by the order of insertion and not by node.
 * The two share {@link LongHeap}.
 */
final class AStar {
  // The cost of a step, beyond 1 for its length.
  private static final int UNUSED_LINK = 4;
  private static final int NARROWED_LINK = 4;
  private static final int CONFLICT = 64;
  private static final int SPLICE_CONFLICT = 256;

  /** A conflict costs more the more layers lie between its sides, up to this many. */
  private static final int MAX_OVERLAP = 4;

  private static final int MAX_COST = 1 << 29;

  /** How many links can be passed over in the time of one step of the budget. */
  private static final int LINKS_PER_STEP = 8;

  // The search's states are stored in a row, each as these fields.
  private static final int NODE = 0;
  private static final int MAX_LABEL = 1;
  private static final int STEP = 2;
  private static final int PARENT = 3;
  private static final int NONE = -1;

  private final Network network;
  private final CapacityGraph graph;
  private final LabelRanges ranges;
  private final HistoryCosts history;
  private final Budget budget;
  private final DisjointPaths paths;
  private final Estimates estimates;

  private final IntArrayList states = new IntArrayList();
  private final LongHeap open = new LongHeap();
  private final IntArrayList seen = new IntArrayList();
  private final int[] settledLabel;
  private final int[] offeredLabel;
  private final int[] offeredCost;
  private final int[] estimate;
  private final int[] lastState;

  // For each step of the path that was found: the step, the label allowed after it, and its kind.
  private final IntArrayList steps = new IntArrayList();
  private final IntArrayList maxLabels = new IntArrayList();
  private final IntArrayList kinds = new IntArrayList();

  private int sink;
  private int need;
  private int salt;

  /** Searches around the receiver's own {@code paths}, and adds to them. */
  AStar(
      Network network,
      LabelRanges ranges,
      HistoryCosts history,
      DisjointPaths paths,
      Budget budget) {
    this.network = network;
    graph = network.capacityGraph();
    this.ranges = ranges;
    this.history = history;
    this.paths = paths;
    this.budget = budget;
    estimates = new Estimates(network);
    settledLabel = new int[network.nodeCount()];
    offeredLabel = new int[network.nodeCount()];
    offeredCost = new int[network.nodeCount()];
    estimate = new int[network.nodeCount()];
    lastState = new int[network.nodeCount()];
  }

  /**
   * Adds a path for the receiver's unit.
   *
   * @param tieBreaker a random number
   * @return whether the path has spliced others
   */
  boolean augment(int receiver, int unit, int tieBreaker) {
    sink = network.receiver(receiver);
    need = ranges.need(unit);
    salt = tieBreaker | 1;
    boolean spliced = trace(search(ranges.rate(receiver)));
    takeSteps();
    return spliced;
  }

  /** Adds one more path like the last, if each of its links has one more that is alike. */
  boolean repeat() {
    for (int i = 0; i < steps.size(); i++) {
      boolean forwards = steps.get(i) >= 0;
      int first = forwards ? steps.get(i) : ~steps.get(i);
      int link = first;
      do {
        if (!isParallel(first, ++link)) {
          budget.spend((link - first) / LINKS_PER_STEP);
          return false;
        }
      } while (paths.uses(link) == forwards
          || kind(forwards ? link : ~link, maxLabels.get(i)) != kinds.get(i));
      budget.spend(1 + (link - first) / LINKS_PER_STEP);
      steps.set(i, forwards ? link : ~link);
    }
    takeSteps();
    return true;
  }

  private void takeSteps() {
    for (int i = 0; i < steps.size(); i++) {
      paths.step(steps.get(i));
    }
  }

  private boolean isParallel(int link, int other) {
    return other < network.linkCount() && graph.edgeOf(other) == graph.edgeOf(link);
  }

  /** A number that is equal for steps over parallel links if they are alike. */
  private int kind(int step, int maxLabel) {
    if (step < 0) {
      int low = ranges.low(paths.previous(~step));
      return 2 * ranges.high(paths.next(~step)) + (low > maxLabel ? 1 : 0);
    }
    int low = ranges.low(step);
    return 4 * ranges.high(step) + (low == 0 ? 0 : low > maxLabel ? 1 : low < need ? 2 : 3);
  }

  /** The state in which the source is reached. */
  private int search(int rate) {
    while (!seen.isEmpty()) {
      int node = seen.removeLast();
      settledLabel[node] = 0;
      offeredLabel[node] = 0;
    }
    states.elementsCount = 0;
    open.clear();
    openSourceLinks(rate);
    offer(sink, rate, 0, 0, NONE);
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
        stepUpstream(state, cost);
        if (paths.leaves(node)) {
          stepBack(state, cost);
        }
      }
    }
  }

  private void openSourceLinks(int rate) {
    estimates.reset(sink);
    int degree = network.outDegree(network.source());
    for (int i = 0, priced = NONE; i < degree; i++) {
      int link = network.out(network.source(), i);
      if (!paths.uses(link) && estimates.matters(link) && !areAlike(priced, link, rate)) {
        priced = link;
        estimates.open(link, conflictCost(link, rate));
      }
    }
    budget.spend(2 + degree / LINKS_PER_STEP);
  }

  private boolean areAlike(int link, int other, int maxLabel) {
    return link != NONE && isParallel(link, other) && kind(link, maxLabel) == kind(other, maxLabel);
  }

  private void stepUpstream(int state, long cost) {
    int node = states.get(state + NODE);
    int maxLabel = states.get(state + MAX_LABEL);
    int work = 4 + network.inDegree(node) / LINKS_PER_STEP;
    int lastTail = NONE;
    int lastKind = NONE;
    for (int link = network.inStart(node), end = network.inEnd(node); link < end; link++) {
      int tail = network.tail(link);
      if (paths.uses(link) || settledLabel[tail] >= maxLabel) {
        continue;
      }
      int kind = kind(link, maxLabel);
      if (tail == lastTail && kind == lastKind) {
        continue;
      }
      lastTail = tail;
      lastKind = kind;
      int high = ranges.high(link);
      long stepCost = 1 + noise(tail, node) + conflictCost(link, maxLabel);
      if (ranges.low(link) == 0) {
        stepCost += UNUSED_LINK;
      } else if (need > ranges.low(link) || maxLabel < high) {
        stepCost += NARROWED_LINK;
      }
      offer(tail, high >= need ? Math.min(maxLabel, high) : maxLabel, cost + stepCost, link, state);
      work += 2;
    }
    budget.spend(work);
  }

  private long conflictCost(int link, int maxLabel) {
    int overlap = Math.max(0, need - ranges.high(link)) + Math.max(0, ranges.low(link) - maxLabel);
    if (overlap == 0) {
      return 0;
    }
    long weight = Math.min(MAX_COST, ranges.conflictWeight(link, need, maxLabel, history));
    return Math.min(MAX_COST, weight * history.ofLink(link))
        * Math.min(overlap, MAX_OVERLAP)
        * CONFLICT;
  }

  /** 0 to 3, fixed for an edge within one search, so that ties are broken anew each time. */
  private int noise(int tail, int head) {
    return ((tail * 0x10001 + head) * salt * 0x9E3779B1) >>> 30;
  }

  private void stepBack(int state, long cost) {
    int node = states.get(state + NODE);
    int maxLabel = states.get(state + MAX_LABEL);
    budget.spend(1 + network.outDegree(node) / LINKS_PER_STEP);
    int lastHead = NONE;
    int lastKind = NONE;
    for (int i = 0, degree = network.outDegree(node); i < degree; i++) {
      int link = network.out(node, i);
      int head = network.head(link);
      if (paths.uses(link)
          && head != sink
          && (head != lastHead || kind(~link, maxLabel) != lastKind)) {
        lastHead = head;
        lastKind = kind(~link, maxLabel);
        long overlap = Math.max(0, ranges.low(paths.previous(link)) - maxLabel);
        long stepCost = Math.min(overlap, MAX_OVERLAP) * SPLICE_CONFLICT * history.ofLink(link);
        offer(head, ranges.high(paths.next(link)), cost + stepCost, ~link, state);
        budget.spend(1);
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
    states.add(node, maxLabel);
    states.add(step, parent);
  }

  /**
   * Lists the steps from the source on, and says whether one goes backwards. A walk may pass a node
   * twice, under two labels; leaving by its last step cuts the loop.
   */
  private boolean trace(int atSource) {
    for (int state = atSource; state != NONE; state = states.get(state + PARENT)) {
      lastState[states.get(state + NODE)] = state;
    }
    steps.elementsCount = 0;
    maxLabels.elementsCount = 0;
    kinds.elementsCount = 0;
    boolean backwards = false;
    for (int node = network.source(); node != sink; ) {
      int step = states.get(lastState[node] + STEP);
      int parent = states.get(lastState[node] + PARENT);
      steps.add(step);
      maxLabels.add(states.get(parent + MAX_LABEL));
      kinds.add(kind(step, states.get(parent + MAX_LABEL)));
      backwards |= step < 0;
      node = states.get(parent + NODE);
    }
    return backwards;
  }
}
