package org.layerbench.distributed;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;
import org.layerbench.distributed.Waves.Wave;

/**
 * The right to change the code, which the source gives to one receiver at a time, first come, first
 * served. It grants a request by letting its wave end.
 */
final class Turns {
  private record TurnRequest() implements Message {}

  private record Done() implements Message {}

  private final Waves waves;
  private final Uplink uplink;

  /** At the source, the requests that wait. */
  private final Queue<Wave> waiting = new ArrayDeque<>(0);

  private boolean taken;
  private int earlierInRound;

  Turns(Waves waves, Uplink uplink) {
    this.waves = waves;
    this.uplink = uplink;
  }

  /** Waits for this node's turn, and passes on how many of its round had theirs before it. */
  void take(IntConsumer then) {
    waves.start(wave -> uplink.send(wave, new TurnRequest()), then);
  }

  void giveBack(Runnable then) {
    waves.start(wave -> uplink.send(wave, new Done()), told -> then.run());
  }

  void newRound() {
    earlierInRound = 0;
  }

  /** Ignores messages that are not about turns. */
  void handle(Wave wave, Message message) {
    if (message instanceof TurnRequest) {
      wave.hold();
      waiting.add(wave);
    } else if (message instanceof Done) {
      taken = false;
    }
    if (!taken && !waiting.isEmpty()) {
      taken = true;
      Wave next = waiting.remove();
      next.report(earlierInRound++);
      next.release();
    }
  }
}
