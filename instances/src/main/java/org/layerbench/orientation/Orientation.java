package org.layerbench.orientation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.seed.Seeds;

/**
 * Orders the nodes so that the receivers' max-flows over the forward arcs have a large total, and
 * at an equal total are fair. No receiver is cut off.
 *
 * <p>The method is simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over node orders. It
 * starts from the best of several quick orders, hop distance among them. One move routes more flow
 * to a receiver that is below its unoriented max-flow, orders the nodes so that this flow and as
 * much of the others' as possible runs forward, and evaluates the order. That costs at most one
 * max-flow for each receiver. The temperature is constant.
 *
 * <p>The search ends when every receiver has its unoriented max-flow, after {@value
 * #MAX_IDLE_MOVES} moves without improvement, or past {@value #MAX_STEPS} steps. It reads no clock,
 * so the result is deterministic. Not thread-safe.
 */
public final class Orientation {
  private static final long MAX_STEPS = 100_000_000;
  private static final int MAX_IDLE_MOVES = 2000;
  private static final long SEED = 1;

  /** In units of the median capacity. */
  private static final double TEMPERATURE = 0.3;

  private static final Comparator<EvaluatedOrder> QUALITY =
      Comparator.comparingLong(EvaluatedOrder::total)
          .thenComparing(EvaluatedOrder::ascending, Arrays::compare);

  private final Arcs arcs;
  private final int source;
  private final int[] receivers;
  private final long maxUsefulFlow;
  private final Budget budget = Budget.of(MAX_STEPS + 1);
  private final Random random = Seeds.random(SEED);
  private final ResidualNetwork residual;
  private final TwoSidedDinic dinic;

  /** Each receiver's max-flow where it may use every arc. No orientation gives it more. */
  private final ReceiverFlow[] unoriented;

  private final long upperBound;
  private EvaluatedOrder best;

  /** An order, with each receiver's max-flow in it. */
  private final class EvaluatedOrder {
    final int[] order;
    final ReceiverFlow[] flows;

    EvaluatedOrder(int[] order, ReceiverFlow[] flows) {
      this.order = order;
      this.flows = flows;
    }

    long total() {
      return Arrays.stream(flows).mapToLong(Orientation.this::worth).sum();
    }

    long[] ascending() {
      return Arrays.stream(flows).mapToLong(Orientation.this::worth).sorted().toArray();
    }
  }

  /** Computes each receiver's max-flow before orientation. Nodes are given by number. */
  public Orientation(Arcs arcs, int source, int[] receivers) {
    this(arcs, source, receivers, Long.MAX_VALUE);
  }

  /** A search in which a receiver's flow counts only up to {@code maxUsefulFlow}. */
  Orientation(Arcs arcs, int source, int[] receivers, long maxUsefulFlow) {
    this.maxUsefulFlow = maxUsefulFlow;
    this.arcs = arcs;
    this.source = source;
    this.receivers = receivers;
    residual = new ResidualNetwork(arcs, source, budget);
    dinic = new TwoSidedDinic(arcs, source, residual, budget);
    unoriented = new ReceiverFlow[receivers.length];
    int i = 0;
    for (; i < receivers.length && !budget.isSpent(); i++) {
      residual.start(ReceiverFlow.NONE, null);
      dinic.saturate(receivers[i], Long.MAX_VALUE);
      unoriented[i] = residual.finish();
    }
    fillInValues(unoriented, i, arc -> true);
    upperBound = Arrays.stream(unoriented).mapToLong(this::worth).sum();
    best = evaluate(NodeOrders.breadthFirst(arcs, source));
  }

  /** Runs the search, and returns each node's position in the best order found. */
  public int[] search() {
    NodeOrders.asWritten(arcs).map(this::evaluate).ifPresent(this::preferIfAsGood);
    int[] inFile = IntStream.range(0, arcs.nodeCount()).toArray();
    offer(evaluate(NodeOrders.byHops(arcs, source, inFile)));
    int[] isReceiver = new int[arcs.nodeCount()];
    Arrays.stream(receivers).forEach(node -> isReceiver[node] = 1);
    tryOrder(
        () ->
            NodeOrders.byHops(arcs, source, NodeOrders.sortedBy(inFile, node -> isReceiver[node])));
    tryOrder(() -> FlowOrder.of(arcs, source, users(unoriented, -1), random, budget));
    tryOrder(() -> NodeOrders.byMaxAdjacency(arcs, source));
    if (canImprove()) {
      anneal();
    }
    if (arcs.oneWayCount() == 0) {
      return best.order;
    }
    // This turns no forward arc round, and saves every one-way arc that is on no cycle.
    int[] component = arcs.strongComponents();
    return NodeOrders.sortedBy(best.order, node -> component[node]);
  }

  private long worth(ReceiverFlow flow) {
    return Math.min(flow.value, maxUsefulFlow);
  }

  private boolean canImprove() {
    return best.total() < upperBound && !budget.isSpent();
  }

  private void tryOrder(Supplier<int[]> order) {
    if (canImprove()) {
      offer(evaluate(order.get()));
    }
  }

  private void preferIfAsGood(EvaluatedOrder candidate) {
    boolean cutsOff =
        IntStream.range(0, receivers.length)
            .anyMatch(i -> candidate.flows[i].value == 0 && unoriented[i].value > 0);
    if (!cutsOff && QUALITY.compare(candidate, best) >= 0) {
      best = candidate;
    }
  }

  private boolean offer(EvaluatedOrder candidate) {
    boolean better = QUALITY.compare(candidate, best) > 0;
    best = better ? candidate : best;
    return better;
  }

  private void anneal() {
    var rerouter = new Rerouter(arcs, source, residual, random, budget);
    int[] capacities =
        IntStream.range(0, arcs.arcCount())
            .map(arcs::capacity)
            .filter(c -> c > 0)
            .sorted()
            .toArray();
    double temperature = TEMPERATURE * capacities[capacities.length / 2];
    EvaluatedOrder current = best;
    for (int idle = 0; idle < MAX_IDLE_MOVES && canImprove(); idle++) {
      EvaluatedOrder moved = move(current, rerouter);
      idle = offer(moved) ? 0 : idle;
      if (random.nextDouble() < StrictMath.exp((moved.total() - current.total()) / temperature)) {
        current = moved;
      }
    }
  }

  private EvaluatedOrder move(EvaluatedOrder from, Rerouter rerouter) {
    int[] belowMaxFlow =
        IntStream.range(0, receivers.length)
            .filter(i -> from.flows[i].value < worth(unoriented[i]))
            .toArray();
    int chosen = belowMaxFlow[random.nextInt(belowMaxFlow.length)];
    int[] weight = users(from.flows, chosen);
    ReceiverFlow[] flows = from.flows.clone();
    ReceiverFlow start = random.nextBoolean() ? flows[chosen] : ReceiverFlow.NONE;
    flows[chosen] =
        rerouter.grow(start, receivers[chosen], flows[chosen].value + 1, from.order, weight);
    for (int arc : flows[chosen].arcs) {
      weight[arc] += receivers.length;
    }
    int[] order = FlowOrder.of(arcs, source, weight, random, budget);
    return budget.isSpent() ? from : evaluate(order, flows);
  }

  /** How many of the flows, other than one, use each arc. */
  private int[] users(ReceiverFlow[] flows, int except) {
    int[] users = new int[arcs.arcCount()];
    for (int i = 0; i < flows.length; i++) {
      for (int arc : (i == except ? ReceiverFlow.NONE : flows[i]).arcs) {
        users[arc]++;
      }
      budget.spend(1 + flows[i].arcs.length);
    }
    return users;
  }

  private EvaluatedOrder evaluate(int[] order) {
    ReceiverFlow[] flows = new ReceiverFlow[receivers.length];
    Arrays.fill(flows, ReceiverFlow.NONE);
    return evaluate(order, flows);
  }

  /** Replaces each flow by a max-flow in the order, going on from it where it still fits. */
  private EvaluatedOrder evaluate(int[] order, ReceiverFlow[] flows) {
    int i = 0;
    for (; i < flows.length && !budget.isSpent(); i++) {
      ReceiverFlow start = flows[i].follows(arcs, order) ? flows[i] : ReceiverFlow.NONE;
      if (start.value < unoriented[i].value) {
        residual.start(start, order);
        dinic.saturate(receivers[i], unoriented[i].value);
        flows[i] = residual.finish();
      }
    }
    fillInValues(flows, i, arc -> arcs.isForward(arc, order));
    return new EvaluatedOrder(order, flows);
  }

  /**
   * Gives the receivers from {@code first} on their max-flows without the arcs that carry them.
   * Once the steps are spent no move follows, and values alone are far quicker to find.
   */
  private void fillInValues(ReceiverFlow[] flows, int first, IntPredicate usable) {
    if (first < flows.length) {
      long[] values =
          arcs.maxFlows(source, Arrays.copyOfRange(receivers, first, flows.length), usable);
      for (int i = 0; i < values.length; i++) {
        flows[first + i] = ReceiverFlow.ofValue(values[i]);
      }
    }
  }
}
