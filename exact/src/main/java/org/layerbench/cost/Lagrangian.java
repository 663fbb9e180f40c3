package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import org.layerbench.algorithm.Budget;

/**
 * Solves the LP approximately, by Lagrangian relaxation. In each round every demand takes its
 * cheapest flow at its own {@link Shares} of the links' costs, and the shares then shift towards
 * the demands that use a link. A few hundred rounds come within about 0.1% of the LP's value, also
 * where the simplex method would need thousands of cuts. Not thread-safe.
 */
final class Lagrangian implements Relaxation {
  private static final int PATIENCE = 15;

  // The length of a step: at first, at least in a new part, and its factors after a gain and a
  // loss.
  private static final double FIRST_STEP = 0.3;
  private static final double RESUMED_STEP = 0.1;
  private static final double LONGEST_STEP = 1e6;
  private static final double LONGER = 1.12;
  private static final double SHORTER = 0.94;

  // The mean flows are over at most so many rounds, and over fewer when a new part begins.
  private static final int MEMORY = 64;
  private static final int RESUMED_MEMORY = 20;

  private final CostModel model;
  private final CheapestFlow router;
  private final DualBound dual;
  private final Shares shares;
  private final Budget budget;
  private final SharePrices prices = new SharePrices();
  private Domains domains;
  private double step = FIRST_STEP;
  private int remembered;

  Lagrangian(CostModel model, Domains domains, CheapestFlow router, DualBound dual, Budget budget) {
    this.model = model;
    this.domains = domains;
    this.router = router;
    this.dual = dual;
    this.budget = budget;
    shares = new Shares(model, dual.price, budget);
  }

  private final class SharePrices implements CheapestFlow.Prices {
    private int demand;

    @Override
    public int shared(int column) {
      return 0;
    }

    @Override
    public long sharedPrice(int column) {
      return 0;
    }

    @Override
    public int limit(int column) {
      return domains.most[column];
    }

    @Override
    public int spare(int arc) {
      return Integer.MAX_VALUE;
    }

    @Override
    public long price(int column, int arc, int copy) {
      return Math.min(router.maxPrice(), (long) shares.share(demand, column, copy));
    }
  }

  @Override
  public void enter(Domains part) {
    domains = part;
    remembered = Math.min(remembered, RESUMED_MEMORY);
    step = Math.max(step, RESUMED_STEP);
    // Hardly a step, but it fits the shares to the new domains.
    shares.step(arcPrice -> 1e-9, domains);
  }

  @Override
  public void round(long cutoff) {
    remembered = Math.min(MEMORY, remembered + 1);
    shares.fade(1.0 / remembered);
    dual.clear();
    for (int demand = 0; demand < model.demands.size(); demand++) {
      if (budget.isOutOfTime()) {
        return;
      }
      prices.demand = demand;
      if (!router.route(model.demands.get(demand), prices)) {
        dual.ruleOut();
        return;
      }
      dual.addPotentials(model.demands.get(demand), router);
      IntArrayList columns = router.columns();
      for (int at = 0; at < columns.size(); at++) {
        shares.addFlow(demand, columns.get(at), (double) router.flow(columns.get(at)) / remembered);
      }
      budget.spend(router.states().size());
    }
    boolean gained = dual.conclude(domains, cutoff);
    if (gained) {
      shares.keep();
    }
    step = Math.min(LONGEST_STEP, step * (gained ? LONGER : SHORTER));
    // Steps go by an arc's price, but free arcs must move too, and dear ones not far past the gap.
    double gap = dual.asPrice(Math.max(1, cutoff - dual.estimate()));
    double least = Math.max(1, Math.min(gap, dual.asPrice(dual.estimate()) / model.arcs.count) / 8);
    shares.step(arcPrice -> step * Math.max(least, Math.min(gap, arcPrice)), domains);
  }

  @Override
  public double[] design() {
    return shares.design();
  }

  /** By arc, the mean flows of all demands together. */
  double[] flowByArc() {
    return shares.flowByArc();
  }

  @Override
  public int patience() {
    return PATIENCE;
  }

  @Override
  public Runnable checkpoint() {
    return shares.checkpoint();
  }
}
