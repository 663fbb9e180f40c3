package org.layerbench.exact;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.Subproblem;
import org.layerbench.ilp.Answer;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinCut;
import org.layerbench.search.Incumbent;

/**
 * A best code and the upper bounds on it, to be brought together by asking solvers for something
 * better. Upper bounds are lowered here and nowhere else.
 */
final class ProofState {
  /** What a proof among paths may spend on covering codes that cancel, unless it is told to. */
  private static final double CANCELLATION_WORK = 0.5;

  private static final int CANCELLATION_SIZE = 100_000;

  final Network network;
  final Goal goal;
  final SolverBudget budget;
  final Incumbent incumbent;
  private LexicographicBounds bounds;
  private CodeClass among = CodeClass.PATHS;

  ProofState(Network network, Goal goal, SolverBudget budget) {
    this.network = network;
    this.goal = goal;
    this.budget = budget;
    bounds = new LexicographicBounds(network, goal.objective());
    incumbent = new Incumbent(network, goal.objective());
    if (goal.decoding() == Decoding.INTERIOR
        && !network.instance().hasCycles()
        && !incumbent.meetsMaxFlow()) {
      incumbent.offer(MinCut.code(network));
    }
  }

  /** Whether the level is the lowest that is still open, with budget left for it. */
  boolean isAt(int level) {
    return openLevel() == level && !budget.isSpent();
  }

  int openLevel() {
    return bounds.openLevel(incumbent.rates());
  }

  /** The best code's value on the level. */
  int value(int level) {
    return bounds.value(incumbent.rates(), level);
  }

  int upperBound(int level) {
    return bounds.upperBound(level);
  }

  /** The subproblem of the open level. */
  Subproblem subproblem() {
    Rates rates = incumbent.rates();
    return switch (goal) {
      case FAIR -> Subproblem.fairness(rates, openLevel());
      case SUM -> Subproblem.total(rates, network.floor(), openLevel());
      case DECODING -> Subproblem.fairnessWithDecoding(rates, network.floor(), openLevel());
    };
  }

  /** Takes in that no solution of the subproblem which beats the best code has a higher value. */
  void lower(Subproblem subproblem, long value) {
    bounds.lower(subproblem.top(), incumbent.rates(), value);
  }

  /**
   * Takes in a solver's solution, which must have the value, unless the best code has it by now.
   */
  void accept(Subproblem subproblem, int value, Code code) {
    if (subproblem.value(incumbent.rates()) < value) {
      subproblem.requireValue(incumbent.offer(code), value);
    }
  }

  /**
   * Has CP-SAT seek the best code that beats the incumbent on the open level, and takes in its code
   * and its bound.
   *
   * @return false if the program would outgrow the size or the deadline
   */
  boolean solve(Function<Program, Formulation> formulate, int maxSize, Tuning tuning, double work) {
    Subproblem subproblem = subproblem();
    Program program = Program.toSolve(budget.deadline(), maxSize);
    Formulation model;
    try {
      model = formulate.apply(program);
      for (int i = 1; i < subproblem.held().size(); i++) {
        Sum count = model.countReaching(subproblem.levels().get(i), new Sum());
        program.atLeast(count, subproblem.held().get(i));
      }
      var value = new Sum();
      subproblem.counted().forEach(level -> model.countReaching(level, value));
      program.atLeast(value, value(subproblem.top()) + 1);
      program.atMost(value, upperBound(subproblem.top()));
      program.reward(1, value);
    } catch (Program.AbandonedException e) {
      budget.note(e);
      return false;
    }
    Answer answer = budget.solve(program, tuning, work);
    lower(subproblem, answer.bound());
    answer.values().ifPresent(values -> accept(subproblem, answer.objective(), model.code(values)));
    return true;
  }

  /** Closes the open level with the model as it is defined, and CP-SAT as it comes. */
  void closePlainly() {
    closeInFull(
        program -> new PathModel(program, network, goal.decoding(), network.top(), false),
        Tuning.STOCK);
  }

  private void closeInFull(Function<Program, Formulation> formulate, Tuning tuning) {
    if (!solve(formulate, Program.MOST_SIZE, tuning, Double.MAX_VALUE)) {
      budget.decline();
    }
  }

  /** Closes the levels from the lowest up, as far as {@code closeLevel} gets. */
  void closeLevels(IntConsumer closeLevel) {
    int previous = LexicographicBounds.CLOSED;
    while (openLevel() > previous && !budget.isSpent()) {
      previous = openLevel();
      closeLevel.accept(previous);
    }
  }

  /**
   * Extends a fair bound from the codes made of paths to as many as it can (docs/model.md). Below
   * the first layer that takes several units it holds for all codes. From there on, the {@link
   * CancellationModel} may extend it to the generic ones, in a network without cycles.
   *
   * @param insist whether to give up the bound among paths, however long the other takes
   */
  void extendBeyondPaths(boolean insist) {
    int firstOpen = CancellationModel.firstLayerOpenToCancellation(network);
    LexicographicBounds amongPaths = bounds;
    Rates pathRates = incumbent.rates();
    boolean optimalAmongPaths = openLevel() == LexicographicBounds.CLOSED;
    bounds = amongPaths.below(firstOpen);
    Rates amongAll = bounds.rates(pathRates);
    boolean extensible = optimalAmongPaths && !network.instance().hasCycles();
    if (extensible && !insist) {
      closeLevels(this::tryWithCancellation);
    }
    boolean beaten = incumbent.rates().compareFairness(pathRates) > 0;
    if (extensible && (insist || beaten)) {
      closeLevels(level -> closeInFull(cancellationModel(level), Tuning.CLAUSES));
    } else if (optimalAmongPaths && openLevel() != LexicographicBounds.CLOSED) {
      bounds = amongPaths;
      return;
    }
    if (bounds.isPassedBy(incumbent.rates())) {
      throw new IllegalStateException("a code beats the bound that the solver proved");
    }
    among = bounds.rates(incumbent.rates()).equals(amongAll) ? CodeClass.ALL : CodeClass.GENERIC;
  }

  private void tryWithCancellation(int level) {
    solve(cancellationModel(level), CANCELLATION_SIZE, Tuning.CLAUSES, CANCELLATION_WORK);
  }

  private Function<Program, Formulation> cancellationModel(int level) {
    return program -> new CancellationModel(program, network, level);
  }

  /**
   * The best code with the bound, and no worse than the paper's heuristics if it is short of that.
   */
  Result result(Bound bound) {
    if (goal.objective().compare(incumbent.rates(), bound.rates()) < 0) {
      incumbent.offerAcyclicCodes();
    }
    // Those codes come after the proof. If one cancels, it may pass a bound among paths.
    boolean passed =
        bound.among() == CodeClass.PATHS
            && goal.objective().compare(incumbent.rates(), bound.rates()) > 0
            && network.instance().hasCycles();
    var maxFlow = new Bound(goal.objective(), new Rates(network.bounds()), Bound.Proof.BOUND_MET);
    return budget.result(incumbent.code(), passed ? maxFlow : bound);
  }

  /** What has been proved. */
  Bound bound() {
    return bounds.bound(incumbent.rates(), among);
  }
}
