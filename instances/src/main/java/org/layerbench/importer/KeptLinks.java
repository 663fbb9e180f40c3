package org.layerbench.importer;

import java.util.stream.IntStream;
import org.layerbench.orientation.Arcs;
import org.layerbench.topology.Topology;

/** The edges of an instance, before they have capacities: each is a link in one direction. */
final class KeptLinks {
  private static final int FIELDS = 3;

  private final int nodes;

  /** Each edge's tail, head and link in turn. */
  private final int[] fields;

  private KeptLinks(int nodes, IntStream.Builder fields) {
    this.nodes = nodes;
    this.fields = fields.build().toArray();
  }

  /** Every direction of each link, in file order. */
  static KeptLinks duplex(Topology topology, LinkPairing pairing, boolean withLoops) {
    IntStream.Builder fields = IntStream.builder();
    for (int link = 0; link < topology.linkCount(); link++) {
      if (topology.from(link) != topology.to(link) || withLoops) {
        fields.add(topology.from(link)).add(topology.to(link)).add(link);
        if (pairing.isTwoWay(link)) {
          fields.add(topology.to(link)).add(topology.from(link)).add(link);
        }
      }
    }
    return new KeptLinks(topology.ids().size(), fields);
  }

  /** The directions that lead to a later node in the order. */
  static KeptLinks forward(Topology topology, LinkPairing pairing, int[] order) {
    // With the links' numbers in place of capacities, each arc tells its link.
    Arcs arcs = pairing.arcs(IntStream.range(0, topology.linkCount()).toArray());
    IntStream.Builder fields = IntStream.builder();
    for (int arc = 0; arc < arcs.arcCount(); arc++) {
      if (arcs.exists(arc) && arcs.isForward(arc, order)) {
        fields.add(arcs.tail(arc)).add(arcs.head(arc)).add(arcs.capacity(arc));
      }
    }
    return new KeptLinks(arcs.nodeCount(), fields);
  }

  int nodeCount() {
    return nodes;
  }

  int size() {
    return fields.length / FIELDS;
  }

  int tail(int edge) {
    return fields[FIELDS * edge];
  }

  int head(int edge) {
    return fields[FIELDS * edge + 1];
  }

  /** The edge's link in the topology. */
  int link(int edge) {
    return fields[FIELDS * edge + 2];
  }
}
