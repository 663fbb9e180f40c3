package org.layerbench.mlmaxflow;

/**
 * The layered search's priority queue. It decides which node is explored next, and which of the
 * steps that reach a node is kept. That is all in which the {@link SearchRule}s differ.
 */
interface NodeQueue {
  /** Forgets everything, and adds the node at distance 0. */
  void restart(int node);

  /** Whether the node has a step that no other can replace. */
  boolean isFinal(int node);

  /**
   * Offers a step from the node last taken to a node that is not final.
   *
   * @param atMaxLayer whether the label in force after the step is the highest layer sought
   * @return whether this is now the node's step
   */
  boolean offer(int node, int cost, boolean atMaxLayer);

  /** Removes the nearest node and returns it, or -1. */
  int take();
}
