package org.layerbench.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;

/**
 * All that a node knows and can do: its own name and role, the stream's layers, a timer, and a
 * <em>port</em> for each of its links. Entering links have the ports from 0, and leaving links
 * those after them.
 */
final class Ports {
  /** No port. */
  static final int NONE = -1;

  private final Simulation simulation;
  private final int self;
  private final boolean source;
  private final boolean receiver;
  private final Layers layers;
  private final int entering;
  private final int[] link;
  private final int[] neighbour;

  Ports(Simulation simulation, Network network, int node) {
    this.simulation = simulation;
    self = node;
    source = node == network.source();
    receiver = network.receiverAt(node) >= 0;
    layers = network.layers();
    entering = network.inDegree(node);
    link = new int[entering + network.outDegree(node)];
    neighbour = new int[link.length];
    Map<Integer, Integer> firstPorts = new HashMap<>();
    for (int port = 0; port < link.length; port++) {
      link[port] =
          port < entering ? network.inStart(node) + port : network.out(node, port - entering);
      int other = port < entering ? network.tail(link[port]) : network.head(link[port]);
      neighbour[port] = firstPorts.merge(other, port, Math::min);
    }
  }

  /** The node's own name. */
  int self() {
    return self;
  }

  boolean isSource() {
    return source;
  }

  boolean isReceiver() {
    return receiver;
  }

  Layers layers() {
    return layers;
  }

  /** The number of entering links. */
  int entering() {
    return entering;
  }

  int count() {
    return link.length;
  }

  /** The name of the port's link. */
  int link(int port) {
    return link[port];
  }

  /** The first port that leads to the same neighbour. */
  int neighbour(int port) {
    return neighbour[port];
  }

  /** Gives one port for each neighbour upstream. */
  void forEachParent(IntConsumer action) {
    forEachNeighbour(0, entering, action);
  }

  /** Gives one port for each neighbour downstream. */
  void forEachChild(IntConsumer action) {
    forEachNeighbour(entering, link.length, action);
  }

  private void forEachNeighbour(int from, int to, IntConsumer action) {
    for (int port = from; port < to; port++) {
      if (neighbour[port] == port) {
        action.accept(port);
      }
    }
  }

  void send(int port, Message message) {
    simulation.send(link[port], port >= entering, message);
  }

  void after(long ticks, Runnable action) {
    simulation.after(ticks, action);
  }

  /** Tells the simulation, which limits its memory, that the node keeps one more record. */
  void countRecord() {
    simulation.countHeld();
  }
}
