package org.layerbench.conflict;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Budget;
import org.layerbench.code.Rates;
import org.layerbench.cut.PathMaster;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.sat.DomainSolver.Outcome;

/**
 * Bounds a level by its conflict graph. Two receivers <em>conflict</em> if a master problem shows
 * that they cannot both reach the level, so those that reach it are an independent set. The master
 * then tries each set that would beat the best code.
 */
public final class ConflictSubsolver implements Subsolver {
  /** From this gap on, closing a level may be a matter of counting, at which clauses are poor. */
  static final int COUNTING_GAP = 6;

  private static final double SHARE = 0.1;

  /** The share while the graph has no larger set than the best code's. */
  private static final double DECISIVE_SHARE = 32;

  private final Proof proof;
  private @Nullable PathMaster master;
  private @Nullable IndependentSet sets;
  private int tried;
  private boolean promising;

  /** What the last graph took to build. That cannot pause, so the next waits for as long a turn. */
  private double graphWork;

  public ConflictSubsolver(Proof proof) {
    this.proof = proof;
  }

  @Override
  public void begin(Subproblem subproblem) {
    master = null;
    sets = null;
    tried = 0;
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    int gap = proof.upperBound(subproblem) - toBeat(subproblem);
    int vertices = subproblem.value(new Rates(proof.network().bounds()));
    if (master == null && gap >= COUNTING_GAP && vertices <= IndependentSet.MAX_VERTICES) {
      master =
          PathMaster.of(proof.network(), subproblem, proof.problem().decoding(), false)
              .orElse(null);
    }
    promising = false;
    if (master == null) {
      return;
    }
    if (sets == null || (gap >= COUNTING_GAP && sets.isSolved() && work >= graphWork)) {
      double before = proof.budget().spent();
      sets = new IndependentSet(conflictGraph(master, work), proof.seed());
      graphWork = proof.budget().spent() - before;
    }
    searchSets(sets, subproblem, work * SHARE);
    tryBestSet(master, sets.best(), subproblem, work);
    promising = sets.best().length <= toBeat(subproblem);
    if (promising && proof.isOpenWithinBudget(subproblem) && sets.isSparse()) {
      Program larger = sets.program(toBeat(subproblem));
      proof.lower(subproblem, proof.budget().solve(larger, Tuning.LINEAR, work).bound());
    }
    if (promising && proof.isOpenWithinBudget(subproblem)) {
      searchSets(sets, subproblem, work * DECISIVE_SHARE);
      tryBestSet(master, sets.best(), subproblem, work);
    }
  }

  private int toBeat(Subproblem subproblem) {
    return proof.wanted(subproblem) - 1;
  }

  private <T> T run(double work, Function<Budget, T> solver) {
    return proof.budget().run(work, SolverBudget.STEPS_PER_UNIT, solver);
  }

  private List<BitSet> conflictGraph(PathMaster cuts, double work) {
    return run(work, part -> cuts.conflictGraph(part, lemma -> {}));
  }

  private void searchSets(IndependentSet graph, Subproblem subproblem, double work) {
    int toBeat = toBeat(subproblem);
    proof.lower(
        subproblem,
        proof
            .budget()
            .run(work, IndependentSet.STEPS_PER_UNIT, part -> graph.search(toBeat, part)));
  }

  /** What the master learns in failing adds conflicts to the next graph. */
  private void tryBestSet(PathMaster cuts, int[] set, Subproblem subproblem, double work) {
    int wanted = proof.wanted(subproblem);
    if (set.length < wanted || set.length == tried || !proof.isOpenWithinBudget(subproblem)) {
      return;
    }
    tried = set.length;
    cuts.requireValue(wanted);
    cuts.startFrom(proof.code(), proof.rates());
    cuts.favour(set);
    Outcome outcome = run(work, cuts::solve);
    if (outcome == Outcome.REFUTED) {
      proof.lower(subproblem, wanted - 1);
    } else if (outcome == Outcome.SATISFIED) {
      subproblem.requireValue(cuts.offerTo(proof), wanted);
    }
  }

  /** Whether the level will be closed once the graph is shown to have no larger set. */
  @Override
  public boolean mayClose() {
    return promising;
  }
}
