package org.layerbench.exact;

/** The techniques of {@link Exact} that a benchmark or a test can switch off (docs/exact.md). */
public enum Technique {
  LOCAL_SEARCH,
  COMPONENTS,
  CUT_GENERATION,
  CONFLICT_GRAPH,
  EDGE_MODEL
}
