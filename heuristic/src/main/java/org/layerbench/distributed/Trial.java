package org.layerbench.distributed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.layerbench.distributed.Waves.Wave;
import org.layerbench.symbol.Symbols;

/**
 * One node's part in validating a receiver's paths. Only one trial runs at a time, in three waves:
 *
 * <ol>
 *   <li>A <em>claim</em> runs up the paths, enters them in the in-out tables and pushes the limits
 *       upstream.
 *   <li>The source sends <em>pilots</em>, coefficient vectors, through the tables. The candidate
 *       objects unless it decodes its layers, and an earlier receiver unless it keeps that many or
 *       all it had.
 *   <li>The <em>verdict</em> makes every node keep or drop the changes.
 * </ol>
 *
 * <p>Limits never fall along a table entry and none is below the floor, the smallest max-flow. A
 * receiver with link-disjoint paths then decodes at least the floor (docs/distributed.md), so a
 * candidate for the floor meets no objection.
 */
final class Trial {
  private static final int OBJECTION = 0;

  private record Claim(int limit) implements Message {}

  private record Lower(int limit) implements Message {}

  private record SendPilots(int layers) implements Message {}

  @SuppressWarnings("ArrayRecordComponent") // A symbol is never changed once made.
  private record Pilot(int layers, long[] symbol) implements Message {}

  private record Verdict(boolean keep) implements Message {}

  private final Ports ports;
  private final Waves waves;
  private final Uplink uplink;
  private final PathSearch search;
  private final InOutTable table;
  private final long[][] heard;
  private int pilotsDue;
  private boolean awaitsVerdict;

  /** What this node decodes as a receiver that has been served; else 0. */
  private int rate;

  private int rateOnTrial;

  Trial(Ports ports, Waves waves, Uplink uplink, PathSearch search, InOutTable table) {
    this.ports = ports;
    this.waves = waves;
    this.uplink = uplink;
    this.search = search;
    this.table = table;
    heard = new long[ports.entering()][];
  }

  /** Tries the paths that this node has just found for the given layers. */
  void run(int layers, Runnable ifKept, Runnable ifDropped) {
    OwnPaths paths = search.paths(ports.self());
    IntConsumer decide =
        outcome -> {
          boolean keep = outcome != OBJECTION;
          waves.start(
              wave -> uplink.send(wave, new Verdict(keep)),
              told -> (keep ? ifKept : ifDropped).run());
        };
    waves.start(
        wave -> paths.ports().forEach(port -> claim(wave, port, paths.limit(port))),
        claimed -> waves.start(wave -> uplink.send(wave, new SendPilots(layers)), decide));
  }

  /** Ignores messages that are not part of a trial. */
  void handle(Wave wave, int port, Message message) {
    if (message instanceof Claim claim) {
      claimed(wave, port, claim.limit());
    } else if (message instanceof Lower lower) {
      table.lower(port, lower.limit());
      pushUpstream(wave, port);
    } else if (message instanceof SendPilots request) {
      sendPilots(wave, request.layers());
    } else if (message instanceof Pilot pilot) {
      hear(wave, port, pilot);
    } else if (message instanceof Verdict verdict && awaitsVerdict) {
      obey(wave, verdict);
    }
  }

  private void claim(Wave wave, int entering, int limit) {
    table.lower(entering, limit);
    wave.send(entering, new Claim(table.limit(entering)));
  }

  private void claimed(Wave wave, int leaving, int limit) {
    table.lower(leaving, limit);
    if (!ports.isSource()) {
      OwnPaths paths = search.paths(wave.owner());
      int entering = paths.partner(leaving);
      table.connect(entering, leaving);
      claim(wave, entering, Math.min(paths.limit(entering), table.limit(leaving)));
      pushUpstream(wave, leaving);
    }
  }

  private void pushUpstream(Wave wave, int leaving) {
    int limit = table.limit(leaving);
    for (int entering : table.inputs(leaving)) {
      if (table.lower(entering, limit)) {
        wave.send(entering, new Lower(limit));
      }
    }
  }

  private void hear(Wave wave, int port, Pilot pilot) {
    if (pilotsDue == 0) {
      Arrays.fill(heard, Symbols.NOTHING);
      for (int entering = 0; entering < heard.length; entering++) {
        pilotsDue += table.limit(entering) == InOutTable.UNUSED ? 0 : 1;
      }
    }
    heard[port] = pilot.symbol();
    if (--pilotsDue == 0) {
      sendPilots(wave, pilot.layers());
      if (rate > 0 || wave.owner() == ports.self()) {
        judge(wave, pilot.layers());
      }
    }
  }

  private void sendPilots(Wave wave, int layers) {
    awaitsVerdict = true;
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (table.limit(port) != InOutTable.UNUSED) {
        int link = ports.link(port);
        long[] symbol =
            ports.isSource()
                ? Symbols.fresh(link, ports.layers().units(table.limit(port)))
                : Symbols.mix(link, Symbols.NOTHING, table.inputs(port), heard);
        wave.send(port, new Pilot(layers, symbol));
      }
    }
  }

  private void judge(Wave wave, int layers) {
    rateOnTrial = ports.layers().within(Symbols.decodedUnits(heard, 0, heard.length));
    boolean candidate = wave.owner() == ports.self();
    if (rateOnTrial < (candidate ? layers : Math.min(rate, layers))) {
      wave.report(OBJECTION);
    }
  }

  private void obey(Wave wave, Verdict verdict) {
    awaitsVerdict = false;
    var told = new BitSet();
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (table.limit(port) != InOutTable.UNUSED && !told.get(ports.neighbour(port))) {
        told.set(ports.neighbour(port));
        wave.send(port, verdict);
      }
    }
    table.endTrial(verdict.keep());
    if (verdict.keep()) {
      rate = rateOnTrial;
    }
    rateOnTrial = rate;
  }
}
