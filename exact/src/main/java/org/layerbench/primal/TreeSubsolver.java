package org.layerbench.primal;

import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.tree.Forest;
import org.layerbench.tree.TreeSearch;

/** Runs the search of {@code routing-search}, aimed at the rates that wider classes reach. */
public final class TreeSubsolver implements Subsolver {
  private static final double SHARE = 4;

  /** Where codes may mix across layers, trees seldom win after their first search. */
  private static final double SHARE_IF_CODES_MIX = 0.25;

  private static final double FIRST_ROUND_IF_CODES_MIX = 0.2;

  /** Where codes may not mix, a level gets this many times the search's usual budget. */
  private static final int LAST_EFFORT = 8;

  private final Proof proof;
  private final boolean codesMayMix;
  private @Nullable TreeSearch search;
  private @Nullable Rates target;
  private double usualWork;
  private double levelWork;

  public TreeSubsolver(Proof proof) {
    this.proof = proof;
    codesMayMix = proof.problem().codes() == CodeClass.PATHS;
  }

  /** With capacities, a short search mostly finds the best code, and far sooner than any other. */
  @Override
  public void begin(Subproblem subproblem) {
    levelWork = 0;
    if (search == null && proof.network().isMostlyParallel()) {
      search(search(), usualWork / TreeSearch.SHORT_DIVISOR);
    }
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    if (!codesMayMix || work >= FIRST_ROUND_IF_CODES_MIX) {
      // A small network needs only a small part of a round.
      search(search(), work * (codesMayMix ? SHARE_IF_CODES_MIX : SHARE) * Math.min(1, usualWork));
    }
  }

  private TreeSearch search() {
    if (search == null) {
      search = new TreeSearch(proof.network(), proof.seed());
      usualWork = TreeSearch.usualBudget(proof.network()) / SolverBudget.STEPS_PER_UNIT;
    }
    return search;
  }

  private void search(TreeSearch trees, double work) {
    Rates suggested = proof.target().orElse(null);
    if (suggested != null && !suggested.equals(target)) {
      target = suggested;
      trees.aimAt(suggested);
    }
    if (proof.problem().objective() == Objective.FAIRNESS) {
      trees.stopAt(proof.bound().rates());
    }
    levelWork += work;
    proof.budget().search(trees, work);
    Forest best = trees.best();
    if (proof.problem().objective().compare(best.rates(), proof.rates()) > 0) {
      if (codesMayMix) {
        proof.offer(best.routes());
      } else {
        proof.offer(best.rates(), best::code);
      }
    }
  }

  @Override
  public boolean mayClose() {
    return !codesMayMix && levelWork < LAST_EFFORT * usualWork;
  }
}
