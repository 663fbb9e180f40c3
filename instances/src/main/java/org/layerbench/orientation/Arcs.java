package org.layerbench.orientation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layerbench.network.Groups;
import org.layerbench.network.MaxFlow;

/**
 * A network before it is oriented. Edge e is arc 2e, as the file writes it, and the opposite arc 2e
 * + 1, of which an orientation keeps one. An <em>order</em> gives each node a position, and keeps
 * the arcs that lead to a later one.
 */
public final class Arcs {
  /** The capacity of the opposite arc of a one-way edge. */
  public static final int ABSENT = -1;

  private final int nodes;
  private final int[] tail;
  private final int[] capacity;
  private final Groups leaving;
  private int @Nullable [] components;

  /** Takes each arc's tail and capacity, by arc number. The arrays are not copied. */
  public Arcs(int nodes, int[] tail, int[] capacity) {
    this.nodes = nodes;
    this.tail = tail;
    this.capacity = capacity;
    this.leaving = new Groups(tail, nodes);
  }

  public static int opposite(int arc) {
    return arc ^ 1;
  }

  public int nodeCount() {
    return nodes;
  }

  public int arcCount() {
    return tail.length;
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return tail[opposite(arc)];
  }

  /** False for the arc that runs against a one-way edge. */
  public boolean exists(int arc) {
    return capacity[arc] != ABSENT;
  }

  public int capacity(int arc) {
    return Math.max(0, capacity[arc]);
  }

  public boolean isForward(int arc, int[] order) {
    return order[tail(arc)] < order[head(arc)];
  }

  /** The arcs that leave a node, absent ones too, are {@code at(start(node))} up to its end. */
  public int start(int node) {
    return leaving.start(node);
  }

  public int end(int node) {
    return leaving.end(node);
  }

  int at(int index) {
    return leaving.member(index);
  }

  /** The number of edges that can be used in one direction only. */
  public int oneWayCount() {
    int count = 0;
    for (int arc = 0; arc < arcCount(); arc++) {
      count += exists(arc) ? 0 : 1;
    }
    return count;
  }

  /** Each node's strong component, numbered so that no arc leads to a lower number. */
  public int[] strongComponents() {
    if (components == null) {
      components = StrongComponents.of(this);
    }
    return components.clone();
  }

  /** The nodes that the source reaches, itself included, in breadth-first order. */
  int[] reach(int source, int[] distance) {
    Arrays.fill(distance, Integer.MAX_VALUE);
    int[] queue = new int[nodes];
    int size = 0;
    queue[size++] = source;
    distance[source] = 0;
    for (int done = 0; done < size; done++) {
      for (int i = start(queue[done]); i < end(queue[done]); i++) {
        int next = head(at(i));
        if (capacity(at(i)) > 0 && distance[next] == Integer.MAX_VALUE) {
          distance[next] = distance[queue[done]] + 1;
          queue[size++] = next;
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  public int[] reach(int source) {
    return reach(source, new int[nodes]);
  }

  /** Each sink's max-flow over the arcs that are {@code usable}. */
  public long[] maxFlows(int source, int[] sinks, IntPredicate usable) {
    int[] kept =
        IntStream.range(0, arcCount()).filter(arc -> capacity(arc) > 0).filter(usable).toArray();
    return new MaxFlow(
            nodes,
            source,
            kept.length,
            i -> tail(kept[i]),
            i -> head(kept[i]),
            i -> capacity(kept[i]))
        .toEach(sinks, Long.MAX_VALUE);
  }
}
