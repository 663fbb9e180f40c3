package org.layerbench.formulation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.layerbench.network.Network;

/**
 * Finds the links from which a node can be reached, but for those that leave it. Not thread-safe.
 */
final class Upstream {
  private final Network network;
  private final boolean[] seen;

  Upstream(Network network) {
    this.network = network;
    seen = new boolean[network.nodeCount()];
  }

  /** In ascending order; time depends only on how many there are. */
  int[] linksTo(int sink) {
    var nodes = new IntArrayList();
    var links = new IntArrayList();
    nodes.add(sink);
    for (int i = 0; i < nodes.size(); i++) {
      for (int link = network.inStart(nodes.get(i)); link < network.inEnd(nodes.get(i)); link++) {
        if (network.tail(link) == sink) {
          continue;
        }
        links.add(link);
        if (!seen[network.tail(link)]) {
          seen[network.tail(link)] = true;
          nodes.add(network.tail(link));
        }
      }
    }
    while (!nodes.isEmpty()) {
      seen[nodes.removeLast()] = false;
    }
    int[] sorted = links.toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
