package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.layerbench.algorithm.Budget;
import org.layerbench.route.LongHeap;

/**
 * Routes one demand at a time at the least price, by successive shortest paths with potentials.
 * Searches go upstream from the demand's node, and nothing is cleared but what they touched.
 *
 * <p>The units of the highest copy go first, since a lower one can take over any part of their
 * paths. The flow is the cheapest unless the columns of an arc compete for its {@linkplain
 * Prices#spare spare} links. Not thread-safe.
 */
final class CheapestFlow {
  /** What a column's links cost this demand. No price passes {@link CheapestFlow#maxPrice}. */
  interface Prices {
    /** The links of the column that are there already. */
    int shared(int column);

    long sharedPrice(int column);

    /** The most links of the column that the flow may use. */
    int limit(int column);

    /** How many further links all columns of the arc may take together. */
    int spare(int arc);

    /** The price of a further link, which is at least that of a shared one. */
    long price(int column, int arc, int copy);
  }

  private static final long FAR = Long.MAX_VALUE;
  private static final int RISE = Integer.MAX_VALUE;
  private static final int FALL = Integer.MIN_VALUE;

  private final CostModel model;
  private final PricedArcs arcs;
  private final Budget budget;
  private final int stateBits;
  private final LongHeap heap = new LongHeap();

  private final int[] flow;
  private final int[] further;
  private final IntArrayList carrying = new IntArrayList();
  private final boolean[] listed;

  // By state.
  private final int[] risen;
  private final int[] sent;
  private final long[] potential;
  private final long[] distance;

  /**
   * The step towards the demand's node: a column, {@code ~column} against it, or a rise or fall.
   */
  private final int[] onward;

  private final boolean[] known;
  private final IntArrayList met = new IntArrayList();
  private final IntArrayList reached = new IntArrayList();

  CheapestFlow(CostModel model, Budget budget) {
    this.model = model;
    this.budget = budget;
    arcs = model.arcs;
    stateBits = Integer.SIZE - Integer.numberOfLeadingZeros(model.states());
    flow = new int[model.columns()];
    listed = new boolean[flow.length];
    further = new int[arcs.count];
    risen = new int[model.states()];
    sent = new int[risen.length];
    potential = new long[risen.length];
    distance = new long[risen.length];
    Arrays.fill(distance, FAR);
    onward = new int[risen.length];
    known = new boolean[risen.length];
  }

  /** The highest price at which a distance still fits beside its state in the heap. */
  long maxPrice() {
    return 1L << Math.min(44, 60 - 2 * stateBits);
  }

  /** Whether all the demand's units found a path. */
  boolean route(Demand demand, Prices prices) {
    clear();
    int sink = model.state(demand.node(), demand.highest());
    for (int copy = demand.highest(); copy >= demand.lowest(); copy--) {
      int start = model.state(model.source, copy);
      for (int left = demand.supply(copy); left > 0; ) {
        int units = search(sink, start, prices) ? augment(start, sink, left, prices) : 0;
        if (units == 0) {
          return false;
        }
        left -= units;
      }
    }
    return true;
  }

  /** The columns that the flow uses, and some that it has left again. */
  IntArrayList columns() {
    return carrying;
  }

  int flow(int column) {
    return flow[column];
  }

  /** The states whose potential may be other than 0. */
  IntArrayList states() {
    return met;
  }

  /** At most 0. It falls along the flow by the price of each step. */
  long potential(int state) {
    return potential[state];
  }

  private void clear() {
    while (!carrying.isEmpty()) {
      int column = carrying.removeLast();
      flow[column] = 0;
      listed[column] = false;
      further[model.arc(column)] = 0;
    }
    while (!met.isEmpty()) {
      int state = met.removeLast();
      potential[state] = 0;
      risen[state] = 0;
      sent[state] = 0;
      known[state] = false;
    }
  }

  private boolean search(int sink, int start, Prices prices) {
    heap.clear();
    reach(sink, 0, 0);
    int looked = 0;
    while (!heap.isEmpty() && heap.peek() >> stateBits < distance[start]) {
      long key = heap.pop();
      int state = (int) (key & ((1L << stateBits) - 1));
      if (key >> stateBits == distance[state]) {
        looked += settle(state, prices);
      }
    }
    long toStart = distance[start];
    budget.spend(looked / 2 + reached.size());
    while (!reached.isEmpty()) {
      int state = reached.removeLast();
      if (distance[state] <= toStart && toStart != FAR) {
        potential[state] += distance[state] - toStart;
        if (!known[state]) {
          known[state] = true;
          met.add(state);
        }
      }
      distance[state] = FAR;
    }
    return toStart != FAR;
  }

  /** Looks at the residual steps into the state, and returns how many arcs that took. */
  private int settle(int state, Prices prices) {
    int copy = state / model.nodes;
    int firstState = copy * model.nodes;
    int firstColumn = copy * arcs.count;
    int node = state - firstState;
    int end = arcs.entering.end(node);
    for (int arc = arcs.entering.start(node); arc < end; arc++) {
      int column = firstColumn + arc;
      if (flow[column] < prices.shared(column)) {
        relax(firstState + arcs.tail[arc], state, prices.sharedPrice(column), column);
      } else if (flow[column] < prices.limit(column) && further[arc] < prices.spare(arc)) {
        relax(firstState + arcs.tail[arc], state, prices.price(column, arc, copy), column);
      }
    }
    for (int i = arcs.leaving.start(node); sent[state] > 0 && i < arcs.leaving.end(node); i++) {
      int arc = arcs.leaving.member(i);
      int column = firstColumn + arc;
      if (flow[column] > 0) {
        boolean isFurther = flow[column] > prices.shared(column);
        long price = isFurther ? prices.price(column, arc, copy) : prices.sharedPrice(column);
        relax(firstState + arcs.head[arc], state, -price, ~column);
      }
    }
    if (model.rises && copy > 0) {
      relax(state - model.nodes, state, 0, RISE);
    }
    if (risen[state] > 0) {
      relax(state + model.nodes, state, 0, FALL);
    }
    return end - arcs.entering.start(node);
  }

  private void relax(int from, int to, long price, int step) {
    // A spare link that another column gave up can have a negative reduced price.
    long length = distance[to] + Math.max(0, price + potential[to] - potential[from]);
    if (length < distance[from]) {
      reach(from, length, step);
    }
  }

  private void reach(int state, long length, int step) {
    if (distance[state] == FAR) {
      reached.add(state);
    }
    distance[state] = length;
    onward[state] = step;
    heap.add(length << stateBits | state);
  }

  private int next(int state) {
    int step = onward[state];
    if (step == RISE || step == FALL) {
      return step == RISE ? state + model.nodes : state - model.nodes;
    }
    int node = step >= 0 ? arcs.head[model.arc(step)] : arcs.tail[model.arc(~step)];
    return state - state % model.nodes + node;
  }

  /** Sends what the path takes at its price. Returns 0 if it takes a spare link twice. */
  private int augment(int start, int sink, int wanted, Prices prices) {
    int units = wanted;
    for (int state = start; state != sink; state = next(state)) {
      units = Math.min(units, room(state, prices));
    }
    for (int state = start; state != sink; state = next(state)) {
      int step = onward[state];
      if (step == RISE) {
        risen[state] += units;
      } else if (step == FALL) {
        risen[next(state)] -= units;
      } else if (step < 0) {
        push(~step, next(state), -units, prices);
      } else if (units > room(state, prices)) {
        return 0;
      } else {
        push(step, state, units, prices);
      }
    }
    return units;
  }

  private int room(int state, Prices prices) {
    int step = onward[state];
    if (step == RISE || step == FALL) {
      return step == RISE ? Integer.MAX_VALUE : risen[next(state)];
    }
    int column = step < 0 ? ~step : step;
    int beyond = flow[column] - prices.shared(column);
    if (step < 0) {
      return beyond > 0 ? beyond : flow[column];
    }
    int arc = model.arc(column);
    return beyond < 0
        ? -beyond
        : Math.min(prices.limit(column) - flow[column], prices.spare(arc) - further[arc]);
  }

  private void push(int column, int tail, int units, Prices prices) {
    int shared = prices.shared(column);
    further[model.arc(column)] +=
        Math.max(shared, flow[column] + units) - Math.max(shared, flow[column]);
    flow[column] += units;
    sent[tail] += units;
    if (!listed[column]) {
      listed[column] = true;
      carrying.add(column);
    }
  }
}
