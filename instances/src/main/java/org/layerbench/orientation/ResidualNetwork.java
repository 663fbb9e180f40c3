package org.layerbench.orientation;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;

/** One flow while it grows. Starting another costs only what the last one touched. */
final class ResidualNetwork {
  private static final byte UNSEEN = 0;
  private static final byte ON_PATH = 1;
  private static final byte FINISHED = 2;

  private final Arcs arcs;
  private final int source;
  private final Budget budget;

  /** What each arc carries, which is the negative of what its opposite carries. */
  private final int[] carried;

  private final BitSet touched = new BitSet();
  private final byte[] state;
  private final int[] next;
  private final int[] path;
  private int @Nullable [] order;
  private long value;

  ResidualNetwork(Arcs arcs, int source, Budget budget) {
    this.arcs = arcs;
    this.source = source;
    this.budget = budget;
    carried = new int[arcs.arcCount()];
    state = new byte[arcs.nodeCount()];
    next = new int[arcs.nodeCount()];
    path = new int[arcs.nodeCount()];
  }

  /** Starts from a flow, on the forward arcs of an order or, given none, on all arcs. */
  void start(ReceiverFlow flow, int @Nullable [] newOrder) {
    order = newOrder;
    value = flow.value;
    for (int i = 0; i < flow.arcs.length; i++) {
      add(flow.arcs[i], flow.amounts[i]);
    }
  }

  long value() {
    return value;
  }

  int carried(int arc) {
    return carried[arc];
  }

  long residualCapacity(int arc) {
    return (order == null || arcs.isForward(arc, order) ? arcs.capacity(arc) : 0L) - carried[arc];
  }

  /** Sends all that fits along the first arcs of {@code route}, from the source to the receiver. */
  void augment(int[] route, int length) {
    long amount = Integer.MAX_VALUE;
    for (int i = 0; i < length; i++) {
      amount = Math.min(amount, residualCapacity(route[i]));
    }
    for (int i = 0; i < length; i++) {
      add(route[i], (int) amount);
    }
    value += amount;
    budget.spend(length);
  }

  /** Ends the flow and returns it without cycles; only its value, once no search can use more. */
  ReceiverFlow finish() {
    ReceiverFlow flow = ReceiverFlow.ofValue(value);
    if (!budget.isSpent()) {
      if (order == null) {
        cancelCycles();
      }
      int[] used =
          touched.stream()
              .filter(
                  arc -> carried[arc] > 0 && (order != null || state[arcs.tail(arc)] == FINISHED))
              .toArray();
      flow = new ReceiverFlow(value, used, Arrays.stream(used).map(arc -> carried[arc]).toArray());
    }
    for (int arc = touched.nextSetBit(0); arc >= 0; arc = touched.nextSetBit(arc + 1)) {
      carried[arc] = 0;
      state[arcs.tail(arc)] = UNSEEN;
    }
    touched.clear();
    budget.spend(flow.arcs.length + carried.length / Long.SIZE);
    return flow;
  }

  private void add(int arc, int amount) {
    carried[arc] += amount;
    carried[Arcs.opposite(arc)] -= amount;
    touched.set(arc & ~1, (arc | 1) + 1);
  }

  /** Walks the flow depth first. What the walk does not reach is a cycle on its own. */
  private void cancelCycles() {
    int depth = 0;
    enter(source);
    while (true) {
      int node = depth == 0 ? source : arcs.head(path[depth - 1]);
      budget.spend(1);
      if (next[node] == arcs.end(node)) {
        state[node] = FINISHED;
        if (depth-- == 0) {
          return;
        }
        continue;
      }
      int arc = arcs.at(next[node]);
      if (carried[arc] <= 0 || state[arcs.head(arc)] == FINISHED) {
        next[node]++;
      } else if (state[arcs.head(arc)] == UNSEEN) {
        path[depth++] = arc;
        enter(arcs.head(arc));
      } else {
        path[depth] = arc;
        depth = cancel(depth);
      }
    }
  }

  private void enter(int node) {
    state[node] = ON_PATH;
    next[node] = arcs.start(node);
  }

  /** Cancels the cycle that {@code path[last]} closes, and returns the depth at which it begins. */
  private int cancel(int last) {
    int first = last;
    int amount = carried[path[last]];
    while (arcs.tail(path[first]) != arcs.head(path[last])) {
      state[arcs.tail(path[first])] = UNSEEN;
      amount = Math.min(amount, carried[path[--first]]);
    }
    for (int i = first; i <= last; i++) {
      add(path[i], -amount);
    }
    return first;
  }
}
