package org.layerbench.generate;

import org.layerbench.network.Instance;

/** A family of networks with its parameters set. */
@FunctionalInterface
public interface Generator {
  /** The network for a seed, the same on every machine. */
  Instance generate(long seed);
}
