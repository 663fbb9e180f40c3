package org.layerbench.topology;

/** What a file says of the way that a link runs. */
public enum Direction {
  DIRECTED,
  UNDIRECTED,
  /** The format has no means to say, as in an edge list. */
  UNSTATED
}
