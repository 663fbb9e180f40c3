package org.layerbench.grade;

import org.layerbench.code.Rates;
import org.layerbench.network.Instance;

/**
 * What grading needs to know of an instance.
 *
 * @param links the sum of its capacities
 * @param maxLayers each receiver's max-flow bound
 */
public record Facts(String name, int nodes, long links, Rates maxLayers) {
  public static Facts of(Instance instance) {
    return new Facts(
        instance.name(),
        instance.nodes().size(),
        instance.linkCount(),
        new Rates(instance.maxLayers()));
  }
}
