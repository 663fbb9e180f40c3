package org.layerbench.importer;

/** How an import takes the direction of links. */
public enum Directions {
  /** As the file says. Where it does not, a link can be used either way. */
  AS_STATED,
  /** Every link runs as it is written. */
  DIRECTED,
  /** Every link can be used either way. */
  UNDIRECTED
}
