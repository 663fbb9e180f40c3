package org.layerbench.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Max-flow values from an instance's source, by Dinic's algorithm (1970) run upstream from the
 * sink. One value takes O(n^2 m) time for n nodes and m edges.
 *
 * <p>Searching upstream meets only the sink's ancestors, and nothing is cleared between searches
 * but what they touched. Time does not depend on the capacities. Not thread-safe.
 *
 * <p>The package {@code orientation} has a second Dinic search, for links that have no direction
 * yet. It is not used here because it needs an opposite arc for every edge, and is slower on the
 * small networks that studies solve by the thousand, although it is faster on large ones.
 */
public final class MaxFlow {
  private final int source;
  private final Groups entering;
  private final int[] tail;
  private final int[] head;
  private final int[] capacity;
  private final int[] flow;
  private final long sourceCapacity;

  /** For each node, a list of the leaving arcs that have carried flow: first arc + 1, or 0. */
  private final int[] firstCarrier;

  /** The next arc + 1 in that list; -1 at its end, and 0 for an arc that is in no list. */
  private final int[] nextCarrier;

  private final int[] carriers;
  private int carrierCount;

  /** Distance from the sink plus {@link #base}; lower values are left from earlier searches. */
  private final int[] level;

  private int base;
  private int nextBase = 1;
  private final int[] queue;
  private final int[] nextEntering;
  private final int[] path;

  /** Arcs are the instance's edges in the order of their heads. */
  public MaxFlow(Instance instance) {
    int nodes = instance.nodes().size();
    int arcs = instance.edges().size();
    source = instance.node(instance.source());
    entering = Groups.edgesByHead(instance);
    tail = new int[arcs];
    head = new int[arcs];
    capacity = new int[arcs];
    long leavingSource = 0;
    for (int arc = 0; arc < arcs; arc++) {
      int edge = entering.member(arc);
      tail[arc] = instance.tail(edge);
      head[arc] = instance.head(edge);
      capacity[arc] = (int) (instance.firstLink(edge + 1) - instance.firstLink(edge));
      leavingSource += tail[arc] == source ? capacity[arc] : 0;
    }
    sourceCapacity = leavingSource;
    flow = new int[arcs];
    nextCarrier = new int[arcs];
    carriers = new int[arcs];
    firstCarrier = new int[nodes];
    level = new int[nodes];
    queue = new int[nodes];
    nextEntering = new int[nodes];
    path = new int[nodes];
  }

  /** The max-flow to each receiver. */
  static List<Long> toReceivers(Instance instance) {
    var maxFlow = new MaxFlow(instance);
    List<Long> values = new ArrayList<>();
    for (String receiver : instance.receivers()) {
      values.add(maxFlow.to(instance.node(receiver)));
    }
    return List.copyOf(values);
  }

  /** The max-flow to a node other than the source. */
  public long to(int sink) {
    long total = 0;
    while (total < sourceCapacity && measureLevels(sink)) {
      total += blockingFlow(sink);
    }
    clearFlow();
    return total;
  }

  /** The nodes on the sink's side of the minimum cut that is nearest to it, in ascending order. */
  public int[] sinkSide(int sink) {
    while (measureLevels(sink)) {
      blockingFlow(sink);
    }
    clearFlow();
    return IntStream.range(0, level.length).filter(node -> level[node] >= base).toArray();
  }

  private void clearFlow() {
    while (carrierCount > 0) {
      int arc = carriers[--carrierCount];
      flow[arc] = 0;
      nextCarrier[arc] = 0;
      firstCarrier[tail[arc]] = 0;
    }
  }

  private boolean measureLevels(int sink) {
    if (nextBase > Integer.MAX_VALUE - level.length - 2) {
      Arrays.fill(level, 0);
      nextBase = 1;
    }
    base = nextBase;
    int size = reach(sink, base, 0);
    for (int done = 0; done < size && level[source] < base; done++) {
      int node = queue[done];
      int next = level[node] + 1;
      nextBase = next + 1;
      for (int arc = entering.start(node); arc < entering.end(node); arc++) {
        if (flow[arc] < capacity[arc] && level[tail[arc]] < base) {
          size = reach(tail[arc], next, size);
        }
      }
      for (int arc = firstCarrier[node] - 1; arc >= 0; arc = nextCarrier[arc] - 1) {
        if (flow[arc] > 0 && level[head[arc]] < base) {
          size = reach(head[arc], next, size);
        }
      }
    }
    return level[source] >= base;
  }

  private int reach(int node, int distance, int size) {
    level[node] = distance;
    nextEntering[node] = entering.start(node);
    queue[size] = node;
    return size + 1;
  }

  /** Depth-first search with an explicit path, on which an arc taken backwards is {@code ~arc}. */
  private long blockingFlow(int sink) {
    long total = 0;
    int depth = 0;
    int node = sink;
    while (true) {
      if (node == source) {
        total += augment(depth);
        depth = 0;
        node = sink;
      } else if (advance(node, depth)) {
        int step = path[depth++];
        node = step >= 0 ? tail[step] : head[~step];
      } else if (depth == 0) {
        return total;
      } else {
        level[node] = 0;
        int step = path[--depth];
        node = step >= 0 ? head[step] : tail[~step];
      }
    }
  }

  private boolean advance(int node, int depth) {
    int wanted = level[node] + 1;
    for (; nextEntering[node] < entering.end(node); nextEntering[node]++) {
      int arc = nextEntering[node];
      if (flow[arc] < capacity[arc] && leadsOn(tail[arc], wanted)) {
        path[depth] = arc;
        return true;
      }
    }
    for (int arc = firstCarrier[node] - 1; arc >= 0; arc = nextCarrier[arc] - 1) {
      if (flow[arc] > 0 && leadsOn(head[arc], wanted)) {
        path[depth] = ~arc;
        return true;
      }
    }
    return false;
  }

  private boolean leadsOn(int node, int wanted) {
    return wanted == level[source] ? node == source : level[node] == wanted;
  }

  private int augment(int depth) {
    int amount = Integer.MAX_VALUE;
    for (int i = 0; i < depth; i++) {
      int step = path[i];
      amount = Math.min(amount, step >= 0 ? capacity[step] - flow[step] : flow[~step]);
    }
    for (int i = 0; i < depth; i++) {
      int step = path[i];
      if (step < 0) {
        flow[~step] -= amount;
        continue;
      }
      flow[step] += amount;
      if (nextCarrier[step] == 0) {
        nextCarrier[step] = firstCarrier[tail[step]] == 0 ? -1 : firstCarrier[tail[step]];
        firstCarrier[tail[step]] = step + 1;
        carriers[carrierCount++] = step;
      }
    }
    return amount;
  }
}
