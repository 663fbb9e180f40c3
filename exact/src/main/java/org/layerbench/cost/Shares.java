package org.layerbench.cost;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.layerbench.algorithm.Budget;

/**
 * What each demand is charged for a link of each column, and how much it has lately used it.
 *
 * <p>A step raises each share by that mean flow. It then takes the same amount off all shares of a
 * column, so that they add up to the link's cost again, or to more where the arc is full. That
 * amount estimates the links that the column needs. This is the volume algorithm (Barahona and
 * Anbil, 2000), with a proximal step for the arcs. Not thread-safe.
 */
final class Shares {
  private static final float NEGLIGIBLE_FLOW = 1e-4f;
  private static final int MOST_NEWTON_STEPS = 8;

  private final CostModel model;
  private final long[] price;
  private final Budget budget;

  /** A <em>slot</em> is a demand's place in a column. By demand and copy, its offset there. */
  private final int[][] offset;

  private final int[] firstSlot;

  // By slot.
  private double[] best;
  private double[] trial;
  private final float[] meanFlow;

  /** By column. */
  private final double[] links;

  private double slope;
  private int looked;

  Shares(CostModel model, long[] price, Budget budget) {
    this.model = model;
    this.price = price;
    this.budget = budget;
    int[] sharers = new int[model.copies];
    offset = new int[model.demands.size()][];
    for (int i = 0; i < offset.length; i++) {
      Demand demand = model.demands.get(i);
      offset[i] = new int[demand.highest() + 1];
      for (int copy = demand.lowest(); copy <= demand.highest(); copy++) {
        offset[i][copy] = sharers[copy]++;
      }
    }
    links = new double[model.columns()];
    firstSlot = new int[links.length + 1];
    for (int column = 0; column < links.length; column++) {
      firstSlot[column + 1] = firstSlot[column] + sharers[column / model.arcs.count];
    }
    best = new double[firstSlot[links.length]];
    for (int column = 0; column < links.length; column++) {
      double share = (double) price[model.arc(column)] / sharers[column / model.arcs.count];
      Arrays.fill(best, firstSlot[column], firstSlot[column + 1], share);
    }
    trial = best.clone();
    meanFlow = new float[best.length];
  }

  double share(int demand, int column, int copy) {
    return trial[firstSlot[column] + offset[demand][copy]];
  }

  /** Makes room in the mean flows for new ones of this weight. */
  void fade(double weight) {
    float kept = (float) (1 - weight);
    for (int slot = 0; slot < meanFlow.length; slot++) {
      meanFlow[slot] = meanFlow[slot] < NEGLIGIBLE_FLOW ? 0 : meanFlow[slot] * kept;
    }
  }

  void addFlow(int demand, int column, double flow) {
    meanFlow[firstSlot[column] + offset[demand][column / model.arcs.count]] += (float) flow;
  }

  /** Makes the shares that were tried the ones from which steps start. */
  void keep() {
    double[] old = best;
    best = trial;
    trial = old;
  }

  /** Sets the shares to try next, by a step whose length depends on the arc's price. */
  void step(DoubleUnaryOperator length, Domains domains) {
    looked = 0;
    for (int arc = 0; arc < price.length; arc++) {
      step(arc, length.applyAsDouble((double) price[arc]), domains);
    }
    budget.spend(looked / 6 + links.length / 2);
  }

  private void step(int arc, double length, Domains domains) {
    for (int column = arc; column < links.length; column += price.length) {
      for (int slot = firstSlot[column];
          domains.most[column] > 0 && slot < firstSlot[column + 1];
          slot++) {
        trial[slot] = best[slot] + length * meanFlow[slot];
      }
    }
    int total = domains.total(arc);
    double sum = price[arc];
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double taken = estimateLinks(arc, sum, length, domains);
    double wanted = Math.max(domains.least[total], Math.min(domains.most[total], taken));
    for (int turn = 0; turn < MOST_NEWTON_STEPS && Math.abs(taken - wanted) > 1e-6; turn++) {
      low = taken > wanted ? sum : low;
      high = taken > wanted ? high : sum;
      sum += (taken - wanted) * length / slope;
      if (!(low < sum && sum < high)) {
        sum = high < Double.POSITIVE_INFINITY ? (low + high) / 2 : 2 * low + length;
      }
      taken = estimateLinks(arc, sum, length, domains);
    }
    for (int column = arc; column < links.length; column += price.length) {
      double off = links[column] * length;
      for (int slot = firstSlot[column]; off > 0 && slot < firstSlot[column + 1]; slot++) {
        trial[slot] = Math.max(0, trial[slot] - off);
      }
    }
  }

  /** The arc's links if each column's shares are to have this sum. Also sets how fast they fall. */
  private double estimateLinks(int arc, double sum, double length, Domains domains) {
    double taken = 0;
    slope = 0;
    for (int column = arc; column < links.length; column += price.length) {
      double off = domains.least[column] * length;
      double most = domains.most[column] * length;
      // Michelot's projection: the shares that stay positive get fewer until they are stable.
      int positive = 0;
      for (int before = -1; off < most && positive != before; ) {
        before = positive;
        positive = 0;
        double excess = -sum;
        for (int slot = firstSlot[column]; slot < firstSlot[column + 1]; slot++) {
          double left = trial[slot] - off;
          excess += left > 0 ? left : 0;
          positive += left > 0 ? 1 : 0;
        }
        looked += firstSlot[column + 1] - firstSlot[column];
        if (positive == 0 || excess <= 1e-9 * length) {
          positive = before;
          break;
        }
        off += excess / positive;
      }
      slope += positive > 0 && off < most ? 1.0 / positive : 0;
      links[column] = Math.min(off, most) / length;
      taken += links[column];
    }
    return taken;
  }

  /** A fractional design within the domains, which comes close to the LP's as the steps go on. */
  double[] design() {
    return links.clone();
  }

  /** An action that brings back the present shares and mean flows. */
  Runnable checkpoint() {
    double[] shares = best.clone();
    float[] flows = meanFlow.clone();
    return () -> {
      System.arraycopy(shares, 0, best, 0, shares.length);
      System.arraycopy(flows, 0, meanFlow, 0, flows.length);
    };
  }

  double[] flowByArc() {
    double[] flow = new double[price.length];
    for (int column = 0; column < links.length; column++) {
      for (int slot = firstSlot[column]; slot < firstSlot[column + 1]; slot++) {
        flow[model.arc(column)] += meanFlow[slot];
      }
    }
    return flow;
  }
}
