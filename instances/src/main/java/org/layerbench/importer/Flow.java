package org.layerbench.importer;

/** A flow from the source to one receiver: the arcs that carry it, and how much each carries. */
final class Flow {
  static final Flow NONE = new Flow(0, new int[0], new int[0]);

  final long value;
  final int[] arcs;
  final int[] amounts;

  Flow(long value, int[] arcs, int[] amounts) {
    this.value = value;
    this.arcs = arcs;
    this.amounts = amounts;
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
