package org.layerbench.cut;

import org.layerbench.network.Limits;
import org.layerbench.network.Network;

/**
 * The links that any code could use. A {@link Network} keeps only as many parallel links as one
 * receiver has units, which is enough where nodes mix freely and nothing cancels. Otherwise, a link
 * on no receiver's flow can still be dropped, so the receivers' flows together bound those of any
 * use.
 */
public final class AllUsefulLinks {
  private AllUsefulLinks() {}

  /** The network with those links, for rates up to the layer. */
  public static Network of(Network network, int layer) {
    return network.widened((int) Math.min(parallel(network, layer), Limits.LINKS));
  }

  /** At most how many they are, found without building them. */
  public static long count(Network network, int layer) {
    long parallel = parallel(network, layer);
    return network.instance().edges().stream()
        .mapToLong(edge -> Math.min(edge.capacity(), parallel))
        .sum();
  }

  private static long parallel(Network network, int layer) {
    return network.instance().maxFlows().stream()
        .mapToLong(flow -> Math.min(flow, network.layers().units(layer)))
        .sum();
  }
}
