package org.layerbench.baseline;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Options;
import org.layerbench.network.Network;

/** Which links a baseline tries to do without. */
@API(status = STABLE)
public enum Thrift {
  /** The source's links first, since every later layer needs one of them, and then all others. */
  SOURCE_FIRST,
  /** All links alike. */
  ALL_ALIKE;

  /** Reads the option {@code spare=source} or {@code spare=all}. */
  public static Thrift from(Options options) {
    return options.choice("spare", "source", "all").equals("source") ? SOURCE_FIRST : ALL_ALIKE;
  }

  /** An expensive link costs more than any path of cheap ones. */
  int cost(Network network, int link) {
    return this == SOURCE_FIRST && network.tail(link) == network.source() ? network.nodeCount() : 1;
  }
}
