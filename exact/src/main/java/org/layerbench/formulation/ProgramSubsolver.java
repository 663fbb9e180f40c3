package org.layerbench.formulation;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.layerbench.code.Decoding;
import org.layerbench.cut.PathMaster;
import org.layerbench.ilp.Answer;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.ilp.Sum;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;

/** Has CP-SAT seek the best code of a {@link Formulation} that beats the incumbent on a level. */
public final class ProgramSubsolver implements Subsolver {
  /** CP-SAT builds its model anew in each turn, so it joins only the longer rounds. */
  private static final double FIRST_SHARED_ROUND = 1.5;

  private static final double SHARE = 0.5;
  private static final double SHARE_WITHOUT_CUTS = 4;

  /** A level's only call of the solver. */
  private record Attempt(int maxSize, Tuning tuning, double work) {}

  private final Proof proof;
  private final BiFunction<Program, Subproblem, Formulation> formulate;
  private final @Nullable Attempt onlyAttempt;
  private boolean canStillClose;
  private int turns;

  private ProgramSubsolver(
      Proof proof,
      BiFunction<Program, Subproblem, Formulation> formulate,
      @Nullable Attempt onlyAttempt) {
    this.proof = proof;
    this.formulate = formulate;
    this.onlyAttempt = onlyAttempt;
  }

  /** Takes turns with the smallest model of the codes made of paths. */
  public static ProgramSubsolver ofPaths(Proof proof) {
    return new ProgramSubsolver(
        proof,
        (program, subproblem) ->
            proof.problem().decoding() == Decoding.INTERIOR
                ? new PathModel(program, proof.network(), Decoding.INTERIOR, subproblem.top(), true)
                : new EdgeModel(program, proof.network(), subproblem),
        null);
  }

  /** Solves the model of the proof's class as it is defined, with CP-SAT's own search. */
  public static ProgramSubsolver plain(Proof proof) {
    Network network = proof.network();
    return new ProgramSubsolver(
        proof,
        (program, subproblem) ->
            Formulation.of(program, network, proof.problem(), network.top(), false),
        new Attempt(Program.MOST_SIZE, Tuning.STOCK, Double.MAX_VALUE));
  }

  /** Gives the {@link CancellationModel} one try on each level, up to a size and some work. */
  public static ProgramSubsolver cancelling(Proof proof, int maxSize, double work) {
    return new ProgramSubsolver(
        proof,
        (program, subproblem) -> new CancellationModel(program, proof.network(), subproblem.top()),
        new Attempt(maxSize, Tuning.CLAUSES, work));
  }

  @Override
  public void begin(Subproblem subproblem) {
    canStillClose = true;
    turns = 0;
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    if (onlyAttempt != null) {
      if (!solve(subproblem, onlyAttempt) && onlyAttempt.maxSize() == Program.MOST_SIZE) {
        proof.budget().decline();
      }
      canStillClose = false;
      return;
    }
    boolean shared = PathMaster.fits(proof.network(), subproblem);
    if (canStillClose && (!shared || work >= FIRST_SHARED_ROUND)) {
      // Either tuning can be far slower than the other, so they alternate.
      Tuning tuning = turns++ % 2 == 0 ? Tuning.LINEAR : Tuning.CLAUSES;
      double share = shared ? SHARE : SHARE_WITHOUT_CUTS;
      canStillClose = solve(subproblem, new Attempt(Program.MOST_SIZE, tuning, work * share));
    }
  }

  @Override
  public boolean mayClose() {
    return canStillClose;
  }

  /** Returns false if the program would outgrow the size or the deadline. */
  private boolean solve(Subproblem subproblem, Attempt attempt) {
    Program program = Program.toSolve(proof.budget().deadline(), attempt.maxSize());
    Formulation model;
    try {
      model = formulate.apply(program, subproblem);
      for (int i = 0; i < subproblem.held().size(); i++) {
        Sum count = model.countReaching(subproblem.levels().get(i), new Sum());
        program.atLeast(count, subproblem.held().get(i));
      }
      var value = new Sum();
      subproblem.counted().forEach(level -> model.countReaching(level, value));
      program.atLeast(value, proof.wanted(subproblem));
      program.atMost(value, proof.upperBound(subproblem));
      program.reward(1, value);
    } catch (Program.AbandonedException e) {
      proof.budget().note(e);
      return false;
    }
    Answer answer = proof.budget().solve(program, attempt.tuning(), attempt.work());
    proof.lower(subproblem, answer.bound());
    answer
        .values()
        .ifPresent(
            values -> subproblem.requireValue(model.offerTo(proof, values), answer.objective()));
    return true;
  }
}
