package org.layerbench.baseline;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.layerbench.route.LongHeap;

/**
 * Minimum-cost flow, by successive shortest paths with potentials.
 *
 * <p>The caller supplies a node's arcs only when a search first settles it, and nothing is cleared
 * but what was touched. So a search that ends nearby is cheap however large the graph is. Arc
 * {@code a ^ 1} is the reverse of arc {@code a}.
 *
 * <p>Its Dijkstra search is its own, since it runs on reduced costs over arcs that are added as it
 * goes. It shares only {@link LongHeap} with the router of {@code ml-search}, which visits a node
 * once for each label. Not thread-safe.
 */
final class MinCostFlow {
  private static final int NONE = -1;
  private static final int INFINITY = Integer.MAX_VALUE;

  private final int[] firstArc;
  private final int[] potential;
  private final int[] distance;
  private final int[] reachedBy;
  private final boolean[] expanded;
  private final boolean[] onPath;
  private final IntArrayList known = new IntArrayList();
  private final IntArrayList reached = new IntArrayList();
  private final LongHeap heap = new LongHeap();

  private final IntArrayList head = new IntArrayList();
  private final IntArrayList nextArc = new IntArrayList();
  private final IntArrayList cost = new IntArrayList();
  private final IntArrayList tag = new IntArrayList();
  private int[] residual = new int[16];
  private long work;

  MinCostFlow(int nodes) {
    firstArc = new int[nodes];
    potential = new int[nodes];
    distance = new int[nodes];
    reachedBy = new int[nodes];
    expanded = new boolean[nodes];
    onPath = new boolean[nodes];
    Arrays.fill(firstArc, NONE);
    Arrays.fill(distance, INFINITY);
  }

  /**
   * The cheapest {@code wanted} paths, or as many as there are. Each is the tags of its arcs from
   * start to goal. Among equally near nodes, searches take the lowest first.
   *
   * @param expand calls {@link #addArc} for each arc that leaves the given node
   */
  List<int[]> find(int start, int goal, int wanted, IntConsumer expand) {
    int found = 0;
    while (found < wanted && search(start, goal, expand)) {
      for (int node = goal; node != start; node = head.get(reachedBy[node] ^ 1)) {
        residual[reachedBy[node]]--;
        residual[reachedBy[node] ^ 1]++;
      }
      found++;
    }
    List<int[]> paths = new ArrayList<>();
    while (paths.size() < found) {
      paths.add(takePath(start, goal));
    }
    reset();
    return paths;
  }

  /** Adds an arc whose cost is not negative. */
  void addArc(int from, int to, int capacity, int arcCost, int arcTag) {
    addHalf(from, to, capacity, arcCost, arcTag);
    addHalf(to, from, 0, -arcCost, arcTag);
  }

  /** Arcs looked at so far: a deterministic measure of work. */
  long work() {
    return work;
  }

  private void addHalf(int from, int to, int capacity, int arcCost, int arcTag) {
    int arc = head.size();
    if (arc == residual.length) {
      residual = Arrays.copyOf(residual, 2 * arc);
    }
    if (firstArc[from] == NONE) {
      known.add(from);
    }
    residual[arc] = capacity;
    head.add(to);
    cost.add(arcCost);
    tag.add(arcTag);
    nextArc.add(firstArc[from]);
    firstArc[from] = arc;
  }

  /**
   * Dijkstra's algorithm up to the goal. Only nodes nearer than the goal get a new potential, so a
   * node that has no arcs yet stays at 0, the highest, and its arcs will not be negative.
   */
  private boolean search(int start, int goal, IntConsumer expand) {
    heap.clear();
    reach(start, 0, NONE);
    while (!heap.isEmpty() && (heap.peek() >>> 32) < distance[goal]) {
      long key = heap.pop();
      int node = (int) key;
      if ((key >>> 32) == distance[node]) {
        settle(node, expand);
      }
    }
    int toGoal = distance[goal];
    while (!reached.isEmpty()) {
      int node = reached.removeLast();
      if (toGoal != INFINITY) {
        potential[node] += Math.min(0, distance[node] - toGoal);
      }
      distance[node] = INFINITY;
    }
    return toGoal != INFINITY;
  }

  private void settle(int node, IntConsumer expand) {
    if (!expanded[node]) {
      expanded[node] = true;
      known.add(node);
      expand.accept(node);
    }
    for (int arc = firstArc[node]; arc != NONE; arc = nextArc.get(arc)) {
      work++;
      int to = head.get(arc);
      int length = distance[node] + cost.get(arc) + potential[node] - potential[to];
      if (residual[arc] > 0 && length < distance[to]) {
        reach(to, length, arc);
      }
    }
  }

  private void reach(int node, int length, int arc) {
    if (distance[node] == INFINITY) {
      reached.add(node);
    }
    distance[node] = length;
    reachedBy[node] = arc;
    heap.add((long) length << 32 | node);
  }

  /**
   * Takes one path out of the flow, without any cycle of cost 0 that it meets. An arc's flow is the
   * residual capacity of its reverse.
   */
  private int[] takePath(int start, int goal) {
    var tags = new IntArrayList();
    var left = new IntArrayList();
    int node = start;
    while (node != goal) {
      int arc = firstArc[node];
      if ((arc & 1) == 0 && residual[arc ^ 1] > 0) {
        residual[arc ^ 1]--;
        tags.add(tag.get(arc));
        left.add(node);
        onPath[node] = true;
        node = head.get(arc);
        while (onPath[node]) {
          onPath[left.removeLast()] = false;
          tags.removeLast();
        }
      } else {
        firstArc[node] = nextArc.get(arc);
      }
    }
    while (!left.isEmpty()) {
      onPath[left.removeLast()] = false;
    }
    return tags.toArray();
  }

  private void reset() {
    while (!known.isEmpty()) {
      int node = known.removeLast();
      firstArc[node] = NONE;
      potential[node] = 0;
      expanded[node] = false;
    }
    head.clear();
    nextArc.clear();
    cost.clear();
    tag.clear();
  }
}
