package org.layerbench.mlmaxflow;

import org.layerbench.algorithm.Budget;
import org.layerbench.code.Code;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.route.DisjointPaths;

/** The paper's Fig. 8: finds one receiver's paths, for as many layers as the labels allow. */
final class LayeredEdmondsKarp {
  private final Network network;
  private final Assignment assignment;
  private final DisjointPaths paths;
  private final LayeredBfs search;

  LayeredEdmondsKarp(Network network, NodeQueue queue) {
    this.network = network;
    assignment = new Assignment(network);
    paths = new DisjointPaths(network);
    search = new LayeredBfs(network, assignment, paths, queue);
  }

  /**
   * Adds the receiver to the code, and returns the number of layers that it was given. That is 0 if
   * the time ran out.
   */
  int serve(int receiver, Budget budget) {
    for (int layers = network.bound(receiver); layers >= network.floor(); layers--) {
      if (budget.isOutOfTime()) {
        return 0;
      }
      if (findPaths(network.receiver(receiver), layers)
          && assignment.merge(receiver, layers, paths, search::ownLabel)) {
        return layers;
      }
    }
    throw new IllegalStateException("no label is below the floor, so its paths must exist");
  }

  Code code() {
    return assignment.code();
  }

  /** One path for each unit, the highest first; a path must be able to carry its unit's layer. */
  private boolean findPaths(int sink, int maxLayer) {
    Layers layers = network.layers();
    paths.clear();
    for (int unit = layers.units(maxLayer); unit >= 1; unit--) {
      if (!search.augment(sink, layers.holding(unit), maxLayer)) {
        return false;
      }
    }
    return true;
  }
}
