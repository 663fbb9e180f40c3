package org.layerbench.orientation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layerbench.network.Groups;

/** NodeOrders of the nodes that are quick to find. Each is an array of the nodes' positions. */
public final class NodeOrders {
  private record QueueEntry(long adjacency, int turn, int node) {}

  private NodeOrders() {}

  /** The order that keeps every edge as it is written, if those form no cycle. */
  public static Optional<int[]> asWritten(Arcs arcs) {
    int[] waiting = new int[arcs.nodeCount()];
    for (int arc = 0; arc < arcs.arcCount(); arc += 2) {
      waiting[arcs.head(arc)]++;
    }
    int[] queue = new int[waiting.length];
    int size = 0;
    for (int node = 0; node < waiting.length; node++) {
      if (waiting[node] == 0) {
        queue[size++] = node;
      }
    }
    for (int done = 0; done < size; done++) {
      for (int i = arcs.start(queue[done]); i < arcs.end(queue[done]); i++) {
        if (arcs.at(i) % 2 == 0 && --waiting[arcs.head(arcs.at(i))] == 0) {
          queue[size++] = arcs.head(arcs.at(i));
        }
      }
    }
    return size == queue.length ? Optional.of(positions(queue, size, size)) : Optional.empty();
  }

  /** By hop distance, and at one distance in the order that a breadth-first search finds. */
  static int[] breadthFirst(Arcs arcs, int source) {
    int[] reached = arcs.reach(source);
    return positions(reached, reached.length, arcs.nodeCount());
  }

  /** By hop distance, and at one distance as in the given order. */
  static int[] byHops(Arcs arcs, int source, int[] ties) {
    int[] distance = new int[arcs.nodeCount()];
    arcs.reach(source, distance);
    return sortedBy(ties, node -> Math.min(distance[node], distance.length - 1));
  }

  /** Maximum adjacency order: the next node has the most capacity from those before it. */
  static int[] byMaxAdjacency(Arcs arcs, int source) {
    long[] adjacency = new long[arcs.nodeCount()];
    boolean[] placed = new boolean[adjacency.length];
    int[] sequence = new int[adjacency.length];
    var queue =
        new PriorityQueue<>(
            Comparator.comparingLong(QueueEntry::adjacency)
                .reversed()
                .thenComparingInt(QueueEntry::turn));
    queue.add(new QueueEntry(0, 0, source));
    int size = 0;
    while (!queue.isEmpty()) {
      int node = queue.remove().node();
      if (placed[node]) {
        continue;
      }
      placed[node] = true;
      sequence[size++] = node;
      for (int i = arcs.start(node); i < arcs.end(node); i++) {
        int next = arcs.head(arcs.at(i));
        if (!placed[next] && arcs.capacity(arcs.at(i)) > 0) {
          adjacency[next] += arcs.capacity(arcs.at(i));
          queue.add(new QueueEntry(adjacency[next], size, next));
        }
      }
    }
    return positions(sequence, size, adjacency.length);
  }

  /** Sorts by a key that is less than the number of nodes, keeping the order where it ties. */
  static int[] sortedBy(int[] order, IntUnaryOperator key) {
    int[] sequence = positions(order, order.length, order.length);
    var groups = new Groups(Arrays.stream(sequence).map(key).toArray(), order.length);
    int[] sorted = IntStream.range(0, order.length).map(i -> sequence[groups.member(i)]).toArray();
    return positions(sorted, sorted.length, sorted.length);
  }

  /** The order that begins with the first {@code size} nodes of the sequence. */
  static int[] positions(int[] sequence, int size, int nodes) {
    int[] order = new int[nodes];
    Arrays.fill(order, -1);
    for (int i = 0; i < size; i++) {
      order[sequence[i]] = i;
    }
    int next = size;
    for (int node = 0; node < nodes; node++) {
      order[node] = order[node] < 0 ? next++ : order[node];
    }
    return order;
  }
}
