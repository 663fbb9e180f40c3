package org.layerbench.orientation;

import java.util.Arrays;
import java.util.Random;
import org.layerbench.algorithm.Budget;

/**
 * Finds an order in which the arcs of positive weight run forward, as far as they can. It is a
 * breadth-first search in which a node waits for the tails of its weighted entering arcs. Where
 * those arcs form a cycle, the lightest is dropped, as in a greedy feedback arc set heuristic.
 * Every node that the source can reach stays reachable.
 */
final class FlowOrder {
  private final Arcs arcs;
  private final int[] weight;
  private final Random random;
  private final Budget budget;
  private final int[] waiting;
  private final int[] cursor;
  private final boolean[] discovered;
  private final int[] discoveredNodes;
  private final int[] sequence;
  private final int[] walk;
  private final int[] walkedAt;
  private int discoveredCount;
  private int size;

  private FlowOrder(Arcs arcs, int[] weight, Random random, Budget budget) {
    this.arcs = arcs;
    this.weight = weight;
    this.random = random;
    this.budget = budget;
    int nodes = arcs.nodeCount();
    waiting = new int[nodes];
    cursor = new int[nodes];
    discovered = new boolean[nodes];
    discoveredNodes = new int[nodes];
    sequence = new int[nodes];
    walk = new int[nodes];
    walkedAt = new int[nodes];
  }

  /** {@code weight} is the gain from keeping each arc forward. It is overwritten. */
  static int[] of(Arcs arcs, int source, int[] weight, Random random, Budget budget) {
    return new FlowOrder(arcs, weight, random, budget).from(source);
  }

  private int[] from(int source) {
    budget.spend(2L * arcs.arcCount() + 4L * arcs.nodeCount());
    Arrays.setAll(cursor, arcs::start);
    for (int arc = 0; arc < weight.length; arc++) {
      weight[arc] = arcs.head(arc) == source ? 0 : weight[arc];
      waiting[arcs.head(arc)] += weight[arc] > 0 ? 1 : 0;
    }
    discover(source);
    int blocked = 0;
    for (int done = 0; done < discoveredCount; ) {
      if (done < size) {
        place(sequence[done++]);
      } else if (waiting[discoveredNodes[blocked]] == 0) {
        blocked++;
      } else {
        release(arcToDrop(discoveredNodes[blocked]));
      }
    }
    return NodeOrders.positions(sequence, size, arcs.nodeCount());
  }

  private void place(int node) {
    for (int i = arcs.start(node); i < arcs.end(node); i++) {
      int arc = arcs.at(i);
      if (weight[arc] > 0) {
        release(arc);
      }
      if (!discovered[arcs.head(arc)] && arcs.capacity(arc) > 0) {
        discover(arcs.head(arc));
      }
    }
  }

  private void discover(int node) {
    discovered[node] = true;
    discoveredNodes[discoveredCount++] = node;
    if (waiting[node] == 0) {
      sequence[size++] = node;
    }
  }

  private void release(int arc) {
    weight[arc] = 0;
    if (--waiting[arcs.head(arc)] == 0 && discovered[arcs.head(arc)]) {
      sequence[size++] = arcs.head(arc);
    }
  }

  /** Walks upstream over weighted arcs, to a cycle or to a node that nothing leads to any more. */
  private int arcToDrop(int start) {
    int steps = 0;
    int node = start;
    do {
      while (weight[Arcs.opposite(arcs.at(cursor[node]))] == 0) {
        cursor[node]++;
      }
      walkedAt[node] = steps;
      walk[steps++] = Arcs.opposite(arcs.at(cursor[node]));
      node = arcs.tail(walk[steps - 1]);
      budget.spend(1);
      if (waiting[node] == 0 || budget.isSpent()) {
        return walk[steps - 1];
      }
    } while (walkedAt[node] >= steps || arcs.head(walk[walkedAt[node]]) != node);
    return lightest(walkedAt[node], steps);
  }

  /** Prefers an arc into a node that can be placed without it, and breaks ties at random. */
  private int lightest(int from, int to) {
    int best = walk[from];
    long minLoss = Long.MAX_VALUE;
    int offset = random.nextInt(to - from);
    for (int i = 0; i < to - from; i++) {
      int arc = walk[from + (i + offset) % (to - from)];
      long loss = 2L * weight[arc] + (discovered[arcs.head(arc)] ? 0 : 1);
      if (loss < minLoss) {
        minLoss = loss;
        best = arc;
      }
    }
    return best;
  }
}
