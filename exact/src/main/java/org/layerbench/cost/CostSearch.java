package org.layerbench.cost;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.layerbench.algorithm.Budget;

/**
 * Seeks the cheapest design of one {@link CostModel}, and a bound that meets it, by depth-first
 * branch and bound.
 *
 * <p>The {@link Lagrangian} bounds the root, and its reduced costs remove many columns. It also
 * bounds the branches, unless its precision is too coarse for the costs: then the {@link
 * CutProgram} does. Their fractional designs guide {@link Rerouting}. Such a design is often a
 * blend of many good ones, so a <em>dive</em> rounds it a few columns at a time, with no way back.
 *
 * <p>A branch is closed only by the {@link DualBound}, or when it has a single design left. So a
 * fault of the LP solver can cost time, but cannot prove too much. Not thread-safe.
 */
final class CostSearch {
  /** The root gets this many times the {@linkplain Relaxation#patience patience} of a branch. */
  private static final int ROOT_PATIENCE = 3;

  // The share of the gap that must close within that patience, or else the part is split.
  private static final double ROOT_PROGRESS = 0.06;
  private static final double BRANCH_PROGRESS = 0.25;

  /** The Lagrangian can tell costs apart that differ by one part in this many. */
  private static final long LAGRANGIAN_PRECISION = 300;

  /** With more columns, a solve of the simplex method could outlast the time limit. */
  private static final long MOST_SIMPLEX_COLUMNS = 3000;

  /** The steps of local search for each step of the bound. */
  private static final double REROUTING_SHARE = 0.25;

  /** The most of all steps that go to dives. */
  private static final double DIVE_SHARE = 0.25;

  /** Both shares shrink once the best design is older than the steps before it and these. */
  private static final long FIRST_STEPS = 2_000_000;

  /** The share of the fractional links that a step of a dive rounds up. */
  private static final double ROUNDED_SHARE = 0.08;

  /** A split on a column tells this much less than one on a whole arc. */
  private static final double COLUMN_WEIGHT = 0.3;

  /** The most shares that open branches keep, which take 12 bytes each. */
  private static final long MOST_KEPT_SHARES = 6_000_000;

  private record Branch(Domains domains, Runnable restore, long bound) {}

  private final CostModel model;
  private final BestDesign best;
  private final Rerouting rerouting;
  private final Budget budget;
  private final SplittableRandom random;
  private final Domains root;
  private final DualBound dual;
  private final Lagrangian lagrangian;
  private final Deque<Branch> open = new ArrayDeque<>();
  private Relaxation relaxation;
  private long spentAtRerouting;
  private long spentOnDives;
  private long lastCutoff;
  private long spentAtLastCutoff;

  CostSearch(CostModel model, BestDesign best, Rerouting rerouting, Budget budget, long seed) {
    this.model = model;
    this.best = best;
    this.rerouting = rerouting;
    this.budget = budget;
    random = new SplittableRandom(seed);
    root = new Domains(model);
    var router = new CheapestFlow(model, budget);
    dual = new DualBound(model, best.dearestLink(), router.maxPrice());
    lagrangian = new Lagrangian(model, root, router, dual, budget);
    relaxation = lagrangian;
    spentAtRerouting = budget.spent();
  }

  /** Raises the bound as far as it goes without branching. */
  void bound() {
    search(() -> {});
  }

  /** Searches until the gap is closed or the budget is spent. */
  void solve() {
    search(this::branch);
  }

  private void search(Runnable afterRoot) {
    boundRoot();
    if (isOpen()
        && best.cutoff() / model.arcs.costUnit > LAGRANGIAN_PRECISION
        && root.liveColumns().count() <= MOST_SIMPLEX_COLUMNS) {
      try (var simplex =
          new CutProgram(model, root, relaxation.design(), dual, best.cutoff(), budget)) {
        relaxation = simplex;
        enter(root);
        boundRoot();
        afterRoot.run();
      }
    } else {
      afterRoot.run();
    }
  }

  private void boundRoot() {
    ascend(ROOT_PATIENCE * relaxation.patience(), ROOT_PROGRESS);
    best.raiseBound(dual.bound());
  }

  private void branch() {
    if (isOpen()) {
      split(root, best.bound());
    }
    while (isOpen()) {
      best.raiseBound(open.stream().mapToLong(Branch::bound).min().orElse(Long.MAX_VALUE));
      Branch branch = open.poll();
      if (branch != null && branch.bound < best.cutoff() && branch.domains.propagate()) {
        branch.restore.run();
        enter(branch.domains);
        ascend(relaxation.patience(), BRANCH_PROGRESS);
        if (mayHoldCheaper()) {
          split(branch.domains, Math.max(branch.bound, dual.bound()));
        }
      }
    }
  }

  private void enter(Domains part) {
    dual.reset();
    relaxation.enter(part);
  }

  /**
   * Once this is false it stays so. Hence no bound is raised after a branch was left unfinished.
   */
  private boolean isOpen() {
    return best.isOpen() && !budget.isSpent();
  }

  private boolean mayHoldCheaper() {
    return isOpen() && dual.bound() < best.cutoff();
  }

  private void ascend(int rounds, double progress) {
    double before = Double.NEGATIVE_INFINITY;
    while (advance(rounds)) {
      double now = dual.estimate();
      if (now - before <= progress * (best.cutoff() - 1 - now)) {
        return;
      }
      before = now;
    }
  }

  /**
   * Some rounds and then some local search. Returns whether the part may still hold a cheaper
   * design.
   */
  private boolean advance(int rounds) {
    for (int i = 0; i < rounds && mayHoldCheaper(); i++) {
      relaxation.round(best.cutoff());
    }
    if (mayHoldCheaper()) {
      long steps = (long) (REROUTING_SHARE * freshness() * (budget.spent() - spentAtRerouting));
      rerouting.follow(relaxation.design());
      rerouting.anneal(steps);
      spentAtRerouting = budget.spent();
    }
    return mayHoldCheaper();
  }

  /**
   * Falls from 1 while no design is found, since the best one is then likely to be the cheapest.
   */
  private double freshness() {
    if (best.cutoff() != lastCutoff) {
      lastCutoff = best.cutoff();
      spentAtLastCutoff = budget.spent();
    }
    return Math.min(1, 2.0 * (spentAtLastCutoff + FIRST_STEPS) / Math.max(1, budget.spent()));
  }

  private void split(Domains domains, long bound) {
    double[] links = Arrays.copyOf(relaxation.design(), domains.most.length);
    for (int column = 0; column < model.columns(); column++) {
      links[domains.total(model.arc(column))] += links[column];
    }
    int variable = mostFractional(links, domains);
    if (variable < 0) {
      rerouting.adopt(Arrays.copyOf(domains.most, model.columns()));
      return;
    }

    Runnable restore =
        (open.size() + 1) * model.shares() <= MOST_KEPT_SHARES ? relaxation.checkpoint() : () -> {};
    if (spentOnDives < DIVE_SHARE * freshness() * budget.spent()) {
      dive(new Domains(domains));
    }
    int below =
        Math.max(
            domains.least[variable], Math.min(domains.most[variable] - 1, (int) links[variable]));
    var fewer = new Domains(domains);
    fewer.most[variable] = below;
    var more = new Domains(domains);
    more.least[variable] = below + 1;
    open.push(new Branch(fewer, restore, bound));
    open.push(new Branch(more, restore, bound));
    budget.spend(links.length);
  }

  /**
   * Weighs each variable by its arc's cost, and by the square of the flow of all demands on it: a
   * split there moves many of them. Returns -1 if all are fixed.
   */
  private int mostFractional(double[] links, Domains domains) {
    int chosen = -1;
    double highest = -1;
    double gap = Math.max(1, best.cutoff() - dual.estimate());
    double[] flow = lagrangian.flowByArc();
    for (int i = 0; i < links.length; i++) {
      int arc = model.arc(i);
      double weight =
          Math.min(gap, model.arcs.cost[arc] + 0.1)
              * (flow[arc] + 0.2)
              * (flow[arc] + 0.2)
              * (i < model.columns() ? COLUMN_WEIGHT : 1);
      double value = Math.max(domains.least[i], Math.min(domains.most[i], links[i]));
      double score = weight * Math.abs(value - Math.rint(value));
      if (domains.least[i] < domains.most[i] && !(score <= highest)) {
        highest = score;
        chosen = i;
      }
    }
    return chosen;
  }

  private void dive(Domains domains) {
    long start = budget.spent();
    while (roundUp(domains)) {
      enter(domains);
      if (!advance(relaxation.patience())) {
        break;
      }
    }
    spentOnDives += budget.spent() - start;
  }

  /**
   * Keeps the design's whole links, and some of its largest fractions. Returns whether it could.
   */
  private boolean roundUp(Domains domains) {
    double[] links = relaxation.design();
    double[] rank = new double[links.length];
    List<Integer> fractional = new ArrayList<>();
    double sum = 0;
    for (int column = 0; column < links.length; column++) {
      int whole = Math.min(domains.most[column], (int) (links[column] + 0.03));
      domains.least[column] = Math.max(domains.least[column], whole);
      double part = links[column] - domains.least[column];
      if (part > 0.1 && domains.least[column] < domains.most[column]) {
        fractional.add(column);
        rank[column] = -part - 0.2 * random.nextDouble();
        sum += part;
      }
    }
    fractional.sort(Comparator.comparingDouble(column -> rank[column]));
    fractional.stream()
        .limit(1 + (int) (ROUNDED_SHARE * sum))
        .forEach(column -> domains.least[column]++);
    return !fractional.isEmpty() && domains.propagate();
  }
}
