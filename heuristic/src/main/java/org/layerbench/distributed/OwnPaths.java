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
  private record PortUse(int label, int partner) {}

  private final Map<Integer, PortUse> uses = new TreeMap<>();

  /** The ports in use, in ascending order. */
  Set<Integer> ports() {
    return uses.keySet();
  }

  int label(int port) {
    return use(port).label();
  }

  /** The port by which the same path enters or leaves; none at the source and at the receiver. */
  int partner(int port) {
    return use(port).partner();
  }

  void add(int port, int label) {
    uses.put(port, new PortUse(label, Ports.NONE));
  }

  /** Gives up the port, and returns its partner. */
  int remove(int port) {
    return Objects.requireNonNull(uses.remove(port)).partner();
  }

  void join(int entering, int leaving) {
    uses.put(entering, new PortUse(label(entering), leaving));
    uses.put(leaving, new PortUse(label(leaving), entering));
  }

  private PortUse use(int port) {
    return Objects.requireNonNull(uses.get(port));
  }
}
