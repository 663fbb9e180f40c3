package org.layerbench.mlmaxflow;

import java.util.Arrays;
import org.layerbench.ints.IntList;
import org.layerbench.network.Network;

/**
 * The link-disjoint paths of the receiver being served: the paper's F^i and M^i, and which link
 * follows which. An augmenting path is entered step by step from the source.
 */
final class ReceiverPaths {
  /** Stands before a link that leaves the source. */
  static final int SOURCE = -1;

  private final Network network;
  private final int[] limit;
  private final int[] previous;
  private final int[] next;
  private final int[] leaving;
  private final IntList touched = new IntList();

  /** The link on which the stream that is being routed has arrived. */
  private int arriving = SOURCE;

  ReceiverPaths(Network network) {
    this.network = network;
    limit = new int[network.linkCount()];
    previous = new int[network.linkCount()];
    next = new int[network.linkCount()];
    leaving = new int[network.nodeCount()];
  }

  void clear() {
    while (!touched.isEmpty()) {
      int link = touched.pop();
      limit[link] = 0;
      leaving[network.tail(link)] = 0;
    }
  }

  boolean uses(int link) {
    return limit[link] > 0;
  }

  /** Whether a path leaves the node. */
  boolean leaves(int node) {
    return leaving[node] > 0;
  }

  int limit(int link) {
    return limit[link];
  }

  int previous(int link) {
    return previous[link];
  }

  /** The links in use, in ascending order. */
  int[] links() {
    int[] links = touched.toArray();
    Arrays.sort(links);
    int size = 0;
    for (int link : links) {
      if (uses(link) && (size == 0 || links[size - 1] != link)) {
        links[size++] = link;
      }
    }
    return Arrays.copyOf(links, size);
  }

  void beginPath() {
    arriving = SOURCE;
  }

  void forward(int link, int layerLimit) {
    limit[link] = layerLimit;
    leaving[network.tail(link)]++;
    touched.add(link);
    join(arriving, link);
    arriving = link;
  }

  /**
   * Gives up a link. The arriving stream takes over the rest of the link's path, and the stream
   * that fed the link is routed onwards in its place.
   */
  void reverse(int link) {
    if (arriving != link) {
      join(arriving, next[link]);
    }
    arriving = previous[link];
    limit[link] = 0;
    leaving[network.tail(link)]--;
  }

  private void join(int input, int output) {
    previous[output] = input;
    if (input != SOURCE) {
      next[input] = output;
    }
  }
}
