package org.layerbench.cut;

import org.layerbench.sat.Step;

/**
 * A constraint of the master problem, as a certificate names it (docs/certificates.md). Links are
 * indices in the network, and levels are positions in the list of levels.
 */
sealed interface Axiom extends Step {
  /** Enough receivers reach the level. */
  record Count(int level) implements Axiom {}

  /** If the link has this label, so has some link that enters its tail. */
  record Input(int link, int level) implements Axiom {}

  /** If the link has at least this label, so has the next link of its edge. */
  record Order(int link, int level) implements Axiom {}

  /**
   * If the node has this level, enough links cross the thresholds.
   *
   * @param nodes those with a positive threshold, ascending. A large network has few.
   * @param thresholds theirs, as {@link LabelledFlows#thresholds} gives them
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Cut(int sink, int level, int[] nodes, int[] thresholds) implements Axiom {}
}
