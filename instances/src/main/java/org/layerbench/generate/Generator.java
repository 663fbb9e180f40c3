package org.layerbench.generate;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.network.Instance;

/** A family of networks with its parameters set. */
@FunctionalInterface
@API(status = STABLE)
public interface Generator {
  /** The network for a seed, the same on every machine. */
  Instance generate(long seed);
}
