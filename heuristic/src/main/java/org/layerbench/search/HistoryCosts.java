package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;

/**
 * Factors on the cost of a conflict, which rise with each conflict so that the same ones do not
 * recur. There is one for each edge, and one for each receiver. A receiver that often has to rip up
 * others has few choices, so its own paths become costly to rip up.
 */
final class HistoryCosts {
  private final CapacityGraph graph;
  private final int[] ofEdge;
  private final int[] ofReceiver;
  private final IntArrayList raised = new IntArrayList();
  private final long[] raisedInSearch;
  private long searches;

  HistoryCosts(Network network) {
    graph = network.capacityGraph();
    ofEdge = new int[graph.edgeCount()];
    raisedInSearch = new long[graph.edgeCount()];
    ofReceiver = new int[network.receiverCount()];
  }

  int ofLink(int link) {
    return 1 + ofEdge[graph.edgeOf(link)];
  }

  int ofReceiver(int receiver) {
    return 1 + ofReceiver[receiver];
  }

  /** Notes that a search has ended. All the paths from one search count as one. */
  void nextSearch() {
    searches++;
  }

  /** Notes that the receiver has ripped up others' paths on the link. */
  void raise(int link, int receiver) {
    if (raisedInSearch[graph.edgeOf(link)] == searches) {
      return;
    }
    raisedInSearch[graph.edgeOf(link)] = searches;
    ofReceiver[receiver]++;
    if (ofEdge[graph.edgeOf(link)]++ == 0) {
      raised.add(graph.edgeOf(link));
    }
  }

  void reset() {
    Arrays.fill(ofReceiver, 0);
    while (!raised.isEmpty()) {
      ofEdge[raised.removeLast()] = 0;
    }
  }
}
