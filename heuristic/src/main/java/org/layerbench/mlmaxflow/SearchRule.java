package org.layerbench.mlmaxflow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Options;

/** The two readings of ML-MaxFlow's layered search, on which the paper disagrees with itself. */
@API(status = STABLE)
public enum SearchRule {
  /** Fig. 9: a node keeps the first step that reaches it, even one that lowers a label. */
  PSEUDOCODE,

  /**
   * Sections IV-B and IV-D.3: a cheaper step replaces a node's step, so a label is lowered only
   * when nothing else is left. At equal cost, a label of exactly the highest layer sought is
   * preferred to a lower one.
   */
  PROSE;

  /** Reads the option {@code search=pseudocode|prose}. */
  public static SearchRule from(Options options) {
    return options.choice("search", "pseudocode", "prose").equals("prose") ? PROSE : PSEUDOCODE;
  }

  NodeQueue queue(int nodes) {
    return this == PROSE ? new CheapestStepQueue(nodes) : new FirstStepQueue(nodes);
  }
}
