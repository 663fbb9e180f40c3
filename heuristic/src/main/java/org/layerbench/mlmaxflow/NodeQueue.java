package org.layerbench.mlmaxflow;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The layered search's priority queue: least distance first, and first come, first served among
 * equals. A node enters at most once. Nearly all enter one step beyond the node last taken, and so
 * in order. They go through a plain array, and only the others through a heap.
 */
final class NodeQueue {
  /** {@code ticket} counts all entries before this one, and {@code rowLength} those in the row. */
  private record Entry(long distance, int ticket, int rowLength, int node)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return distance == other.distance
          ? Integer.compare(ticket, other.ticket)
          : Long.compare(distance, other.distance);
    }
  }

  private final long[] seen;
  private final PriorityQueue<Entry> heap = new PriorityQueue<>();
  private final int[] row;
  private final long[] rowDistance;
  private int rowStart;
  private int rowEnd;
  private int tickets;
  private long current;

  NodeQueue(int nodes) {
    seen = new long[(nodes + 63) >> 6];
    row = new int[nodes];
    rowDistance = new long[nodes];
  }

  /** Forgets everything, and adds the node at distance 0. */
  void restart(int node) {
    Arrays.fill(seen, 0);
    heap.clear();
    rowStart = 0;
    rowEnd = 0;
    tickets = 0;
    current = 0;
    add(node, 0);
  }

  boolean hasSeen(int node) {
    return (seen[node >> 6] & (1L << node)) != 0;
  }

  /** Adds an unseen node at {@code cost} beyond the node last taken. */
  void add(int node, int cost) {
    long distance = current + cost;
    seen[node >> 6] |= 1L << node;
    if (cost == 1 && (rowStart == rowEnd || rowDistance[rowEnd - 1] <= distance)) {
      row[rowEnd] = node;
      rowDistance[rowEnd++] = distance;
    } else {
      heap.add(new Entry(distance, tickets++, rowEnd, node));
    }
  }

  /** Removes the nearest node and returns it, or -1. */
  int take() {
    Entry rival = heap.peek();
    if (rowStart < rowEnd && (rival == null || rowIsAheadOf(rival))) {
      current = rowDistance[rowStart];
      return row[rowStart++];
    }
    if (rival == null) {
      return -1;
    }
    current = rival.distance;
    return heap.remove().node;
  }

  private boolean rowIsAheadOf(Entry rival) {
    return rowDistance[rowStart] == rival.distance
        ? rowStart < rival.rowLength
        : rowDistance[rowStart] < rival.distance;
  }
}
