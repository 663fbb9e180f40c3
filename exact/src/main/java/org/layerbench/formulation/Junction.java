package org.layerbench.formulation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.layerbench.network.Network;

/** A node, with the positions in a list of links of those that enter and leave it. */
record Junction(int node, IntArrayList entering, IntArrayList leaving) {
  /** The junctions of the listed links, in the order of their nodes. */
  static Collection<Junction> of(Network network, int[] links) {
    Map<Integer, Junction> junctions = new TreeMap<>();
    for (int i = 0; i < links.length; i++) {
      junctions.computeIfAbsent(network.tail(links[i]), Junction::at).leaving.add(i);
      junctions.computeIfAbsent(network.head(links[i]), Junction::at).entering.add(i);
    }
    return junctions.values();
  }

  private static Junction at(int node) {
    return new Junction(node, new IntArrayList(), new IntArrayList());
  }
}
