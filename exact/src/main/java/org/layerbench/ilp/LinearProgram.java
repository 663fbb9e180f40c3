package org.layerbench.ilp;

import com.carrotsearch.hppc.IntArrayList;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.layerbench.algorithm.Budget;

/**
 * A linear program that minimises a cost. CLP solves it again from its last basis after rows are
 * added or bounds changed.
 *
 * <p>Its results are floating-point numbers, and so prove nothing. Each row may be broken at a
 * penalty, so there always are duals from which a caller can work out a bound. Not thread-safe.
 */
public final class LinearProgram implements AutoCloseable {
  /**
   * Requires a sum to be at least {@code least}.
   *
   * @param terms a variable to add, or {@code ~variable} to subtract; each at most once
   * @param lasting whether it must stay; any other row is dropped once it has long been slack
   */
  public record Row(IntArrayList terms, int least, boolean lasting) {}

  /** The largest cost that the solver sees, since its tolerances are absolute. */
  private static final double LARGEST_COST = 1e5;

  /** Starting a solve counts as this many iterations. */
  private static final int START = 60;

  /** An iteration takes one step of a budget for this many terms and variables. */
  private static final int SIZE_PER_STEP = 25;

  private static final int IDLE_SOLVES = 3;
  private static final int FEW_ROWS = 200;

  private final double[] cost;
  private final int[] lower;
  private final int[] upper;
  private final double[] values;
  private final double penalty;
  private final double costScale;
  private final MPSolverParameters parameters;
  private final Map<Row, State> rows = new LinkedHashMap<>();
  private final MPVariable[] variables;
  private MPSolver solver;
  private long size;

  private static final class State {
    final MPConstraint constraint;
    double dual;
    int idleSolves;

    State(MPConstraint constraint) {
      this.constraint = constraint;
    }
  }

  /**
   * A program without rows, whose variables are all 0 until their bounds are set.
   *
   * @param penalty the cost of each unit by which a row is broken
   */
  public LinearProgram(double[] cost, double penalty) {
    NativeLibrary.load();
    this.cost = cost.clone();
    this.penalty = penalty;
    lower = new int[cost.length];
    upper = new int[cost.length];
    values = new double[cost.length];
    variables = new MPVariable[cost.length];
    costScale = Math.max(1, Arrays.stream(cost).max().orElse(0) / LARGEST_COST);
    parameters = new MPSolverParameters();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    solver = newSolver();
  }

  private MPSolver newSolver() {
    var fresh = new MPSolver("", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
    for (int i = 0; i < cost.length; i++) {
      variables[i] = fresh.makeNumVar(lower[i], upper[i], "");
      fresh.objective().setCoefficient(variables[i], cost[i] / costScale);
    }
    size = cost.length;
    return fresh;
  }

  /** Adds the row, which must not change afterwards, and returns whether it is new. */
  public boolean add(Row row) {
    if (rows.containsKey(row)) {
      return false;
    }
    rows.put(row, new State(constraint(row)));
    return true;
  }

  private MPConstraint constraint(Row row) {
    MPConstraint constraint = solver.makeConstraint(row.least, MPSolver.infinity());
    for (int term : row.terms.toArray()) {
      constraint.setCoefficient(variables[term < 0 ? ~term : term], term < 0 ? -1 : 1);
    }
    MPVariable broken = solver.makeNumVar(0, MPSolver.infinity(), "");
    constraint.setCoefficient(broken, 1);
    solver.objective().setCoefficient(broken, penalty / costScale);
    size += row.terms.size() + 10;
    return constraint;
  }

  public void setBounds(int variable, int least, int most) {
    if (lower[variable] != least || upper[variable] != most) {
      lower[variable] = least;
      upper[variable] = most;
      variables[variable].setBounds(least, most);
    }
  }

  /** Solves it. Where the solver gives up, the values and duals stay as they were. */
  public void solve(Budget budget) {
    dropSlackRows();
    budget.spend(START * size / SIZE_PER_STEP);
    // CLP refuses a program without rows.
    if (rows.isEmpty() || solver.solve(parameters) != MPSolver.ResultStatus.OPTIMAL) {
      return;
    }
    budget.spend(solver.iterations() * size / SIZE_PER_STEP);
    Arrays.setAll(values, i -> variables[i].solutionValue());
    rows.forEach(
        (row, state) -> {
          state.dual = state.constraint.dualValue() * costScale;
          state.idleSolves = row.lasting || sum(row) < row.least + 1e-6 ? 0 : state.idleSolves + 1;
        });
  }

  /** The solver's interface cannot delete a row, so it starts anew once most are of no use. */
  private void dropSlackRows() {
    long slack = rows.values().stream().filter(it -> it.idleSolves >= IDLE_SOLVES).count();
    if (slack > FEW_ROWS && 2 * slack > rows.size()) {
      rows.values().removeIf(it -> it.idleSolves >= IDLE_SOLVES);
      solver.delete();
      solver = newSolver();
      rows.replaceAll((row, old) -> new State(constraint(row)));
    }
  }

  /** The variable's value in the last solution. */
  public double value(int variable) {
    return values[variable];
  }

  /** The row's sum in the last solution. */
  public double sum(Row row) {
    double sum = 0;
    for (int i = 0; i < row.terms.size(); i++) {
      int term = row.terms.get(i);
      sum += term < 0 ? -values[~term] : values[term];
    }
    return sum;
  }

  /** Reports each row with a positive dual value in the last solution. */
  public void forEachDual(ObjDoubleConsumer<Row> action) {
    rows.forEach(
        (row, state) -> {
          if (state.dual > 0) {
            action.accept(row, state.dual);
          }
        });
  }

  @Override
  public void close() {
    solver.delete();
    parameters.delete();
  }
}
