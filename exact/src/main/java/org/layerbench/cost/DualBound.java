package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Works out a lower bound for a part of the search, in whole numbers, from a dual solution of the
 * LP over cuts.
 *
 * <p>Give a cut any weight that is not negative, and let it <em>pay</em> that to each of its
 * columns. A design has at least the cut's units across it, so its links are paid at least the
 * weight times those units, the cut's <em>worth</em>. A design therefore costs at least the worth
 * of all cuts, plus its links' <em>reduced costs</em>: what each costs beyond what it is paid. The
 * least of that sum is found arc by arc.
 *
 * <p>The potentials of a demand's flow stand for nested cuts, one at each value. Together they pay
 * a column the fall in potential along it, and are worth the fall from the source to the demand's
 * node for each unit.
 *
 * <p>All of this holds for any weights and potentials, so nothing that chose them has to be
 * trusted. Not thread-safe.
 */
final class DualBound {
  /** A price may be this many times the dearest link's cost. */
  private static final int PRICE_RANGE = 256;

  /** A few sums of prices up to this can be added without overflow. */
  private static final long MOST_SUM = Long.MAX_VALUE / 4;

  /** By arc, its cost as a price: times {@link #up}, over {@link #down}, and rounded down. */
  final long[] price;

  private final long up;
  private final long down;
  private final CostModel model;
  private final PricedArcs arcs;
  private final long[] paid;
  private final long[] marginal;
  private final boolean[] filled;
  private long worth;
  private long value;
  private boolean overflowed;

  /** The highest value in the present part. */
  private long best;

  private long bound;

  /** No link counts as dearer than {@code dearest}, which can only lower the bound. */
  DualBound(CostModel model, int dearest, long maxPrice) {
    this.model = model;
    arcs = model.arcs;
    long top = maxPrice / PRICE_RANGE;
    up = Math.max(1, top / dearest);
    down = (dearest + top - 1) / top;
    price = new long[arcs.count];
    Arrays.setAll(price, arc -> Math.min(dearest, arcs.cost[arc]) * up / down);
    paid = new long[model.columns()];
    marginal = new long[arcs.count];
    filled = new boolean[model.copies];
    best = Long.MIN_VALUE;
  }

  /** Begins another part of the search. */
  void reset() {
    best = Long.MIN_VALUE;
    bound = 0;
  }

  /** Takes note that some demand has no flow within the part's domains. */
  void ruleOut() {
    bound = Long.MAX_VALUE;
  }

  /** Begins another dual solution. */
  void clear() {
    Arrays.fill(paid, 0);
    overflowed = false;
    worth = 0;
  }

  /** Takes a cut with its weight, as a cost. */
  void addCut(IntStream columns, int units, double weight) {
    long rounded = Math.max(0, Math.round(asPrice(weight)));
    columns.forEach(column -> paid[column] = plus(paid[column], rounded, 1));
    worth = plus(worth, rounded, units);
  }

  /** Takes the potentials that the demand's flow has left. */
  void addPotentials(Demand demand, CheapestFlow flow) {
    IntArrayList states = flow.states();
    for (int at = 0; at < states.size(); at++) {
      int state = states.get(at);
      int copy = state / model.nodes;
      int node = state - copy * model.nodes;
      long potential = flow.potential(state);
      for (int arc = arcs.entering.start(node); arc < arcs.entering.end(node); arc++) {
        long fall = flow.potential(model.state(arcs.tail[arc], copy)) - potential;
        int column = model.column(arc, copy);
        paid[column] = plus(paid[column], Math.max(0, fall), 1);
      }
      if (potential > 0
          || (model.rises && copy > 0 && flow.potential(state - model.nodes) > potential)) {
        throw new IllegalStateException("the potentials of a flow prove nothing");
      }
    }
    long end = flow.potential(model.state(demand.node(), demand.highest()));
    for (int copy = demand.lowest(); copy <= demand.highest(); copy++) {
      long fall = flow.potential(model.state(model.source, copy)) - end;
      worth = plus(worth, fall, demand.supply(copy));
    }
  }

  /** A dual solution in which some sum comes near the end of a long's range proves nothing. */
  private long plus(long sum, long factor, int count) {
    try {
      long result = Math.addExact(sum, Math.multiplyExact(factor, count));
      overflowed |= Math.absExact(result) > MOST_SUM;
      return result;
    } catch (ArithmeticException e) {
      overflowed = true;
      return 0;
    }
  }

  /**
   * Ends the dual solution. If it is the part's best, it raises the bound, removes the values that
   * would raise that to the cutoff, and returns true.
   */
  boolean conclude(Domains domains, long cutoff) {
    value = worth;
    for (int arc = 0; arc < arcs.count; arc++) {
      int total = domains.total(arc);
      marginal[arc] = domains.most[total] == 0 ? 0 : marginalCost(arc, domains);
      addLeast(total, marginal[arc], domains);
      for (int column = arc; column < paid.length; column += arcs.count) {
        addLeast(column, price[arc] - paid[column] - marginal[arc], domains);
      }
    }
    if (overflowed || value <= best) {
      return false;
    }
    best = value;
    // Rounded up twice: to a cost, and to one that a design can have.
    long whole = -Math.floorDiv(plus(0, -value, (int) down), up);
    bound = Math.max(bound, -Math.floorDiv(-whole, arcs.costUnit) * arcs.costUnit);
    narrow(domains, cutoff);
    if (!domains.propagate()) {
      ruleOut();
    }
    return true;
  }

  private void addLeast(int variable, long reducedCost, Domains domains) {
    int links = reducedCost < 0 ? domains.most[variable] : domains.least[variable];
    if (links != 0) {
      value = plus(value, reducedCost, links);
    }
  }

  /**
   * The part of its columns' reduced costs that is charged to the arc's total. Any number is right.
   * The best is that of the column at which the total meets a limit, as the cheapest are filled.
   */
  private long marginalCost(int arc, Domains domains) {
    int total = domains.total(arc);
    int links = 0;
    for (int copy = 0; copy < filled.length; copy++) {
      int column = model.column(arc, copy);
      links += domains.least[column];
      filled[copy] = domains.least[column] == domains.most[column];
    }
    while (true) {
      int cheapest = -1;
      for (int copy = 0; copy < filled.length; copy++) {
        int column = model.column(arc, copy);
        cheapest =
            !filled[copy] && (cheapest < 0 || paid[column] > paid[cheapest]) ? column : cheapest;
      }
      if (cheapest < 0 || (paid[cheapest] <= price[arc] && links >= domains.least[total])) {
        return 0;
      }
      filled[cheapest / arcs.count] = true;
      links += domains.most[cheapest] - domains.least[cheapest];
      if (links >= (paid[cheapest] > price[arc] ? domains.most[total] : domains.least[total])) {
        return price[arc] - paid[cheapest];
      }
    }
  }

  /** No design of the part that is below the cutoff costs less. */
  long bound() {
    return bound;
  }

  /** The bound before it is rounded up. This and the conversions only steer the search. */
  double estimate() {
    return asCost((double) best);
  }

  double asCost(double amount) {
    return amount * down / up;
  }

  double asPrice(double cost) {
    return cost * up / down;
  }

  private void narrow(Domains domains, long cutoff) {
    // The cutoff may be the cost of a code on links far dearer than any that the prices stand for.
    if (cutoff > MOST_SUM / up) {
      return;
    }
    long slack = (cutoff - 1) * up / down - value;
    for (int arc = 0; arc < arcs.count && slack >= 0; arc++) {
      domains.narrow(domains.total(arc), marginal[arc], slack);
      for (int column = arc; column < paid.length; column += arcs.count) {
        domains.narrow(column, price[arc] - paid[column] - marginal[arc], slack);
      }
    }
  }
}
