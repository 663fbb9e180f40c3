package org.layerbench.topology;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** What a file says of the way that a link runs. */
@API(status = STABLE)
public enum Direction {
  /** The link runs from the node that is written first to the other. */
  DIRECTED,
  /** The link may be used in either direction. */
  UNDIRECTED,
  /** The format has no means to say, as in an edge list. */
  UNSTATED
}
