package org.layerbench.distributed;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * What one node knows of one receiver's link-disjoint paths: the paper's F^i and M^i for its own
 * ports, and which entering port feeds which leaving one.
 */
final class OwnPaths {
  private record Use(int limit, int partner) {}

  private final Map<Integer, Use> uses = new TreeMap<>();

  /** The ports in use, in ascending order. */
  Set<Integer> ports() {
    return uses.keySet();
  }

  int limit(int port) {
    return use(port).limit();
  }

  /** The port by which the same path enters or leaves; none at the source and at the receiver. */
  int partner(int port) {
    return use(port).partner();
  }

  void add(int port, int limit) {
    uses.put(port, new Use(limit, Ports.NONE));
  }

  /** Gives up the port, and returns its partner. */
  int remove(int port) {
    return Objects.requireNonNull(uses.remove(port)).partner();
  }

  void join(int entering, int leaving) {
    uses.put(entering, new Use(limit(entering), leaving));
    uses.put(leaving, new Use(limit(leaving), entering));
  }

  private Use use(int port) {
    return Objects.requireNonNull(uses.get(port));
  }
}
