package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.ilp.LinearProgram;
import org.layerbench.ilp.LinearProgram.Row;
import org.layerbench.network.Groups;

/**
 * The LP over cuts, by the simplex method: the links across each cut between the source and a
 * demand's node must hold the demand's units. A round solves it, and adds cuts that are too small.
 * That is slower than the {@link Lagrangian}, but reaches the last digit.
 *
 * <p>There is a variable for each column that may have links. An arc with several has another for
 * their total, which bears the cost. Not thread-safe.
 */
final class CutProgram implements Relaxation, AutoCloseable {
  private static final int PATIENCE = 8;
  private static final double TOLERANCE = 1e-4;

  private final CostModel model;
  private final DualBound dual;
  private final Budget budget;
  private final CutFinder finder;
  private final LinearProgram lp;

  /** By variable of the LP, that of the {@link Domains}. The columns come first. */
  private final int[] variables;

  private final int columns;
  private final Domains root;
  private Domains domains;
  private double[] inside;
  private boolean isSolved;

  /**
   * An LP for parts of these domains.
   *
   * @param fractional a design with nearly all flows, near which to look for cuts first
   */
  CutProgram(
      CostModel model,
      Domains root,
      double[] fractional,
      DualBound dual,
      long cutoff,
      Budget budget) {
    this.model = model;
    this.root = root;
    this.dual = dual;
    this.budget = budget;
    domains = root;
    int[] live = root.liveColumns().toArray();
    columns = live.length;
    finder = new CutFinder(model, live, budget);
    inside = Arrays.stream(live).mapToDouble(column -> fractional[column]).toArray();
    var byArc = new Groups(Arrays.stream(live).map(model::arc).toArray(), model.arcs.count);
    int[] shared =
        IntStream.range(0, model.arcs.count).filter(arc -> byArc.members(arc).length > 1).toArray();
    variables =
        IntStream.concat(Arrays.stream(live), Arrays.stream(shared).map(root::total)).toArray();
    double[] cost = new double[variables.length];
    for (int i = 0; i < cost.length; i++) {
      int arc = model.arc(variables[i]);
      cost[i] =
          i >= columns || byArc.members(arc).length == 1
              ? dual.asCost((double) dual.price[arc])
              : 0;
    }
    lp = new LinearProgram(cost, 4.0 * cutoff);
    for (int i = 0; i < shared.length; i++) {
      var terms =
          IntArrayList.from(Arrays.stream(byArc.members(shared[i])).map(it -> ~it).toArray());
      terms.add(columns + i);
      lp.add(new Row(terms, 0, true));
    }
  }

  @Override
  public void enter(Domains part) {
    domains = part;
    isSolved = false;
  }

  @Override
  public void round(long cutoff) {
    if (isSolved) {
      return;
    }
    for (int i = 0; i < variables.length; i++) {
      lp.setBounds(i, domains.least[variables[i]], domains.most[variables[i]]);
    }
    lp.solve(budget);
    dual.clear();
    lp.forEachDual(
        (row, value) -> {
          if (!row.lasting()) {
            dual.addCut(
                Arrays.stream(row.terms().toArray()).map(i -> variables[i]), row.least(), value);
          }
        });
    dual.conclude(domains, cutoff);
    budget.spend(model.columns());
    isSolved = dual.bound() >= cutoff || !addCuts();
  }

  /**
   * At the root it looks first halfway between the solution and a design with all flows, where cuts
   * are deeper (Ben-Ameur and Neto, 2007).
   */
  private boolean addCuts() {
    double[] point = new double[columns];
    if (domains == root) {
      Arrays.setAll(point, i -> (lp.value(i) + inside[i]) / 2);
      if (addCuts(point, false)) {
        return true;
      }
      inside = point.clone();
    }
    Arrays.setAll(point, lp::value);
    return addCuts(point, false) || addCuts(point, true);
  }

  private boolean addCuts(double[] point, boolean exact) {
    finder.setDesign(point, exact);
    boolean added = false;
    for (int i = 0; i < model.demands.size() && !budget.isOutOfTime(); i++) {
      for (Row cut : finder.find(model.demands.get(i))) {
        added |= lp.sum(cut) < cut.least() - TOLERANCE && lp.add(cut);
      }
    }
    return added;
  }

  @Override
  public double[] design() {
    double[] design = new double[model.columns()];
    IntStream.range(0, columns).forEach(i -> design[variables[i]] = Math.max(0, lp.value(i)));
    return design;
  }

  @Override
  public int patience() {
    return PATIENCE;
  }

  @Override
  public void close() {
    lp.close();
  }
}
