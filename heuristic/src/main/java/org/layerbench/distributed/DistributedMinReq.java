package org.layerbench.distributed;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.pushback.MinReq;
import org.layerbench.symbol.CodeBuilder;

/**
 * {@link MinReq} as a protocol, run in a seeded simulation that counts messages and ticks: a
 * max-flow run for each receiver, then one request from each node to each of its parents.
 *
 * <p>The code is the central algorithm's, unless the time limit cuts the run short.
 *
 * <p>The rules are those of Kim, Lucani, Shi, Zhao and Médard (2010); the messages are our own
 * design (docs/distributed.md). A max-flow of k takes at most 2k + 1 waves of messages, and the
 * simulation's time grows with their number. Thread-safe.
 */
@API(status = STABLE)
public final class DistributedMinReq implements Algorithm {
  private final Delays delays;

  /** The protocol on links with the given delays. */
  public DistributedMinReq(Delays delays) {
    this.delays = delays;
  }

  /** Returns {@code "min-req-distributed"}. */
  @Override
  public String name() {
    return "min-req-distributed";
  }

  /** Simulates the protocol, and returns its code with the counts of messages and ticks. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(
        instance,
        dag ->
            Simulation.run(
                Network.of(dag),
                delays,
                settings,
                ports -> new Mixer(ports, new RequestProtocol(ports, delays, false))));
  }

  /** A node that mixes all its inputs. */
  private record Mixer(Ports ports, RequestProtocol requests) implements Node {
    @Override
    public void start() {
      requests.start();
    }

    @Override
    public void receive(int port, Message message) {
      requests.receive(port, message);
    }

    @Override
    public void writeTable(CodeBuilder code) {
      int[] inputs = IntStream.range(0, ports.entering()).map(ports::link).toArray();
      for (int port = ports.entering(); port < ports.count(); port++) {
        code.add(ports.link(port), ports.isSource() ? requests.asked(port) : 0, inputs);
      }
    }
  }
}
