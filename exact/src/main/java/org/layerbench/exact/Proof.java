package org.layerbench.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Answer;
import org.layerbench.ilp.ConflictGraphBound;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinCut;
import org.layerbench.search.Incumbent;

/**
 * A best code and the upper bounds on it, to be brought together by asking the solver for something
 * better. Upper bounds are lowered here and nowhere else.
 */
final class Proof {
  /** What the solution of a subproblem may be used for. */
  enum Use {
    /** The model has just the codes sought. */
    CODE_AND_BOUND,
    /** It has only some of them. */
    CODE,
    /** It has solutions that are no codes. */
    BOUND
  }

  /** A program that asks a model for something better than {@code rates} on one level. */
  record Subproblem<F extends Formulation>(Program program, F model, int level, Rates rates) {}

  final Network network;
  final Goal goal;
  final SolverBudget budget;
  final Incumbent incumbent;
  private final LexicographicBounds bounds;

  Proof(Network network, Goal goal, SolverBudget budget) {
    this.network = network;
    this.goal = goal;
    this.budget = budget;
    bounds = new LexicographicBounds(network, goal.objective());
    incumbent = new Incumbent(network, goal.objective());
    if (goal.decoding() == Decoding.INTERIOR && !incumbent.meetsMaxFlow()) {
      incumbent.offer(MinCut.code(network));
    }
  }

  /** Whether the level is the lowest that is still open, with budget left for it. */
  boolean isAt(int level) {
    return bounds.openLevel(incumbent.rates()) == level && !budget.isSpent();
  }

  int gap(int level) {
    return bounds.gap(level, incumbent.rates());
  }

  /** Builds a model and its subproblem; empty if it outgrows the size or the deadline. */
  <F extends Formulation> Optional<Subproblem<F>> build(
      int level, long maxSize, Function<Program, F> formulate) {
    Program program = Program.toSolve(budget.deadline(), maxSize);
    try {
      F model = formulate.apply(program);
      bounds.ask(program, model, level, incumbent.rates());
      return Optional.of(new Subproblem<>(program, model, level, incumbent.rates()));
    } catch (Program.AbandonedException e) {
      budget.note(e);
      return Optional.empty();
    }
  }

  /** Like {@link #build}, for a model without which the level cannot be closed. */
  <F extends Formulation> Optional<Subproblem<F>> buildInFull(
      int level, Function<Program, F> formulate) {
    Optional<Subproblem<F>> subproblem = build(level, Program.MOST_SIZE, formulate);
    if (subproblem.isEmpty() && !budget.timeLimitReached()) {
      budget.decline();
    }
    return subproblem;
  }

  /** Solves the subproblem and takes in the answer. Returns the solution if it is a better code. */
  Optional<List<Long>> solve(Subproblem<?> subproblem, Use use, Tuning tuning, double work) {
    Answer answer = budget.solve(subproblem.program(), tuning, work);
    if (use != Use.CODE) {
      bounds.lower(subproblem.level(), subproblem.rates(), answer.bound());
    }
    if (use == Use.BOUND || answer.values().isEmpty()) {
      return Optional.empty();
    }
    incumbent.offer(subproblem.model().code(answer.values().get()));
    if (goal.objective().compare(incumbent.rates(), subproblem.rates()) <= 0) {
      throw new IllegalStateException("the solver's code does not give the rates that it claims");
    }
    return answer.values();
  }

  /**
   * Takes in the {@link ConflictGraphBound} of a subproblem about just the codes sought. Returns
   * whether it found a more promising set of receivers; the subproblem is then narrowed to that
   * set.
   */
  boolean boundByConflicts(Subproblem<?> subproblem, double work) {
    Program program = subproblem.program();
    ConflictGraphBound found =
        budget.boundByConflicts(
            program, bounds.value(subproblem.rates(), subproblem.level()), work);
    bounds.lower(subproblem.level(), subproblem.rates(), found.bound());
    found.promising().forEach(program::fix);
    return !found.promising().isEmpty();
  }

  /**
   * Closes the levels from the lowest up, as far as {@code closeLevel} gets.
   *
   * <p>That works on codes made of paths. With layer rates a code that cancels symbols can be
   * fairer, so the levels where it might be are then opened again and put to the {@link
   * CancellationModel}.
   */
  void closeLevels(IntConsumer closeLevel) {
    closeInOrder(closeLevel);
    if (goal == Goal.FAIR) {
      bounds.reopenFrom(CancellationModel.firstLayerOpenToCancellation(network));
      closeInOrder(this::closeWithCancellation);
      if (bounds.isPassedBy(incumbent.rates())) {
        throw new IllegalStateException("a code beats the bound that the solver proved");
      }
    }
  }

  private void closeInOrder(IntConsumer closeLevel) {
    int previous = LexicographicBounds.CLOSED;
    int level = bounds.openLevel(incumbent.rates());
    while (level > previous && !budget.isSpent()) {
      closeLevel.accept(level);
      previous = level;
      level = bounds.openLevel(incumbent.rates());
    }
  }

  private void closeWithCancellation(int level) {
    if (level >= CancellationModel.firstLayerOpenToCancellation(network)) {
      buildInFull(level, program -> new CancellationModel(program, network, level))
          .ifPresent(
              subproblem ->
                  solve(subproblem, Use.CODE_AND_BOUND, Tuning.CLAUSES, Double.MAX_VALUE));
    }
  }

  /** Closes a level with the model as it is defined, and CP-SAT as it comes. */
  void closePlainly(int level) {
    Scope scope = Scope.plain(network.top());
    buildInFull(level, program -> new PathModel(program, network, goal.decoding(), scope))
        .ifPresent(
            subproblem -> solve(subproblem, Use.CODE_AND_BOUND, Tuning.STOCK, Double.MAX_VALUE));
  }

  /** Ascending rates that no code beats. */
  Rates bound() {
    return bounds.bound(incumbent.rates());
  }
}
