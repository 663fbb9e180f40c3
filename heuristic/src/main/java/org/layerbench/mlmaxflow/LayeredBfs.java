package org.layerbench.mlmaxflow;

import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;

/**
 * The paper's Fig. 9: a search from the receiver upstream for one augmenting path.
 *
 * <p>Each reached node has a step towards the receiver, the label in force there, and a distance. A
 * step costs 0 on a link that another receiver uses with a label that can stay, 1 on an unused
 * link, and more than any path where a label must be lowered. A reverse step over one of the
 * receiver's own links costs -1 if it frees the link, and else 0. A node's links are tried in file
 * order, and the {@link NodeQueue} decides which step a node keeps.
 *
 * <p>The queue's rule and the negative steps make it differ from Dijkstra's algorithm, so it shares
 * no code with the other shortest-path searches.
 */
final class LayeredBfs {
  private final Network network;
  private final Assignment assignment;
  private final DisjointPaths paths;
  private final NodeQueue queue;

  /** A link, or {@code ~link} for a reverse step. */
  private final int[] step;

  private final int[] label;
  private final int[] ownLabel;

  LayeredBfs(Network network, Assignment assignment, DisjointPaths paths, NodeQueue queue) {
    this.network = network;
    this.assignment = assignment;
    this.paths = paths;
    this.queue = queue;
    step = new int[network.nodeCount()];
    label = new int[network.nodeCount()];
    ownLabel = new int[network.linkCount()];
  }

  /** Adds a path whose labels lie between the two layers, if there is one. */
  boolean augment(int sink, int minLayer, int maxLayer) {
    queue.restart(sink);
    label[sink] = maxLayer;
    for (int node = queue.take(); node >= 0; node = queue.take()) {
      exploreEntering(node, minLayer, maxLayer);
      if (queue.isFinal(network.source())) {
        backtrack(sink);
        return true;
      }
      if (paths.leaves(node)) {
        exploreReverse(node, maxLayer);
      }
    }
    return false;
  }

  private void exploreEntering(int node, int minLayer, int maxLayer) {
    int layer = Math.min(label[node], maxLayer);
    for (int link = network.inStart(node); link < network.inEnd(node); link++) {
      int tail = network.tail(link);
      if (queue.isFinal(tail) || paths.uses(link)) {
        continue;
      }
      int shared = assignment.label(link);
      if (shared == Assignment.UNUSED) {
        reach(tail, link, layer, maxLayer, 1);
      } else if (shared >= minLayer && shared <= layer) {
        reach(tail, link, shared, maxLayer, 0);
      } else if (shared >= minLayer && layer == maxLayer) {
        reach(tail, link, maxLayer, maxLayer, network.linkCount());
      }
    }
  }

  private void exploreReverse(int node, int maxLayer) {
    for (int i = 0; i < network.outDegree(node); i++) {
      int link = network.out(node, i);
      if (paths.uses(link) && !queue.isFinal(network.head(link))) {
        boolean own = assignment.label(link) == Assignment.UNUSED;
        int layer = own ? maxLayer : assignment.label(link);
        reach(network.head(link), ~link, layer, maxLayer, own ? -1 : 0);
      }
    }
  }

  private void reach(int node, int via, int layer, int maxLayer, int cost) {
    if (queue.offer(node, cost, layer >= maxLayer)) {
      step[node] = via;
      label[node] = layer;
    }
  }

  private void backtrack(int sink) {
    for (int node = network.source(); node != sink; node = paths.step(step[node])) {
      if (step[node] >= 0) {
        ownLabel[step[node]] = label[node];
      }
    }
  }

  /** The label that the receiver wants on one of its links: the paper's M^i. */
  int ownLabel(int link) {
    return ownLabel[link];
  }
}
