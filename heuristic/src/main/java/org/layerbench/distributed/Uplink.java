package org.layerbench.distributed;

import java.util.function.Consumer;
import org.layerbench.distributed.Waves.Wave;

/** A node's way to the source: the port on which it first heard the source's opening call. */
final class Uplink {
  private record Call() implements Message {}

  private record ForSource(Message content) implements Message {}

  private final Ports ports;
  private int port = Ports.NONE;

  Uplink(Ports ports) {
    this.ports = ports;
  }

  /** Passes the opening call downstream. */
  void call(Wave wave) {
    ports.forEachChild(child -> wave.send(child, new Call()));
  }

  /** Sends a message, hop by hop, for the source to handle. */
  void send(Wave wave, Message message) {
    wave.send(port, new ForSource(message));
  }

  /** Deals with the call and with messages in transit, and leaves all else to {@code rest}. */
  void handle(Wave wave, int from, Message message, Consumer<Wave> whenCalled, Waves.Handler rest) {
    if (message instanceof Call) {
      if (port == Ports.NONE) {
        port = from;
        call(wave);
        whenCalled.accept(wave);
      }
    } else if (!(message instanceof ForSource transit)) {
      rest.handle(wave, from, message);
    } else if (ports.isSource()) {
      rest.handle(wave, from, transit.content());
    } else {
      wave.send(port, transit);
    }
  }
}
