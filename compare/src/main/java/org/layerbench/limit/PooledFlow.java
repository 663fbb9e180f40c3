package org.layerbench.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A flow by shortest augmenting paths, in which several arcs may draw on one pool of capacity. If
 * no two of the open arcs share a pool, it is a max-flow; otherwise it may fall short of one.
 */
final class PooledFlow {
  /** Capacity that is not yet used. */
  static final class Pool {
    private long left;

    Pool(long capacity) {
      left = capacity;
    }
  }

  /** An arc with its flow. */
  static final class Arc {
    final int tail;
    final int head;
    private final Pool pool;
    private long flow;

    private Arc(int tail, int head, Pool pool) {
      this.tail = tail;
      this.head = head;
      this.pool = pool;
    }
  }

  private final List<List<Arc>> arcsAt;
  private final int source;
  private final int sink;
  private long value;

  /** Whether a path took more from a pool than it had, by passing two of its arcs. */
  private boolean overdrawn;

  PooledFlow(int nodes, int source, int sink) {
    arcsAt = Stream.<List<Arc>>generate(ArrayList::new).limit(nodes).toList();
    this.source = source;
    this.sink = sink;
  }

  Arc add(int tail, int head, Pool pool) {
    var arc = new Arc(tail, head, pool);
    arcsAt.get(tail).add(arc);
    arcsAt.get(head).add(arc);
    return arc;
  }

  /** Raises the flow towards {@code wanted} on the open arcs, and tells whether it got there. */
  boolean raiseTo(long wanted, Predicate<Arc> open) {
    while (value < wanted && !overdrawn) {
      Arc[] entered = search(open);
      if (entered[sink] == null) {
        return false;
      }
      long amount = wanted - value;
      for (int node = sink; node != source; node = otherEnd(entered[node], node)) {
        Arc arc = entered[node];
        amount = Math.min(amount, arc.head == node ? arc.pool.left : arc.flow);
      }
      for (int node = sink; node != source; node = otherEnd(entered[node], node)) {
        Arc arc = entered[node];
        long change = arc.head == node ? amount : -amount;
        arc.flow += change;
        arc.pool.left -= change;
        overdrawn |= arc.pool.left < 0;
      }
      value += amount;
    }
    return !overdrawn;
  }

  /** Takes one unit out of the flow, and returns its arcs from the source to the sink. */
  List<Arc> takePath() {
    List<Arc> path = new ArrayList<>();
    for (int node = source; node != sink; node = path.get(path.size() - 1).head) {
      int tail = node;
      Arc arc =
          arcsAt.get(node).stream()
              .filter(a -> a.tail == tail && a.flow > 0)
              .findFirst()
              .orElseThrow();
      arc.flow--;
      path.add(arc);
    }
    return path;
  }

  /** The arc by which a breadth-first search enters each node that it meets. */
  private Arc[] search(Predicate<Arc> open) {
    Arc[] entered = new Arc[arcsAt.size()];
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty() && entered[sink] == null) {
      int node = queue.remove();
      for (Arc arc : arcsAt.get(node)) {
        int next = otherEnd(arc, node);
        if (next != source
            && entered[next] == null
            && (arc.tail == node ? arc.pool.left > 0 && open.test(arc) : arc.flow > 0)) {
          entered[next] = arc;
          queue.add(next);
        }
      }
    }
    return entered;
  }

  private static int otherEnd(Arc arc, int node) {
    return arc.tail == node ? arc.head : arc.tail;
  }
}
