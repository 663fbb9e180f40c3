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
 *   <li>A <em>claim</em> runs up the paths, enters them in the in-out tables and pushes the labels
 *       upstream.
 *   <li>The source sends <em>test vectors</em> of coefficients through the tables. The candidate
 *       rejects the change unless it decodes its layers. A receiver that is already served rejects
 *       it if its rate would fall below both its current rate and the candidate's.
 *   <li>The <em>decision</em> makes every node keep or drop the changes.
 * </ol>
 *
 * <p>Labels never fall along a table entry and none is below the floor, the smallest max-flow. A
 * receiver with link-disjoint paths then decodes at least the floor (docs/distributed.md), so a
 * candidate for the floor is never rejected.
 */
final class Validation {
  private static final int REJECTED = 0;

  private record Claim(int label) implements Message {}

  private record Lower(int label) implements Message {}

  private record SendTestVectors(int layers) implements Message {}

  @SuppressWarnings("ArrayRecordComponent") // A symbol is never changed once made.
  private record TestVector(int layers, long[] symbol) implements Message {}

  private record Decision(boolean keep) implements Message {}

  private final Ports ports;
  private final Waves waves;
  private final Uplink uplink;
  private final PathSearch search;
  private final InOutTable table;
  private final long[][] heard;
  private int vectorsDue;
  private boolean awaitsDecision;

  /** What this node decodes as a receiver that has been served; else 0. */
  private int rate;

  private int rateOnTrial;

  Validation(Ports ports, Waves waves, Uplink uplink, PathSearch search, InOutTable table) {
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
          boolean keep = outcome != REJECTED;
          waves.start(
              wave -> uplink.send(wave, new Decision(keep)),
              told -> (keep ? ifKept : ifDropped).run());
        };
    waves.start(
        wave -> paths.ports().forEach(port -> claim(wave, port, paths.label(port))),
        claimed -> waves.start(wave -> uplink.send(wave, new SendTestVectors(layers)), decide));
  }

  /** Ignores messages that are not part of a trial. */
  void handle(Wave wave, int port, Message message) {
    if (message instanceof Claim claim) {
      claimed(wave, port, claim.label());
    } else if (message instanceof Lower lower) {
      table.lower(port, lower.label());
      pushUpstream(wave, port);
    } else if (message instanceof SendTestVectors request) {
      sendTestVectors(wave, request.layers());
    } else if (message instanceof TestVector vector) {
      hear(wave, port, vector);
    } else if (message instanceof Decision decision && awaitsDecision) {
      apply(wave, decision);
    }
  }

  private void claim(Wave wave, int entering, int label) {
    table.lower(entering, label);
    wave.send(entering, new Claim(table.label(entering)));
  }

  private void claimed(Wave wave, int leaving, int label) {
    table.lower(leaving, label);
    if (!ports.isSource()) {
      OwnPaths paths = search.paths(wave.owner());
      int entering = paths.partner(leaving);
      table.connect(entering, leaving);
      claim(wave, entering, Math.min(paths.label(entering), table.label(leaving)));
      pushUpstream(wave, leaving);
    }
  }

  private void pushUpstream(Wave wave, int leaving) {
    int label = table.label(leaving);
    for (int entering : table.inputs(leaving)) {
      if (table.lower(entering, label)) {
        wave.send(entering, new Lower(label));
      }
    }
  }

  private void hear(Wave wave, int port, TestVector vector) {
    if (vectorsDue == 0) {
      Arrays.fill(heard, Symbols.NOTHING);
      for (int entering = 0; entering < heard.length; entering++) {
        vectorsDue += table.label(entering) == InOutTable.UNUSED ? 0 : 1;
      }
    }
    heard[port] = vector.symbol();
    if (--vectorsDue == 0) {
      sendTestVectors(wave, vector.layers());
      if (rate > 0 || wave.owner() == ports.self()) {
        checkRate(wave, vector.layers());
      }
    }
  }

  private void sendTestVectors(Wave wave, int layers) {
    awaitsDecision = true;
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (table.label(port) != InOutTable.UNUSED) {
        int link = ports.link(port);
        long[] symbol =
            ports.isSource()
                ? Symbols.fresh(link, ports.layers().units(table.label(port)))
                : Symbols.mix(link, Symbols.NOTHING, table.inputs(port), heard);
        wave.send(port, new TestVector(layers, symbol));
      }
    }
  }

  private void checkRate(Wave wave, int layers) {
    rateOnTrial = ports.layers().within(Symbols.decodedUnits(heard, 0, heard.length));
    boolean candidate = wave.owner() == ports.self();
    if (rateOnTrial < (candidate ? layers : Math.min(rate, layers))) {
      wave.report(REJECTED);
    }
  }

  private void apply(Wave wave, Decision decision) {
    awaitsDecision = false;
    var told = new BitSet();
    for (int port = ports.entering(); port < ports.count(); port++) {
      if (table.label(port) != InOutTable.UNUSED && !told.get(ports.neighbour(port))) {
        told.set(ports.neighbour(port));
        wave.send(port, decision);
      }
    }
    table.endTrial(decision.keep());
    if (decision.keep()) {
      rate = rateOnTrial;
    }
    rateOnTrial = rate;
  }
}
