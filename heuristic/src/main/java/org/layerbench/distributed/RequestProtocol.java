package org.layerbench.distributed;

import org.layerbench.distributed.Waves.Wave;

/**
 * One node's part in the upstream pass of Min-Req and Min-Cut. The source's opening call starts the
 * max-flow runs. A node that has heard from all its children, and knows its own max-flow if it
 * needs it, sends its request to its parents.
 */
final class RequestProtocol {
  private record Request(int layers) implements Message {}

  private final Ports ports;
  private final boolean raiseToMaxFlow;
  private final Waves waves;
  private final Uplink uplink;
  private final PathSearch search;
  private final int[] asked;
  private int min = Integer.MAX_VALUE;
  private int maxLayers;

  /** The node's own start, and one for each child, until they are in. */
  private int due = 1;

  /** With {@code raiseToMaxFlow}, every node finds its max-flow and asks for no less. */
  RequestProtocol(Ports ports, Delays delays, boolean raiseToMaxFlow) {
    this.ports = ports;
    this.raiseToMaxFlow = raiseToMaxFlow;
    waves = new Waves(ports);
    uplink = new Uplink(ports);
    search = new PathSearch(ports, waves, uplink, delays, port -> InOutTable.UNUSED);
    asked = new int[ports.count()];
    ports.forEachChild(child -> due++);
  }

  /** Opens the protocol at the source. */
  void start() {
    due--;
    waves.start(uplink::call, over -> {});
  }

  void receive(int port, Message message) {
    if (message instanceof Request request) {
      asked[ports.neighbour(port)] = request.layers();
      take(request.layers());
    } else {
      waves.receive(
          port,
          message,
          (wave, from, content) ->
              uplink.handle(wave, from, content, this::called, search::handle));
    }
  }

  /** Whether all children have asked. */
  boolean isComplete() {
    return due == 0;
  }

  /** The layers that the child behind a leaving port asked for. */
  int asked(int port) {
    return asked[ports.neighbour(port)];
  }

  private void called(Wave call) {
    if (ports.isReceiver() || raiseToMaxFlow) {
      search.maxFlow(
          layers -> {
            maxLayers = layers;
            take(ports.isReceiver() ? layers : 0);
          });
    } else {
      take(0);
    }
  }

  /** Every usable link leads to a receiver that wants a layer, so some request is above 0. */
  private void take(int layers) {
    min = layers > 0 ? Math.min(min, layers) : min;
    if (--due == 0) {
      var request = new Request(raiseToMaxFlow ? Math.max(min, maxLayers) : min);
      ports.forEachParent(parent -> ports.send(parent, request));
    }
  }
}
