package org.layerbench.network;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A directed edge, which stands for {@code capacity} parallel unit links.
 *
 * @param from the name of the node that it leaves
 * @param to the name of the node that it enters
 * @param capacity its number of unit links, which may be 0
 * @param cost what each of its links costs a code that uses it, from 0 to 10^9
 */
@API(status = STABLE)
public record Edge(String from, String to, int capacity, int cost) {
  /** An edge whose links cost 1 each. */
  public Edge(String from, String to, int capacity) {
    this(from, to, capacity, 1);
  }

  /** An edge of one link. */
  public Edge(String from, String to) {
    this(from, to, 1);
  }

  /** The same edge with another number of links. */
  public Edge withCapacity(int links) {
    return new Edge(from, to, links, cost);
  }

  /** The same edge with another cost for each link. */
  public Edge withCost(int perLink) {
    return new Edge(from, to, capacity, perLink);
  }
}
