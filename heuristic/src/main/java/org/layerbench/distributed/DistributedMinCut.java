package org.layerbench.distributed;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.pushback.MinCut;

/**
 * {@link MinCut} as a protocol, run in a seeded simulation that counts messages and ticks: a
 * max-flow run for every node, as the paper's section V-D counts it, then requests upstream, then
 * one coefficient vector down each link, from which nodes learn what they decode.
 *
 * <p>The code is the central algorithm's, unless the time limit cuts the run short.
 *
 * <p>The rules are those of Kim, Lucani, Shi, Zhao and Médard (2010); the messages are our own
 * design (docs/distributed.md). A max-flow of k takes at most 2k + 1 waves of messages, and the
 * simulation's time grows with their number. Thread-safe.
 */
@API(status = STABLE)
public final class DistributedMinCut implements Algorithm {
  private final Delays delays;

  /** The protocol on links with the given delays. */
  public DistributedMinCut(Delays delays) {
    this.delays = delays;
  }

  /** Returns {@code "min-cut-distributed"}. */
  @Override
  public String name() {
    return "min-cut-distributed";
  }

  /** Any node may decode. */
  @Override
  public Decoding decoding() {
    return Decoding.INTERIOR;
  }

  /** Simulates the protocol, and returns its code with the counts of messages and ticks. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(
        instance,
        dag ->
            Simulation.run(
                Network.of(dag), delays, settings, ports -> new MinCutNode(ports, delays)));
  }
}
