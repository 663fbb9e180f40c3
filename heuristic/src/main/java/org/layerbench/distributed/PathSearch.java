package org.layerbench.distributed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.layerbench.distributed.Waves.Wave;

/**
 * One node's part in Edmonds-Karp by messages, both plain and layered (the paper's Figs. 8 and 9).
 *
 * <p>Each path takes two waves. <em>Probes</em> spread upstream from the receiver, and each node
 * keeps the port of the cheapest as its step towards the receiver. A cheaper probe that comes later
 * overwrites it and spreads anew. No step has a negative cost, so this ends and the steps form a
 * tree. Then a <em>trace</em> follows the steps from the source and enters the path.
 */
final class PathSearch {
  private static final int REACHED = 0;

  /** The labels of a search that has none. */
  private static final int PLAIN = 0;

  /** The search for the {@code path}-th path of the owner's {@code attempt}-th set of paths. */
  private record Query(int attempt, int path, int minLayer, int maxLayer) {}

  private record Probe(Query query, int label, long cost) implements Message {}

  private record StartTrace() implements Message {}

  /** The link joins the paths; or, if this travels upstream, leaves them. */
  private record Trace(int label) implements Message {}

  private record Step(int port, int label, Priority priority) {
    Step orIfBetter(Step other) {
      return other.priority.cost() < priority.cost() ? other : this;
    }
  }

  /** What the node keeps for one owner. */
  private static final class Visit {
    private Probe probe;
    private int step;
    private @Nullable OwnPaths paths;

    Visit(Probe probe) {
      this.probe = probe;
    }

    OwnPaths paths() {
      if (paths == null) {
        paths = new OwnPaths();
      }
      return paths;
    }
  }

  private final Ports ports;
  private final Waves waves;
  private final Uplink uplink;
  private final Delays delays;
  private final IntUnaryOperator sharedLabel;
  private final Map<Integer, Visit> visits = new HashMap<>();
  private int attempts;

  /** {@code sharedLabel} gives the label that other receivers have committed on a port. */
  PathSearch(Ports ports, Waves waves, Uplink uplink, Delays delays, IntUnaryOperator sharedLabel) {
    this.ports = ports;
    this.waves = waves;
    this.uplink = uplink;
    this.delays = delays;
    this.sharedLabel = sharedLabel;
  }

  /** Finds how many layers fit in this node's max-flow. */
  void maxFlow(IntConsumer then) {
    int maxPaths = Math.min(ports.entering(), ports.layers().units(ports.layers().count()));
    attempts++;
    findPaths(0, maxPaths, PLAIN, found -> then.accept(ports.layers().within(found)));
  }

  /** Looks for paths that can bring this node the given layers, one for each unit. */
  void layeredPaths(int layers, Runnable ifFound, Runnable ifNot) {
    int units = ports.layers().units(layers);
    attempts++;
    findPaths(0, units, layers, found -> (found == units ? ifFound : ifNot).run());
  }

  /** This node's part of the paths of the owner's latest attempt, which must have reached it. */
  OwnPaths paths(int owner) {
    return visit(owner).paths();
  }

  private void findPaths(int found, int wanted, int maxLayer, IntConsumer then) {
    if (found == wanted) {
      then.accept(found);
      return;
    }
    var query = new Query(attempts, found, ports.layers().holding(wanted - found), maxLayer);
    waves.start(
        wave -> probed(wave, Ports.NONE, new Probe(query, maxLayer, 0)),
        outcome -> {
          if (outcome == REACHED) {
            waves.start(
                wave -> uplink.send(wave, new StartTrace()),
                traced -> findPaths(found + 1, wanted, maxLayer, then));
          } else {
            then.accept(found);
          }
        });
  }

  /** Ignores messages that are not part of a search. */
  void handle(Wave wave, int port, Message message) {
    if (message instanceof Probe probe) {
      probed(wave, port, probe);
    } else if (message instanceof StartTrace) {
      passTrace(wave, Ports.NONE);
    } else if (message instanceof Trace trace) {
      OwnPaths paths = paths(wave.owner());
      if (port < ports.entering()) {
        paths.add(port, trace.label());
        passTrace(wave, port);
      } else {
        passTrace(wave, paths.remove(port));
      }
    }
  }

  private void probed(Wave wave, int port, Probe probe) {
    Query query = probe.query();
    Visit visit = visits.get(wave.owner());
    if (visit == null) {
      ports.countRecord();
      visit = new Visit(probe);
      visits.put(wave.owner(), visit);
    } else if (visit.probe.query().attempt() != query.attempt()) {
      visit.paths = null;
    } else if (visit.probe.query().path() == query.path() && visit.probe.cost() <= probe.cost()) {
      return;
    }
    visit.probe = probe;
    visit.step = port;
    if (ports.isSource()) {
      wave.report(REACHED);
    } else {
      spread(wave, visit);
    }
  }

  /** Sends each neighbour, but the one that the probe came from, the best step that leads to it. */
  private void spread(Wave wave, Visit visit) {
    Set<Integer> own = visit.paths == null ? Set.of() : visit.paths.ports();
    Map<Integer, Step> best = new LinkedHashMap<>();
    for (int port = 0; port < ports.entering(); port++) {
      Step step = own.contains(port) ? null : forward(port, visit.probe);
      if (step != null) {
        best.merge(ports.neighbour(port), step, Step::orIfBetter);
      }
    }
    for (int port : own) {
      if (port >= ports.entering()) {
        best.putIfAbsent(ports.neighbour(port), reverse(port, visit.probe));
      }
    }
    if (visit.step != Ports.NONE) {
      best.remove(ports.neighbour(visit.step));
    }
    best.values().forEach(step -> take(step, wave, visit));
  }

  private @Nullable Step forward(int port, Probe probe) {
    Query query = probe.query();
    if (query.maxLayer() == PLAIN) {
      return new Step(port, PLAIN, Priority.REUSE);
    }
    int shared = sharedLabel.applyAsInt(port);
    if (shared == InOutTable.UNUSED) {
      return new Step(port, probe.label(), Priority.NEW_LINK);
    }
    if (shared >= query.minLayer() && shared <= probe.label()) {
      return new Step(port, shared, Priority.REUSE);
    }
    boolean mayLower = shared >= query.minLayer() && probe.label() == query.maxLayer();
    return mayLower ? new Step(port, query.maxLayer(), Priority.LOWER_LABEL) : null;
  }

  private Step reverse(int port, Probe probe) {
    int shared = sharedLabel.applyAsInt(port);
    int maxLayer = probe.query().maxLayer();
    int label = shared == InOutTable.UNUSED ? maxLayer : Math.min(shared, maxLayer);
    return new Step(port, label, Priority.REUSE);
  }

  /** A probe that was held back is dropped if a cheaper one has reached this node meanwhile. */
  private void take(Step step, Wave wave, Visit visit) {
    long cost = visit.probe.cost();
    var next = new Probe(visit.probe.query(), step.label(), cost + step.priority().cost());
    if (step.priority() == Priority.REUSE) {
      wave.send(step.port(), next);
      return;
    }
    wave.after(
        step.priority().pause(delays),
        () -> {
          if (visit.probe.cost() == cost) {
            wave.send(step.port(), next);
          }
        });
  }

  /**
   * Routes the stream that arrives on a port. A step backwards splices two paths: the stream takes
   * over the rest of the link's path, and the link's tail routes what fed it.
   */
  private void passTrace(Wave wave, int arriving) {
    Visit visit = visit(wave.owner());
    if (visit.step == Ports.NONE) {
      return;
    }
    OwnPaths paths = visit.paths();
    int leaving = visit.step;
    if (visit.step < ports.entering()) {
      leaving = paths.remove(visit.step);
    } else {
      paths.add(leaving, visit.probe.label());
    }
    if (arriving != Ports.NONE && arriving != visit.step) {
      paths.join(arriving, leaving);
    }
    wave.send(visit.step, new Trace(visit.probe.label()));
  }

  private Visit visit(int owner) {
    return Objects.requireNonNull(visits.get(owner));
  }
}
