package org.layerbench.baseline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.network.Network;

/** The order in which the baselines take receivers. */
final class Receivers {
  private Receivers() {}

  /** Those that can get a layer: the lowest bound, and so the least choice of paths, first. */
  static List<Integer> neediestFirst(Network network) {
    return IntStream.range(0, network.receiverCount())
        .filter(receiver -> network.bound(receiver) > 0)
        .boxed()
        .sorted(Comparator.comparingInt(network::bound))
        .toList();
  }
}
