package org.layerbench.network;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A directed edge, which stands for {@code capacity} parallel unit links.
 *
 * @param from the name of the node that it leaves
 * @param to the name of the node that it enters
 * @param capacity its number of unit links, which may be 0
 */
@API(status = STABLE)
public record Edge(String from, String to, int capacity) {
  /** An edge of one link. */
  public Edge(String from, String to) {
    this(from, to, 1);
  }
}
