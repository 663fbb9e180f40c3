package org.layerbench.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A flow by augmenting paths, in which several arcs may draw on one pool of capacity. If no two of
 * the open arcs share a pool, it is a max-flow; otherwise it may fall short of one.
 *
 * <p>Paths are sought upstream from the sink, always from the node that is nearest to the source,
 * and the graph is asked only for the nodes that are met. So a small flow in a large network costs
 * little more than its paths and its cut.
 */
final class PooledFlow {
  /** A network that is made as it is explored. */
  interface Graph {
    /** The arcs that enter the node. It is asked once for each node. */
    List<Arc> entering(int node);

    /** An estimate of how far the node is from the source. */
    int distance(int node);
  }

  /** Capacity that is not yet used. */
  static final class Pool {
    private long left;

    Pool(long capacity) {
      left = capacity;
    }
  }

  /** An arc with its flow. */
  static final class Arc {
    private final int tail;
    private final int head;
    private final Pool pool;
    private long flow;

    Arc(int tail, int head, Pool pool) {
      this.tail = tail;
      this.head = head;
      this.pool = pool;
    }
  }

  private static final class Node {
    final int number;
    final int distance;

    /** The leaving arcs that have flow. */
    final List<Arc> carrying = new ArrayList<>();

    @Nullable List<Arc> entering;

    /** The last search that met it, and the arc by which that goes on towards the sink. */
    int search;

    @Nullable Arc onwards;

    Node(int number, int distance) {
      this.number = number;
      this.distance = distance;
    }
  }

  private static final Comparator<Node> NEAREST_FIRST =
      Comparator.comparingInt(node -> node.distance);

  private final Graph graph;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final int source;
  private final int sink;
  private int searches;
  private long value;

  /** Whether a path took more from a pool than it had, by passing two of its arcs. */
  private boolean overdrawn;

  PooledFlow(Graph graph, int source, int sink) {
    this.graph = graph;
    this.source = source;
    this.sink = sink;
  }

  /** Raises the flow towards {@code wanted} on the open arcs, and tells whether it got there. */
  boolean raiseTo(long wanted, Predicate<Arc> open) {
    while (value < wanted && !overdrawn) {
      if (!search(open)) {
        return false;
      }
      long amount = wanted - value;
      for (int at = source; at != sink; at = next(at)) {
        Arc arc = onwards(at);
        amount = Math.min(amount, arc.tail == at ? arc.pool.left : arc.flow);
      }
      for (int at = source; at != sink; at = next(at)) {
        Arc arc = onwards(at);
        change(arc, arc.tail == at ? amount : -amount);
      }
      value += amount;
    }
    return !overdrawn;
  }

  /** After a search has failed: the nodes on the sink's side of the cut that is nearest to it. */
  int[] sinkSide() {
    return nodes.values().stream()
        .filter(node -> node.search == searches)
        .mapToInt(node -> node.number)
        .toArray();
  }

  /** Takes one unit out of the flow, and returns its arcs from the source to the sink. */
  List<Arc> takePath() {
    List<Arc> path = new ArrayList<>();
    for (int at = source; at != sink; at = path.get(path.size() - 1).head) {
      Arc arc = node(at).carrying.get(0);
      change(arc, -1);
      path.add(arc);
    }
    return path;
  }

  private void change(Arc arc, long amount) {
    if (arc.flow == 0) {
      node(arc.tail).carrying.add(arc);
    }
    arc.flow += amount;
    arc.pool.left -= amount;
    overdrawn |= arc.pool.left < 0;
    if (arc.flow == 0) {
      node(arc.tail).carrying.remove(arc);
    }
  }

  private boolean search(Predicate<Arc> open) {
    Queue<Node> queue = new PriorityQueue<>(NEAREST_FIRST);
    Node goal = node(source);
    queue.add(node(sink));
    node(sink).search = ++searches;
    while (!queue.isEmpty() && goal.search != searches) {
      Node node = queue.remove();
      if (node.entering == null) {
        node.entering = graph.entering(node.number);
      }
      for (Arc arc : node.entering) {
        if (arc.pool.left > 0 && open.test(arc)) {
          meet(node(arc.tail), arc, queue);
        }
      }
      for (Arc arc : node.carrying) {
        meet(node(arc.head), arc, queue);
      }
    }
    return goal.search == searches;
  }

  private void meet(Node node, Arc onwards, Queue<Node> queue) {
    if (node.search != searches) {
      node.search = searches;
      node.onwards = onwards;
      queue.add(node);
    }
  }

  private Node node(int number) {
    return nodes.computeIfAbsent(number, key -> new Node(key, graph.distance(key)));
  }

  private Arc onwards(int at) {
    return Objects.requireNonNull(node(at).onwards);
  }

  private int next(int at) {
    Arc arc = onwards(at);
    return arc.tail == at ? arc.head : arc.tail;
  }
}
