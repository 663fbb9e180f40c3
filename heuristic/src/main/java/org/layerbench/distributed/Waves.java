package org.layerbench.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * One node's part in <em>waves</em>: computations that spread from an owner, who learns when they
 * have died down (Dijkstra and Scholten's termination detection).
 *
 * <p>Every message of a wave is acknowledged. A node holds back the acknowledgement of the message
 * that drew it in until all its own are acknowledged. Acknowledgements carry the minimum value that
 * any node reported. A node owns one wave at a time.
 */
final class Waves {
  /** The outcome of a wave in which no node reported. */
  static final int NO_REPORT = Integer.MAX_VALUE;

  /** What a node does with the messages of waves. */
  interface Handler {
    void handle(Wave wave, int port, Message message);
  }

  private record Envelope(int owner, Message content) implements Message {}

  private record Acknowledgement(int owner, int min) implements Message {}

  /** A wave, while this node takes part in it. */
  final class Wave {
    private final int owner;
    private final IntConsumer whenOver;
    private int open;
    private int min = NO_REPORT;

    private Wave(int owner, IntConsumer whenOver) {
      this.owner = owner;
      this.whenOver = whenOver;
      active.put(owner, this);
    }

    int owner() {
      return owner;
    }

    void send(int port, Message message) {
      open++;
      ports.send(port, new Envelope(owner, message));
    }

    void report(int value) {
      min = Math.min(min, value);
    }

    /** Keeps the wave from ending until {@link #release}. */
    void hold() {
      open++;
    }

    void release() {
      if (--open == 0) {
        active.remove(owner);
        whenOver.accept(min);
      }
    }

    /** Acts later, as part of the wave. */
    void after(long ticks, Runnable action) {
      hold();
      ports.after(
          ticks,
          () -> {
            action.run();
            release();
          });
    }
  }

  private final Ports ports;
  private final Map<Integer, Wave> active = new HashMap<>();

  Waves(Ports ports) {
    this.ports = ports;
  }

  /** Starts a wave of this node's own, and passes on its outcome when it is over. */
  void start(Consumer<Wave> opening, IntConsumer then) {
    var wave = new Wave(ports.self(), then);
    wave.after(0, () -> opening.accept(wave));
  }

  /** Takes a message that arrived, and returns false if it belongs to no wave. */
  boolean receive(int port, Message message, Handler handler) {
    if (message instanceof Acknowledgement answer) {
      Wave wave = Objects.requireNonNull(active.get(answer.owner()));
      wave.report(answer.min());
      wave.release();
      return true;
    }
    if (message instanceof Envelope envelope) {
      int owner = envelope.owner();
      Wave wave = active.get(owner);
      if (wave == null) {
        wave = new Wave(owner, min -> ports.send(port, new Acknowledgement(owner, min)));
      } else {
        ports.send(port, new Acknowledgement(owner, NO_REPORT));
      }
      wave.hold();
      handler.handle(wave, port, envelope.content());
      wave.release();
      return true;
    }
    return false;
  }
}
