package org.layerbench.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.layerbench.seed.Seeds;

/**
 * Orders the nodes so that the receivers' max-flows over the forward arcs have a large total, and
 * at an equal total are fair. No receiver is cut off.
 *
 * <p>It starts from the best of several quick orders, hop distance among them. Then it repeats a
 * move: route more flow to a receiver that is short, order the nodes around that flow and as much
 * of the others' as fits, and measure. A move that loses is taken now and then, as in simulated
 * annealing. The search ends when no receiver is short, when nothing has improved for long, or when
 * its {@link Effort} is spent, so the result always repeats.
 */
final class Orientation {
  private static final long STEPS = 100_000_000;
  private static final int PATIENCE = 2000;
  private static final long SEED = 1;

  /** In units of the median capacity. */
  private static final double TEMPERATURE = 0.3;

  private static final Comparator<Trial> QUALITY =
      Comparator.comparingLong(Trial::total).thenComparing(Trial::ascending, Arrays::compare);

  private final Arcs arcs;
  private final int source;
  private final int[] receivers;
  private final Effort effort = new Effort(STEPS);
  private final Random random = Seeds.random(SEED);
  private final Residual residual;
  private final TwoSidedDinic dinic;
  private final Flow[] unoriented;
  private final long ceiling;
  private Trial best;

  /** An order, with each receiver's max-flow in it. */
  private static final class Trial {
    final int[] order;
    final Flow[] flows;

    Trial(int[] order, Flow[] flows) {
      this.order = order;
      this.flows = flows;
    }

    long total() {
      return Arrays.stream(flows).mapToLong(flow -> flow.value).sum();
    }

    long[] ascending() {
      return Arrays.stream(flows).mapToLong(flow -> flow.value).sorted().toArray();
    }
  }

  Orientation(Arcs arcs, int source, int[] receivers) {
    this.arcs = arcs;
    this.source = source;
    this.receivers = receivers;
    residual = new Residual(arcs, source, effort);
    dinic = new TwoSidedDinic(arcs, source, residual, effort);
    unoriented = new Flow[receivers.length];
    for (int i = 0; i < receivers.length; i++) {
      residual.start(Flow.NONE, null);
      dinic.saturate(receivers[i], Long.MAX_VALUE);
      unoriented[i] = residual.finish();
    }
    ceiling = Arrays.stream(unoriented).mapToLong(flow -> flow.value).sum();
    best = measure(Orders.breadthFirst(arcs, source));
  }

  /** Each receiver's max-flow where it may use every arc. No orientation gives it more. */
  List<Long> unorientedFlows() {
    return Arrays.stream(unoriented).map(flow -> flow.value).toList();
  }

  /** Each node's position. */
  int[] search() {
    Orders.asWritten(arcs).map(this::measure).ifPresent(this::preferIfAsGood);
    int[] inFile = IntStream.range(0, arcs.nodeCount()).toArray();
    offer(measure(Orders.byHops(arcs, source, inFile)));
    int[] isReceiver = new int[arcs.nodeCount()];
    Arrays.stream(receivers).forEach(node -> isReceiver[node] = 1);
    tryOrder(() -> Orders.byHops(arcs, source, Orders.sortedBy(inFile, node -> isReceiver[node])));
    tryOrder(() -> FlowOrder.of(arcs, source, users(unoriented, -1), random, effort));
    tryOrder(() -> Orders.byAttachment(arcs, source));
    if (canImprove()) {
      anneal();
    }
    if (arcs.oneWayCount() == 0) {
      return best.order;
    }
    // This turns no forward arc round, and saves every one-way arc that is on no cycle.
    int[] component = Components.of(arcs);
    return Orders.sortedBy(best.order, node -> component[node]);
  }

  private boolean canImprove() {
    return best.total() < ceiling && !effort.isSpent();
  }

  private void tryOrder(Supplier<int[]> order) {
    if (canImprove()) {
      offer(measure(order.get()));
    }
  }

  private void preferIfAsGood(Trial trial) {
    boolean cutsOff =
        IntStream.range(0, receivers.length)
            .anyMatch(i -> trial.flows[i].value == 0 && unoriented[i].value > 0);
    if (!cutsOff && QUALITY.compare(trial, best) >= 0) {
      best = trial;
    }
  }

  private boolean offer(Trial trial) {
    boolean better = QUALITY.compare(trial, best) > 0;
    best = better ? trial : best;
    return better;
  }

  private void anneal() {
    var rerouter = new Rerouter(arcs, source, residual, random, effort);
    int[] capacities =
        IntStream.range(0, arcs.arcCount())
            .map(arcs::capacity)
            .filter(c -> c > 0)
            .sorted()
            .toArray();
    double temperature = TEMPERATURE * capacities[capacities.length / 2];
    Trial current = best;
    for (int idle = 0; idle < PATIENCE && canImprove(); idle++) {
      Trial moved = move(current, rerouter);
      idle = offer(moved) ? 0 : idle;
      if (random.nextDouble() < StrictMath.exp((moved.total() - current.total()) / temperature)) {
        current = moved;
      }
    }
  }

  private Trial move(Trial from, Rerouter rerouter) {
    int[] lacking =
        IntStream.range(0, receivers.length)
            .filter(i -> from.flows[i].value < unoriented[i].value)
            .toArray();
    int chosen = lacking[random.nextInt(lacking.length)];
    int[] weight = users(from.flows, chosen);
    Flow[] flows = from.flows.clone();
    Flow start = random.nextBoolean() ? flows[chosen] : Flow.NONE;
    flows[chosen] =
        rerouter.grow(start, receivers[chosen], flows[chosen].value + 1, from.order, weight);
    for (int arc : flows[chosen].arcs) {
      weight[arc] += receivers.length;
    }
    int[] order = FlowOrder.of(arcs, source, weight, random, effort);
    return effort.isSpent() ? from : measure(order, flows);
  }

  /** How many of the flows, other than one, use each arc. */
  private int[] users(Flow[] flows, int except) {
    int[] users = new int[arcs.arcCount()];
    for (int i = 0; i < flows.length; i++) {
      for (int arc : (i == except ? Flow.NONE : flows[i]).arcs) {
        users[arc]++;
      }
      effort.spend(1 + flows[i].arcs.length);
    }
    return users;
  }

  private Trial measure(int[] order) {
    Flow[] flows = new Flow[receivers.length];
    Arrays.fill(flows, Flow.NONE);
    return measure(order, flows);
  }

  /** Replaces each flow by a max-flow in the order, going on from it where it still fits. */
  private Trial measure(int[] order, Flow[] flows) {
    for (int i = 0; i < flows.length; i++) {
      Flow start = flows[i].follows(arcs, order) ? flows[i] : Flow.NONE;
      if (start.value < unoriented[i].value) {
        residual.start(start, order);
        dinic.saturate(receivers[i], unoriented[i].value);
        flows[i] = residual.finish();
      }
    }
    return new Trial(order, flows);
  }
}
