package org.layerbench.orientation;

import java.util.Arrays;
import org.layerbench.algorithm.Budget;

/**
 * Grows the flow in a {@link ResidualNetwork} to a max-flow, by Dinic's algorithm (1970), which
 * takes O(n^2 m) time for n nodes and m arcs. It departs from the original in measuring levels from
 * the source and the sink in turn, so a search visits little of a large network, and ends early
 * when either side is cut off.
 *
 * <p>{@link org.layerbench.network.MaxFlow} cannot replace it. The orientation needs a start from
 * an earlier flow, and the flow itself and not only its value. Which of several max-flows is found,
 * and in how many steps, also decides the orientation, so another search would change the instances
 * that imports give.
 */
final class TwoSidedDinic {
  private static final int SOURCE_SIDE = 0;
  private static final int SINK_SIDE = 1;
  private static final int NEITHER = -1;

  private final Arcs arcs;
  private final int source;
  private final ResidualNetwork residual;
  private final Budget budget;
  private final int[] side;
  private final int[] depth;
  private final int[] next;
  private final int[] path;
  private final int[][] queue;
  private final int[] size = new int[2];
  private int length;

  TwoSidedDinic(Arcs arcs, int source, ResidualNetwork residual, Budget budget) {
    this.arcs = arcs;
    this.source = source;
    this.residual = residual;
    this.budget = budget;
    int nodes = arcs.nodeCount();
    side = new int[nodes];
    Arrays.fill(side, NEITHER);
    depth = new int[nodes];
    next = new int[nodes];
    path = new int[nodes];
    queue = new int[2][nodes];
  }

  /** Stops early at {@code bound}, which the max-flow is known not to exceed. */
  void saturate(int sink, long bound) {
    while (residual.value() < bound && measureLevels(sink)) {
      blockingFlow(sink);
    }
  }

  private boolean measureLevels(int sink) {
    for (int end = 0; end < 2; end++) {
      while (size[end] > 0) {
        side[queue[end][--size[end]]] = NEITHER;
      }
    }
    int[] done = new int[2];
    long[] volume = {visit(source, SOURCE_SIDE, 0), visit(sink, SINK_SIDE, 0)};
    while (done[SOURCE_SIDE] < size[SOURCE_SIDE] && done[SINK_SIDE] < size[SINK_SIDE]) {
      int end = volume[SOURCE_SIDE] < volume[SINK_SIDE] ? SOURCE_SIDE : SINK_SIDE;
      budget.spend(volume[end]);
      volume[end] = 0;
      for (int levelEnd = size[end]; done[end] < levelEnd; done[end]++) {
        int node = queue[end][done[end]];
        for (int i = arcs.start(node); i < arcs.end(node); i++) {
          int arc = arcs.at(i);
          int other = arcs.head(arc);
          if (side[other] == end
              || residual.residualCapacity(end == SINK_SIDE ? Arcs.opposite(arc) : arc) == 0) {
            continue;
          }
          if (side[other] != NEITHER) {
            length = depth[node] + 1 + depth[other];
            return true;
          }
          volume[end] += visit(other, end, depth[node] + 1);
        }
      }
    }
    return false;
  }

  /** Returns the node's degree. */
  private int visit(int node, int end, int distance) {
    side[node] = end;
    depth[node] = distance;
    next[node] = arcs.start(node);
    queue[end][size[end]++] = node;
    return arcs.end(node) - arcs.start(node);
  }

  private int level(int node) {
    return switch (side[node]) {
      case SOURCE_SIDE -> depth[node];
      case SINK_SIDE -> length - depth[node];
      default -> -1;
    };
  }

  private void blockingFlow(int sink) {
    int steps = 0;
    while (true) {
      int node = steps == 0 ? source : arcs.head(path[steps - 1]);
      budget.spend(1);
      if (node == sink) {
        residual.augment(path, steps);
        steps = 0;
      } else if (next[node] == arcs.end(node)) {
        if (steps == 0) {
          return;
        }
        next[arcs.tail(path[--steps])]++;
      } else {
        int arc = arcs.at(next[node]);
        if (level(arcs.head(arc)) == steps + 1 && residual.residualCapacity(arc) > 0) {
          path[steps++] = arc;
        } else {
          next[node]++;
        }
      }
    }
  }
}
