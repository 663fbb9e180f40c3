package org.layerbench.distributed;

import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinCut;

/**
 * {@link MinCut} as a protocol, run in a seeded simulation that counts messages and ticks: a
 * max-flow run for every node, as the paper's section V-D counts it, then requests upstream, then
 * one coefficient vector down each link, from which nodes learn what they decode.
 *
 * <p>The code is the central algorithm's, unless the time limit cuts the run short. Thread-safe.
 */
public final class DistributedMinCut implements Algorithm {
  private final Delays delays;

  public DistributedMinCut(Delays delays) {
    this.delays = delays;
  }

  @Override
  public String name() {
    return "min-cut-distributed";
  }

  @Override
  public Decoding decoding() {
    return Decoding.INTERIOR;
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    return Simulation.run(
        Network.of(instance), delays, settings, ports -> new MinCutNode(ports, delays));
  }
}
