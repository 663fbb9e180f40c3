package org.layerbench.distributed;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;

/**
 * ML-MaxFlow as a protocol (Widmer, Capalbo, Fernández Anta and Banchs, 2015, section IV-E), run in
 * a seeded simulation that counts messages and ticks.
 *
 * <p>The paper does not say how concurrent receivers resolve conflicts or how an attempt is
 * validated. Here they search at the same time, take turns to change the code ({@link Turns}), and
 * test each change with coefficient vectors ({@link Validation}). docs/distributed.md shows why
 * every receiver gets the smallest max-flow or more.
 *
 * <p>A receiver keeps the turn until it is served. Its first trial may fail because its search is
 * out of date, so if others of its round had the turn before it, it searches once more for the same
 * layers. After any other failure it tries for one layer fewer.
 *
 * <p>The protocol ends. A search does, because a node passes a probe on only if it is cheaper than
 * the last, and costs are whole numbers of at least 0. A claim does, because labels only fall. A
 * turn does, because at most one attempt is repeated, and the attempt at the floor succeeds.
 *
 * <p>A run that the time limit cuts short gives just that smallest max-flow, and no counters.
 *
 * <p>An attempt at k units takes two waves of messages for each of its k paths, and three more to
 * validate them. The simulation's time grows with the number of messages. Thread-safe.
 */
@API(status = STABLE)
public final class DistributedMlMaxFlow implements Algorithm {
  private final Delays delays;

  /** The protocol on links with the given delays. */
  public DistributedMlMaxFlow(Delays delays) {
    this.delays = delays;
  }

  /** Returns {@code "ml-maxflow-distributed"}. */
  @Override
  public String name() {
    return "ml-maxflow-distributed";
  }

  /** Simulates the protocol, and returns its code with the counts of messages and ticks. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(
        instance,
        dag ->
            Simulation.run(
                Network.of(dag), delays, settings, ports -> new MlMaxFlowNode(ports, delays)));
  }
}
