package org.layerbench.grade;

import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/**
 * What grading needs to know of an instance.
 *
 * @param links the sum of its capacities
 * @param maxLayers each receiver's max-flow bound
 */
public record Facts(String name, int nodes, long links, Rates maxLayers) {
  /** As in "8 nodes, 10 links, 2 receivers". */
  public String size() {
    return String.join(
        ", ",
        Spelling.count(nodes, "node"),
        Spelling.count(links, "link"),
        Spelling.count(maxLayers.size(), "receiver"));
  }

  public static Facts of(Instance instance) {
    return new Facts(
        instance.name(),
        instance.nodes().size(),
        instance.linkCount(),
        new Rates(instance.maxLayers()));
  }
}
