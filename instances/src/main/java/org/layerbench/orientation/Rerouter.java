package org.layerbench.orientation;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Random;
import org.layerbench.algorithm.Budget;

/**
 * Gives one receiver a larger flow without regard to the order, over paths that disturb the others
 * little. Costs are drawn at random, so that each attempt tries another way.
 */
final class Rerouter {
  private static final int MAX_PATHS = 32;
  private static final int NOISE = 3;
  private static final int BACKWARD_COST = 6;
  private static final int CONFLICT_COST = 24;
  private static final int STEPS_PER_ARC = 4;

  private final Arcs arcs;
  private final int source;
  private final ResidualNetwork residual;
  private final Random random;
  private final Budget budget;
  private final int[] cost;
  private final int[] onward;
  private final int[] path;

  Rerouter(Arcs arcs, int source, ResidualNetwork residual, Random random, Budget budget) {
    this.arcs = arcs;
    this.source = source;
    this.residual = residual;
    this.random = random;
    this.budget = budget;
    cost = new int[arcs.nodeCount()];
    onward = new int[arcs.nodeCount()];
    path = new int[arcs.nodeCount()];
  }

  /**
   * Adds paths to {@code start} until the flow is {@code wanted} or more, if it can.
   *
   * @param users how many other receivers use each arc
   */
  ReceiverFlow grow(ReceiverFlow start, int sink, long wanted, int[] order, int[] users) {
    residual.start(start, null);
    for (int paths = 0; paths < MAX_PATHS && residual.value() < wanted; paths++) {
      if (budget.isSpent() || !search(sink, order, users)) {
        break;
      }
      int length = 0;
      for (int node = source; node != sink; node = arcs.head(onward[node])) {
        path[length++] = onward[node];
      }
      residual.augment(path, length);
    }
    return residual.finish();
  }

  /** Dijkstra's algorithm, upstream. A queue entry is a cost above a node's number. */
  private boolean search(int sink, int[] order, int[] users) {
    Arrays.fill(cost, Integer.MAX_VALUE);
    budget.spend(cost.length);
    cost[sink] = 0;
    var queue = new PriorityQueue<Long>();
    queue.add((long) sink);
    while (!queue.isEmpty()) {
      long entry = queue.remove();
      int node = (int) entry;
      if (node == source) {
        return true;
      }
      if (entry >> Integer.SIZE > cost[node]) {
        continue;
      }
      budget.spend((long) STEPS_PER_ARC * (arcs.end(node) - arcs.start(node)));
      for (int i = arcs.start(node); i < arcs.end(node); i++) {
        int arc = Arcs.opposite(arcs.at(i));
        int from = arcs.tail(arc);
        if (cost[from] > cost[node] && residual.residualCapacity(arc) > 0) {
          long total = cost[node] + arcCost(arc, order, users);
          if (total < cost[from]) {
            cost[from] = (int) total;
            onward[from] = arc;
            queue.add(total << Integer.SIZE | from);
          }
        }
      }
    }
    return false;
  }

  private long arcCost(int arc, int[] order, int[] users) {
    long arcCost = 1L + random.nextInt(NOISE);
    if (residual.carried(arc) < 0 || arcs.isForward(arc, order)) {
      return arcCost;
    }
    return arcCost
        + random.nextInt(BACKWARD_COST)
        + (long) users[Arcs.opposite(arc)] * random.nextInt(CONFLICT_COST);
  }
}
