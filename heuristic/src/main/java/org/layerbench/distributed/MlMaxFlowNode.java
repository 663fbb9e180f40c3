package org.layerbench.distributed;

import org.layerbench.distributed.Waves.Wave;
import org.layerbench.symbol.CodeBuilder;

/**
 * A node of the ML-MaxFlow protocol: the order of its phases.
 *
 * <p>The source's opening call makes the receivers find their max-flows. The source then announces
 * a round for each max-flow, in ascending order. Each of these waves ends when its receivers are
 * done, and brings back the next max-flow.
 */
final class MlMaxFlowNode implements Node {
  private record Round(int layers, int floor) implements Message {}

  private final Ports ports;
  private final Waves waves;
  private final Uplink uplink;
  private final InOutTable table;
  private final PathSearch search;
  private final Validation validation;
  private final Turns turns;
  private int bound;
  private Round round = new Round(0, 0);
  private boolean hasTurn;

  MlMaxFlowNode(Ports ports, Delays delays) {
    this.ports = ports;
    waves = new Waves(ports);
    uplink = new Uplink(ports);
    table = new InOutTable(ports);
    search = new PathSearch(ports, waves, uplink, delays, table::committedLabel);
    validation = new Validation(ports, waves, uplink, search, table);
    turns = new Turns(waves, uplink);
  }

  @Override
  public void start() {
    waves.start(uplink::call, floor -> announce(floor, floor));
  }

  private void announce(int layers, int floor) {
    if (layers != Waves.NO_REPORT) {
      turns.newRound();
      waves.start(wave -> enter(wave, new Round(layers, floor)), next -> announce(next, floor));
    }
  }

  @Override
  public void receive(int port, Message message) {
    waves.receive(
        port,
        message,
        (wave, from, content) -> uplink.handle(wave, from, content, this::called, this::handle));
  }

  private void handle(Wave wave, int port, Message message) {
    if (message instanceof Round next && next.layers() > round.layers()) {
      enter(wave, next);
    }
    search.handle(wave, port, message);
    validation.handle(wave, port, message);
    turns.handle(wave, message);
  }

  private void called(Wave call) {
    if (ports.isReceiver()) {
      call.hold();
      search.maxFlow(
          layers -> {
            bound = layers;
            call.report(layers > 0 ? layers : Waves.NO_REPORT);
            call.release();
          });
    }
  }

  private void enter(Wave announcement, Round next) {
    round = next;
    ports.forEachChild(child -> announcement.send(child, next));
    if (bound > next.layers()) {
      announcement.report(bound);
    } else if (bound == next.layers()) {
      announcement.hold();
      attempt(bound, () -> turns.giveBack(announcement::release));
    }
  }

  /**
   * Searches alongside the others of the round, and waits for the turn only to try the paths. If
   * they fail and others went first, the search may have been out of date and is repeated. The
   * receiver keeps its turn until it is served, so that happens at most once.
   */
  private void attempt(int layers, Runnable served) {
    if (layers < round.floor()) {
      throw new IllegalStateException("no label is below the floor, so its paths must exist");
    }
    Runnable fewer = () -> attempt(layers - 1, served);
    Runnable again = () -> attempt(layers, served);
    Runnable tryPaths =
        () -> {
          if (hasTurn) {
            validation.run(layers, served, fewer);
          } else {
            turns.take(
                earlier -> {
                  hasTurn = true;
                  validation.run(layers, served, earlier > 0 ? again : fewer);
                });
          }
        };
    search.layeredPaths(layers, tryPaths, fewer);
  }

  @Override
  public void writeTable(CodeBuilder code) {
    table.write(code);
  }
}
