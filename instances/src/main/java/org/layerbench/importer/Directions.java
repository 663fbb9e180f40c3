package org.layerbench.importer;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** How an import takes the direction of links. */
@API(status = STABLE)
public enum Directions {
  /** As the file says. Where it does not, a link can be used either way. */
  AS_STATED,
  /** Every link runs as it is written. */
  DIRECTED,
  /** Every link can be used either way. */
  UNDIRECTED
}
