package org.layerbench.mlmaxflow;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The queue of {@link SearchRule#PSEUDOCODE}: minimum distance first, and first come, first served
 * among equals. A node enters at most once. Nearly all enter one step beyond the node last taken,
 * and so in order. They go through a plain array, and only the others through a heap.
 */
final class FirstStepQueue implements NodeQueue {
  /**
   * {@code sequence} counts all entries before this one, and {@code fifoLength} those in the fifo.
   */
  private record Entry(long distance, int sequence, int fifoLength, int node)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return distance == other.distance
          ? Integer.compare(sequence, other.sequence)
          : Long.compare(distance, other.distance);
    }
  }

  private final long[] seen;
  private final PriorityQueue<Entry> heap = new PriorityQueue<>();
  private final int[] fifo;
  private final long[] fifoDistance;
  private int fifoStart;
  private int fifoEnd;
  private int heapEntries;
  private long current;

  FirstStepQueue(int nodes) {
    seen = new long[(nodes + 63) >> 6];
    fifo = new int[nodes];
    fifoDistance = new long[nodes];
  }

  @Override
  public void restart(int node) {
    Arrays.fill(seen, 0);
    heap.clear();
    fifoStart = 0;
    fifoEnd = 0;
    heapEntries = 0;
    current = 0;
    offer(node, 0, true);
  }

  @Override
  public boolean isFinal(int node) {
    return (seen[node >> 6] & (1L << node)) != 0;
  }

  @Override
  public boolean offer(int node, int cost, boolean atMaxLayer) {
    long distance = current + cost;
    seen[node >> 6] |= 1L << node;
    if (cost == 1 && (fifoStart == fifoEnd || fifoDistance[fifoEnd - 1] <= distance)) {
      fifo[fifoEnd] = node;
      fifoDistance[fifoEnd++] = distance;
    } else {
      heap.add(new Entry(distance, heapEntries++, fifoEnd, node));
    }
    return true;
  }

  @Override
  public int take() {
    Entry top = heap.peek();
    if (fifoStart < fifoEnd && (top == null || fifoIsAheadOf(top))) {
      current = fifoDistance[fifoStart];
      return fifo[fifoStart++];
    }
    if (top == null) {
      return -1;
    }
    current = top.distance;
    return heap.remove().node;
  }

  private boolean fifoIsAheadOf(Entry top) {
    return fifoDistance[fifoStart] == top.distance
        ? fifoStart < top.fifoLength
        : fifoDistance[fifoStart] < top.distance;
  }
}
