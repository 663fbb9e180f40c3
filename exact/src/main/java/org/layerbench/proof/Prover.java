package org.layerbench.proof;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.code.Rates;

/**
 * Closes the levels of a {@link Proof}, from the lowest up. Nobody can tell beforehand which
 * technique will close a level, so they take turns, and each round of turns is twice as long as the
 * one before.
 *
 * <p>The counter {@code closedByX} says how many levels were closed in a turn of technique X, and
 * {@code improvedByX} in how many of its turns the best code improved.
 */
public final class Prover {
  /** The work of a level's first round. */
  private static final double FIRST_ROUND = 0.05;

  private final Proof proof;
  private final Map<String, Subsolver> subsolvers;
  private @Nullable Subproblem subproblem;
  private double work;

  /** Takes the subsolvers by the name in their counters, in the order of their turns. */
  public Prover(Proof proof, Map<String, Subsolver> subsolvers) {
    this.proof = proof;
    this.subsolvers = subsolvers;
  }

  /**
   * Goes on until all levels are closed or the budget is spent.
   *
   * @return false if it stopped before, because no subsolver could close the open level
   */
  public boolean run() {
    boolean canStillClose = true;
    while (canStillClose && !proof.isClosed()) {
      if (!proof.budget().isSpent()) {
        canStillClose = round();
      } else if (proof.budget().endPause()) {
        Subproblem open = proof.subproblem();
        forEach(open, subsolver -> subsolver.useReservedTime(open));
      } else {
        break;
      }
    }
    return canStillClose;
  }

  /** One round on the open level, which must exist. Returns whether another is worth it. */
  public boolean round() {
    if (subproblem == null || subproblem.top() != proof.openLevel()) {
      Subproblem opened = proof.subproblem();
      work = FIRST_ROUND;
      forEach(opened, subsolver -> subsolver.begin(opened));
      if (!proof.isOpenWithinBudget(opened)) {
        // Some may not have begun, and must do so if the run goes on after a pause.
        return true;
      }
      subproblem = opened;
    }
    Subproblem open = subproblem;
    forEach(open, subsolver -> subsolver.takeTurn(open, work));
    work *= 2;
    return !proof.isOpenWithinBudget(open)
        || subsolvers.values().stream().anyMatch(Subsolver::mayClose);
  }

  private void forEach(Subproblem open, Consumer<Subsolver> turn) {
    subsolvers.forEach(
        (name, subsolver) -> {
          if (proof.isOpenWithinBudget(open)) {
            Rates before = proof.rates();
            turn.accept(subsolver);
            if (proof.problem().objective().compare(proof.rates(), before) > 0) {
              proof.credit("improvedBy" + name);
            }
            if (proof.openLevel() != open.top()) {
              proof.credit("closedBy" + name);
            }
          }
        });
  }

  /** Gives the subsolvers their last chance, if there is no proof. */
  public void finish() {
    if (!proof.isClosed()) {
      subsolvers.values().forEach(Subsolver::finish);
    }
  }
}
