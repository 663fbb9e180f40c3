package org.layerbench.mlmaxflow;

import java.util.BitSet;
import java.util.PriorityQueue;

/**
 * The queue of {@link SearchRule#PROSE}: a better step replaces a node's step until the node is
 * taken. The smaller distance is better, then the label of the highest layer sought, and then the
 * earlier step.
 *
 * <p>A node that was taken is never reopened, although a negative step might reach it more cheaply.
 * So the steps form a tree, and each node is explored once.
 */
final class CheapestStepQueue implements NodeQueue {
  /** {@code key} is twice the distance, plus 1 for a label below the highest layer sought. */
  private record Offer(long key, int sequence, int node) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return key == other.key
          ? Integer.compare(sequence, other.sequence)
          : Long.compare(key, other.key);
    }
  }

  private final PriorityQueue<Offer> heap = new PriorityQueue<>();
  private final BitSet reached = new BitSet();
  private final BitSet taken = new BitSet();
  private final long[] bestKey;
  private int offers;
  private long distance;

  CheapestStepQueue(int nodes) {
    bestKey = new long[nodes];
  }

  @Override
  public void restart(int node) {
    heap.clear();
    reached.clear();
    taken.clear();
    offers = 0;
    distance = 0;
    offer(node, 0, true);
  }

  @Override
  public boolean isFinal(int node) {
    return taken.get(node);
  }

  @Override
  public boolean offer(int node, int cost, boolean atMaxLayer) {
    long key = 2 * (distance + cost) + (atMaxLayer ? 0 : 1);
    if (reached.get(node) && bestKey[node] <= key) {
      return false;
    }
    reached.set(node);
    bestKey[node] = key;
    heap.add(new Offer(key, offers++, node));
    return true;
  }

  @Override
  public int take() {
    for (Offer next = heap.poll(); next != null; next = heap.poll()) {
      if (!taken.get(next.node)) {
        taken.set(next.node);
        distance = next.key >> 1;
        return next.node;
      }
    }
    return -1;
  }
}
