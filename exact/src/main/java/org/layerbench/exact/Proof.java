package org.layerbench.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.ilp.Answer;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.PairBound;
import org.layerbench.ilp.Program;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinCut;
import org.layerbench.search.Incumbent;

/**
 * A best code and the ceilings above it, to be brought together by asking the solver for something
 * better. Ceilings are lowered here and nowhere else.
 */
final class Proof {
  /** What the answer to a question about a model is good for. */
  enum Use {
    /** The model has just the codes sought. */
    CODE_AND_BOUND,
    /** It has only some of them. */
    CODE,
    /** It has solutions that are no codes. */
    BOUND
  }

  /** A program that asks a model for something better than {@code rates} on one rung. */
  record Question<F extends Formulation>(Program program, F model, int rung, Rates rates) {}

  final Network network;
  final Goal goal;
  final SolverBudget budget;
  final Incumbent incumbent;
  private final Ladder ladder;

  Proof(Network network, Goal goal, SolverBudget budget) {
    this.network = network;
    this.goal = goal;
    this.budget = budget;
    ladder = new Ladder(network, goal.objective());
    incumbent = new Incumbent(network, goal.objective());
    if (goal.decoding() == Decoding.INTERIOR && !incumbent.meetsMaxFlow()) {
      incumbent.offer(MinCut.code(network));
    }
  }

  /** Whether the rung is the lowest that is still open, with budget left for it. */
  boolean isAt(int rung) {
    return ladder.openRung(incumbent.rates()) == rung && !budget.isSpent();
  }

  int gap(int rung) {
    return ladder.gap(rung, incumbent.rates());
  }

  /** Builds a model and its question; empty if it outgrows the size or the deadline. */
  <F extends Formulation> Optional<Question<F>> pose(
      int rung, long mostSize, Function<Program, F> formulate) {
    Program program = Program.toSolve(budget.deadline(), mostSize);
    try {
      F model = formulate.apply(program);
      ladder.ask(program, model, rung, incumbent.rates());
      return Optional.of(new Question<>(program, model, rung, incumbent.rates()));
    } catch (Program.AbandonedException e) {
      budget.note(e);
      return Optional.empty();
    }
  }

  /** Like {@link #pose}, for a model without which the rung cannot be closed. */
  <F extends Formulation> Optional<Question<F>> poseInFull(
      int rung, Function<Program, F> formulate) {
    Optional<Question<F>> question = pose(rung, Program.MOST_SIZE, formulate);
    if (question.isEmpty() && !budget.timeLimitReached()) {
      budget.decline();
    }
    return question;
  }

  /** Solves the question and takes in the answer. Returns the solution if it is a better code. */
  Optional<List<Long>> settle(Question<?> question, Use use, Tuning tuning, double work) {
    Answer answer = budget.solve(question.program(), tuning, work);
    if (use != Use.CODE) {
      ladder.lower(question.rung(), question.rates(), answer.bound());
    }
    if (use == Use.BOUND || answer.values().isEmpty()) {
      return Optional.empty();
    }
    incumbent.offer(question.model().code(answer.values().get()));
    if (goal.objective().compare(incumbent.rates(), question.rates()) <= 0) {
      throw new IllegalStateException("the solver's code does not give the rates that it claims");
    }
    return answer.values();
  }

  /**
   * Takes in the {@link PairBound} of a question about just the codes sought. Returns whether it
   * found a more promising set of receivers; the question is then narrowed to that set.
   */
  boolean boundByPairs(Question<?> question, double work) {
    Program program = question.program();
    PairBound found =
        budget.boundByPairs(program, ladder.height(question.rates(), question.rung()), work);
    ladder.lower(question.rung(), question.rates(), found.bound());
    found.promising().forEach(program::fix);
    return !found.promising().isEmpty();
  }

  /**
   * Closes the rungs from the lowest up, as far as {@code closeRung} gets.
   *
   * <p>That works on codes made of paths. With layer rates a code that cancels symbols can be
   * fairer, so the rungs where it might be are then opened again and put to the {@link TableModel}.
   */
  void climb(IntConsumer closeRung) {
    climbWith(closeRung);
    if (goal == Goal.FAIR) {
      ladder.reopenFrom(TableModel.firstLayerOpenToCancellation(network));
      climbWith(this::closeWithCancellation);
      if (ladder.isPassedBy(incumbent.rates())) {
        throw new IllegalStateException("a code beats the bound that the solver proved");
      }
    }
  }

  private void climbWith(IntConsumer closeRung) {
    int previous = Ladder.CLOSED;
    int rung = ladder.openRung(incumbent.rates());
    while (rung > previous && !budget.isSpent()) {
      closeRung.accept(rung);
      previous = rung;
      rung = ladder.openRung(incumbent.rates());
    }
  }

  private void closeWithCancellation(int rung) {
    if (rung >= TableModel.firstLayerOpenToCancellation(network)) {
      poseInFull(rung, program -> new TableModel(program, network, rung))
          .ifPresent(
              question -> settle(question, Use.CODE_AND_BOUND, Tuning.CLAUSES, Double.MAX_VALUE));
    }
  }

  /** Closes a rung with the model as it is defined, and CP-SAT as it comes. */
  void closePlainly(int rung) {
    Scope scope = Scope.plain(network.top());
    poseInFull(rung, program -> new PathModel(program, network, goal.decoding(), scope))
        .ifPresent(
            question -> settle(question, Use.CODE_AND_BOUND, Tuning.STOCK, Double.MAX_VALUE));
  }

  /** Ascending rates that no code beats. */
  Rates bound() {
    return ladder.bound(incumbent.rates());
  }
}
