package org.layerbench.orientation;

/** A flow from the source to one receiver: the arcs that carry it, and how much each carries. */
final class ReceiverFlow {
  static final ReceiverFlow NONE = new ReceiverFlow(0, new int[0], new int[0]);

  final long value;
  final int[] arcs;
  final int[] amounts;

  ReceiverFlow(long value, int[] arcs, int[] amounts) {
    this.value = value;
    this.arcs = arcs;
    this.amounts = amounts;
  }

  /** A flow of which only the value is kept. */
  static ReceiverFlow ofValue(long value) {
    return new ReceiverFlow(value, NONE.arcs, NONE.amounts);
  }

  boolean follows(Arcs network, int[] order) {
    for (int arc : arcs) {
      if (!network.isForward(arc, order)) {
        return false;
      }
    }
    return true;
  }
}
