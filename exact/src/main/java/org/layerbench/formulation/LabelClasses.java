package org.layerbench.formulation;

import org.layerbench.code.Decoding;
import org.layerbench.network.Network;

/**
 * Groups links that can be given the same label without losing any rates, which contracts chains
 * and trees.
 *
 * <ul>
 *   <li>A node with one entering link has one symbol to send, so its leaving links can be lowered
 *       to that link's label.
 *   <li>A node with one leaving link that decodes nothing itself can have its entering links raised
 *       to that link's label.
 * </ul>
 *
 * <p>A link follows at most one rule, and never a link that is itself lowered afterwards. That
 * takes the links in topological order, so the network must be acyclic.
 */
final class LabelClasses {
  private final int[] leader;

  LabelClasses(Network network, Decoding decoding) {
    int links = network.linkCount();
    leader = new int[links];
    boolean[] lowered = new boolean[links];
    for (int link = 0; link < links; link++) {
      int tail = network.tail(link);
      boolean single = network.inDegree(tail) == 1;
      lowered[link] =
          single && (lowered[network.inStart(tail)] || !onlyForwards(network, tail, decoding));
    }
    for (int link = links - 1; link >= 0; link--) {
      int head = network.head(link);
      boolean raised = !lowered[link] && onlyForwards(network, head, decoding);
      leader[link] = raised ? leader[network.out(head, 0)] : link;
    }
    for (int link = 0; link < links; link++) {
      if (lowered[link]) {
        leader[link] = leader[network.inStart(network.tail(link))];
      }
    }
  }

  private static boolean onlyForwards(Network network, int node, Decoding decoding) {
    return network.outDegree(node) == 1
        && network.receiverAt(node) < 0
        && decoding == Decoding.RECEIVERS_ONLY;
  }

  /** The link that stands for the given link's class. */
  int leader(int link) {
    return leader[link];
  }
}
