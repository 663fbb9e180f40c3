package org.layerbench.distributed;

import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * ML-MaxFlow as a protocol (Widmer, Capalbo, Fernández Anta and Banchs, 2015, section IV-E), run in
 * a seeded simulation that counts messages and ticks.
 *
 * <p>The paper does not say how concurrent receivers settle conflicts or how an attempt is
 * validated. Here they search at the same time, take turns to change the code ({@link Turns}), and
 * test each change with coefficient vectors ({@link Trial}). docs/distributed.md shows why this
 * always ends with every receiver at the smallest max-flow or above.
 *
 * <p>A run that the time limit cuts short gives just that smallest max-flow, and no counters.
 * Thread-safe.
 */
public final class DistributedMlMaxFlow implements Algorithm {
  private final Delays delays;

  public DistributedMlMaxFlow(Delays delays) {
    this.delays = delays;
  }

  @Override
  public String name() {
    return "ml-maxflow-distributed";
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    return Simulation.run(
        Network.of(instance), delays, settings, ports -> new MlMaxFlowNode(ports, delays));
  }
}
