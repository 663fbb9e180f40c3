package org.layerbench.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Rates;
import org.layerbench.cut.PathMaster;
import org.layerbench.cut.RefutationText;
import org.layerbench.cut.RefutationText.TooLongException;
import org.layerbench.proof.Subproblem;
import org.layerbench.sat.Lemma;

/**
 * Writes the refutation of a level from its conflict graph: a clause for each conflict, and then
 * the steps of a {@link GroupSearch}. While the graph has a set that would beat the code, the
 * master problem tries that set, and what it learns in failing adds conflicts to the next graph.
 */
public final class ConflictRefuter {
  /**
   * For each step of a turn, the steps of the master, of the search for sets and of the proof. The
   * last two count steps on bit sets, which take far less time.
   */
  private static final double MASTER_SHARE = 0.25;

  private static final int SETS_SHARE = 4;
  private static final int PROOF_SHARE = 300;

  private final PathMaster master;
  private final int toBeat;
  private final Supplier<RefutationText> drafts;
  private final List<Lemma> conflicts = new ArrayList<>();
  private @Nullable IndependentSet sets;
  private @Nullable GroupSearch proof;

  /**
   * Does nothing before its first turn.
   *
   * @param master one that records, and requires a value above {@code toBeat}
   * @param drafts begins a new text for the refutation
   */
  public ConflictRefuter(PathMaster master, int toBeat, Supplier<RefutationText> drafts) {
    this.master = master;
    this.toBeat = toBeat;
    this.drafts = drafts;
  }

  /** Whether the level may be a matter of counting, and its graph is small enough. */
  public static boolean suits(Subproblem subproblem, Rates rates, Rates bounds) {
    int vertices = subproblem.value(bounds);
    return vertices - subproblem.value(rates) >= ConflictSubsolver.COUNTING_GAP
        && vertices <= IndependentSet.MAX_VERTICES;
  }

  /**
   * Goes on, and returns the refutation once it is complete.
   *
   * @param steps the size of the turn, in steps of a master problem
   */
  public Optional<RefutationText> takeTurn(long steps, Budget budget) throws TooLongException {
    if (sets == null) {
      conflicts.clear();
      sets = new IndependentSet(master.conflictGraph(budget, conflicts::add), 0);
    }
    if (master.refutation().isPresent()) {
      return Optional.of(textOf(List.of(master.refutation().get())));
    }
    sets.search(toBeat, budget.part(steps * SETS_SHARE));
    if (sets.best().length > toBeat) {
      master.favour(sets.best());
      master.solve(budget.part((long) (steps * MASTER_SHARE)));
      sets = null;
      proof = null;
      return Optional.empty();
    }
    if (proof == null) {
      proof = sets.proof(toBeat, master.receiverByVertex(), textOf(conflicts));
    }
    return proof.run(budget.part(steps * PROOF_SHARE));
  }

  private RefutationText textOf(List<Lemma> clauses) throws TooLongException {
    RefutationText text = drafts.get();
    for (Lemma clause : clauses) {
      text.add(clause);
    }
    return text;
  }
}
