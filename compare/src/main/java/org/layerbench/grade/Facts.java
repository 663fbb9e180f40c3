package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.text.Spelling;

/**
 * What grading needs to know of an instance.
 *
 * @param name what tables and messages call the instance
 * @param nodes the number of nodes, the source and receivers included
 * @param links the sum of its capacities
 * @param maxLayers each receiver's max-flow bound
 */
@API(status = STABLE)
public record Facts(String name, int nodes, long links, Rates maxLayers) {
  /** As in "8 nodes, 10 links, 2 receivers". */
  public String size() {
    return String.join(
        ", ",
        Spelling.count(nodes, "node"),
        Spelling.count(links, "link"),
        Spelling.count(maxLayers.size(), "receiver"));
  }

  /** Takes the figures from an instance, so that a comparison need not keep the network. */
  public static Facts of(Instance instance) {
    return new Facts(
        instance.name(),
        instance.nodes().size(),
        instance.linkCount(),
        new Rates(instance.maxLayers()));
  }
}
