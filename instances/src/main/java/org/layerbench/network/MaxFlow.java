package org.layerbench.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Max-flow values from one source, by Dinic's algorithm (1970) run upstream from the sink. One
 * value takes O(n^2 m) time for n nodes and m edges, whatever the capacities. Not thread-safe.
 *
 * <p>Each value shortens later searches, in two ways. A cut of less than k cannot separate the
 * source from a node whose max-flow is k or more, so a search for k units may end at any such node.
 * And a search that fails has found a cut, which bounds every node behind it. With the best
 * connected sinks first, most searches stay near their sinks, and nothing is cleared between them
 * but what they touched.
 *
 * <p>The package {@code orientation} has a second Dinic search, for when the flow itself is needed
 * and not only its value.
 */
public final class MaxFlow {
  /** Arcs are the edges in the order of their heads. */
  private final Groups entering;

  private final int[] tail;
  private final int[] head;
  private final long[] capacity;
  private final long[] flow;

  /** For each node, a flow that it is known to get. */
  private final long[] lowerBound;

  /**
   * For each node, the capacity of the smallest cut that is known to separate it from the source.
   */
  private final long[] upperBound;

  /** The edges of that cut; null where they are those that enter the node. */
  private final int[][] cuts;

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

  /** The flow that the present search seeks. A node that is known to get it is a supplier. */
  private long sought;

  /** The level of the nearest supplier; 0 if none was found. */
  private int supplierLevel;

  private final int[] queue;
  private int queued;
  private final int[] nextEntering;
  private final int[] path;

  public MaxFlow(Instance instance) {
    this(
        instance.nodes().size(),
        instance.node(instance.source()),
        instance.edges().size(),
        instance::tail,
        instance::head,
        edge -> instance.firstLink(edge + 1) - instance.firstLink(edge));
  }

  /** For any network whose nodes and edges are numbered from 0. */
  public MaxFlow(
      int nodes,
      int source,
      int edges,
      IntUnaryOperator tailOf,
      IntUnaryOperator headOf,
      IntToLongFunction capacityOf) {
    head = new int[edges];
    Arrays.setAll(head, headOf);
    entering = new Groups(head, nodes);
    tail = new int[edges];
    capacity = new long[edges];
    upperBound = new long[nodes];
    for (int arc = 0; arc < edges; arc++) {
      int edge = entering.member(arc);
      tail[arc] = tailOf.applyAsInt(edge);
      head[arc] = headOf.applyAsInt(edge);
      capacity[arc] = capacityOf.applyAsLong(edge);
      upperBound[head[arc]] = cappedSum(upperBound[head[arc]], capacity[arc]);
    }
    lowerBound = new long[nodes];
    lowerBound[source] = Long.MAX_VALUE;
    cuts = new int[nodes][];
    flow = new long[edges];
    nextCarrier = new int[edges];
    carriers = new int[edges];
    firstCarrier = new int[nodes];
    level = new int[nodes];
    queue = new int[nodes];
    nextEntering = new int[nodes];
    path = new int[nodes];
    boundBySource(source);
  }

  private void boundBySource(int source) {
    int[] leaving = IntStream.range(0, tail.length).filter(arc -> tail[arc] == source).toArray();
    long total =
        Arrays.stream(leaving).mapToLong(arc -> capacity[arc]).reduce(0, MaxFlow::cappedSum);
    Arrays.setAll(leaving, i -> entering.member(leaving[i]));
    for (int node = 0; node < cuts.length; node++) {
      bound(node, total, leaving);
    }
  }

  private static long cappedSum(long one, long other) {
    return one + Math.min(other, Long.MAX_VALUE - one);
  }

  private void bound(int node, long value, int[] cut) {
    if (value < upperBound[node]) {
      upperBound[node] = value;
      cuts[node] = cut;
    }
  }

  /** The max-flow to each receiver. */
  static List<Long> toReceivers(Instance instance) {
    int[] sinks = instance.receivers().stream().mapToInt(instance::node).toArray();
    return Arrays.stream(new MaxFlow(instance).toEach(sinks, Long.MAX_VALUE)).boxed().toList();
  }

  /** The max-flow to each sink, or {@code enough} where that is less. */
  public long[] toEach(int[] sinks, long enough) {
    Comparator<Integer> bestConnectedFirst =
        Comparator.<Integer>comparingLong(i -> -upperBound[sinks[i]])
            .thenComparingInt(i -> entering.start(sinks[i]) - entering.end(sinks[i]));
    List<Integer> order =
        IntStream.range(0, sinks.length).boxed().sorted(bestConnectedFirst).toList();
    long[] values = new long[sinks.length];
    for (int i : order) {
      values[i] = to(sinks[i], enough);
    }
    return values;
  }

  /** The max-flow to a node other than the source. */
  public long to(int sink) {
    return to(sink, Long.MAX_VALUE);
  }

  private long to(int sink, long enough) {
    long most = Math.min(enough, upperBound[sink]);
    if (lowerBound[sink] >= most) {
      return most;
    }
    long total = search(sink, most);
    if (total < most) {
      int[] cut = edgesIntoSearch();
      for (int i = 0; i < queued; i++) {
        bound(queue[i], total, cut);
      }
    }
    lowerBound[sink] = total;
    return total;
  }

  /** The edges of a minimum cut, once the sink's max-flow was found to be less than enough. */
  public int[] cut(int sink) {
    int[] known = cuts[sink];
    return known == null ? entering.members(sink) : known;
  }

  /** The nodes on the sink's side of the minimum cut that is nearest to it, in ascending order. */
  public int[] sinkSide(int sink) {
    search(sink, Long.MAX_VALUE);
    return Arrays.stream(queue, 0, queued).sorted().toArray();
  }

  /** If it finds less than {@code most}, the queue holds the sink's side of a minimum cut. */
  private long search(int sink, long most) {
    sought = most;
    long total = 0;
    while (total < most && measureLevels(sink)) {
      total += blockingFlow(sink, most - total);
    }
    clearFlow();
    return total;
  }

  private int[] edgesIntoSearch() {
    IntStream.Builder edges = IntStream.builder();
    for (int i = 0; i < queued; i++) {
      for (int arc = entering.start(queue[i]); arc < entering.end(queue[i]); arc++) {
        if (level[tail[arc]] < base) {
          edges.add(entering.member(arc));
        }
      }
    }
    return edges.build().toArray();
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
    queued = 0;
    supplierLevel = 0;
    reach(sink, base);
    for (int done = 0; done < queued && supplierLevel == 0; done++) {
      int node = queue[done];
      int next = level[node] + 1;
      nextBase = next + 1;
      for (int arc = entering.start(node); arc < entering.end(node); arc++) {
        if (flow[arc] < capacity[arc] && level[tail[arc]] < base) {
          reach(tail[arc], next);
        }
      }
      for (int arc = firstCarrier[node] - 1; arc >= 0; arc = nextCarrier[arc] - 1) {
        if (flow[arc] > 0 && level[head[arc]] < base) {
          reach(head[arc], next);
        }
      }
    }
    return supplierLevel > 0;
  }

  private void reach(int node, int distance) {
    level[node] = distance;
    nextEntering[node] = entering.start(node);
    queue[queued++] = node;
    if (isSupplier(node)) {
      supplierLevel = distance;
    }
  }

  private boolean isSupplier(int node) {
    return lowerBound[node] >= sought;
  }

  /** Depth-first search with an explicit path, on which an arc taken backwards is {@code ~arc}. */
  private long blockingFlow(int sink, long most) {
    long total = 0;
    int depth = 0;
    int node = sink;
    while (total < most) {
      if (isSupplier(node)) {
        total += augment(depth, most - total);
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
    return total;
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
    return wanted == supplierLevel ? isSupplier(node) : level[node] == wanted;
  }

  private long augment(int depth, long most) {
    long amount = most;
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
