package org.layerbench.cost;

import java.util.List;

/**
 * A flow that a {@link CostModel} asks for. It starts at the source, in the copies from {@code
 * lowest} up, and ends at the node in the highest of those.
 *
 * @param supplies the units that start in each of those copies
 */
record Demand(int node, int lowest, List<Integer> supplies) {
  /** A flow within one copy. */
  Demand(int node, int copy, int units) {
    this(node, copy, List.of(units));
  }

  int highest() {
    return lowest + supplies.size() - 1;
  }

  int supply(int copy) {
    return copy < lowest || copy > highest() ? 0 : supplies.get(copy - lowest);
  }

  int units() {
    return supplies.stream().mapToInt(Integer::intValue).sum();
  }
}
