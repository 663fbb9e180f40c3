package org.layerbench.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;

/**
 * A discrete-event simulation of nodes that exchange messages over a network's usable links, in
 * both directions and without loss. Computing takes no time, and events of one tick happen in the
 * order in which they were caused.
 */
final class Simulation {
  /** Pending events and records kept for other nodes, together. Each takes about 100 bytes. */
  private static final int MAX_HELD = 10_000_000;

  private static final int EVENTS_PER_DEADLINE_CHECK = 1024;

  private final Network network;
  private final List<Node> nodes = new ArrayList<>();
  private final int[] delay;
  private final int[] portAtTail;
  private final TreeMap<Long, List<Runnable>> eventQueue = new TreeMap<>();
  private long now;
  private long messages;
  private int held;

  private Simulation(Network network, Delays delays, long seed) {
    this.network = network;
    delay = new int[network.linkCount()];
    portAtTail = new int[network.linkCount()];
    for (int node = 0; node < network.nodeCount(); node++) {
      for (int i = 0; i < network.outDegree(node); i++) {
        int link = network.out(node, i);
        delay[link] = delays.between(node, network.head(link), seed);
        portAtTail[link] = network.inDegree(node) + i;
      }
    }
  }

  /**
   * Runs the program on every node until nothing is left to do. If time runs out first, the result
   * gives every receiver the smallest max-flow, and has no counters: partial ones would mislead.
   */
  static Result run(
      Network network, Delays delays, Settings settings, Function<Ports, Node> program) {
    var simulation = new Simulation(network, delays, settings.seed());
    for (int node = 0; node < network.nodeCount(); node++) {
      simulation.nodes.add(program.apply(new Ports(simulation, network, node)));
    }
    simulation.after(0, simulation.nodes.get(network.source())::start);
    return simulation.finish(settings.deadline())
        ? simulation.result()
        : new Result(floorEverywhere(network), Optional.empty(), true, Map.of());
  }

  private static Code floorEverywhere(Network network) {
    var code = new CodeBuilder(network);
    for (int link = 0; link < network.linkCount(); link++) {
      int tail = network.tail(link);
      int[] inputs = IntStream.range(network.inStart(tail), network.inEnd(tail)).toArray();
      code.add(link, tail == network.source() ? network.floor() : 0, inputs);
    }
    return code.build();
  }

  private boolean finish(Deadline deadline) {
    long events = 0;
    while (!eventQueue.isEmpty()) {
      Map.Entry<Long, List<Runnable>> tick = eventQueue.pollFirstEntry();
      now = tick.getKey();
      for (Runnable event : tick.getValue()) {
        if (++events % EVENTS_PER_DEADLINE_CHECK == 0 && deadline.passed()) {
          return false;
        }
        held--;
        event.run();
      }
    }
    return true;
  }

  private Result result() {
    var code = new CodeBuilder(network);
    nodes.forEach(node -> node.writeTable(code));
    var counters = Map.of(Result.MESSAGES, messages, Result.SIMULATED_TIME, now);
    return new Result(code.build(), Optional.empty(), false, counters);
  }

  void send(int link, boolean downstream, Message message) {
    int head = network.head(link);
    Node addressee = nodes.get(downstream ? head : network.tail(link));
    int port = downstream ? link - network.inStart(head) : portAtTail[link];
    messages++;
    after(delay[link], () -> addressee.receive(port, message));
  }

  void after(long ticks, Runnable event) {
    countHeld();
    eventQueue.computeIfAbsent(now + ticks, time -> new ArrayList<>()).add(event);
  }

  void countHeld() {
    if (++held > MAX_HELD) {
      throw new RunFailedException(
          "the network is too large to simulate: it is past the limit of "
              + MAX_HELD
              + " messages under way and records at nodes. Use the central algorithm.");
    }
  }
}
