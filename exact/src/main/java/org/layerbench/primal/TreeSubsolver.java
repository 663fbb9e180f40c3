package org.layerbench.primal;

import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.code.Rates;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.tree.Forest;
import org.layerbench.tree.TreeSearch;

/** Runs the search of {@code routing-search}, aimed at the rates that wider classes reach. */
public final class TreeSubsolver implements Subsolver {
  private static final double SHARE = Double.parseDouble(System.getProperty("tshare", "4"));

  /** Where codes may mix across layers, trees seldom win, so they get less and come later. */
  private static final double SHARE_BESIDE_CODING = Double.parseDouble(System.getProperty("tsc", "0.25"));

  private static final double FIRST_ROUND_BESIDE_CODING = 0.2;

  /** With no other hope, a level gets this many times the search's usual budget. */
  private static final int LAST_EFFORT = 8;

  private final Proof proof;
  private final boolean besideCoding;
  private @Nullable TreeSearch search;
  private @Nullable Rates target;
  private double usualWork;
  private double levelWork;

  public TreeSubsolver(Proof proof) {
    this.proof = proof;
    besideCoding = proof.problem().codes() == CodeClass.PATHS;
  }

  @Override
  public void begin(Subproblem subproblem) {
    levelWork = 0;
    if (search == null && (!besideCoding || hasCapacities(proof.network()))) {
      search(1, 1.0 / Integer.getInteger("first", 16));
    }
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    if (besideCoding && work < FIRST_ROUND_BESIDE_CODING) {
      return;
    }
    // A small network needs only a small part of a round.
    search(work * (besideCoding ? SHARE_BESIDE_CODING : SHARE), 0);
  }

  static boolean hasCapacities(Network network) {
    return network.linkCount() >= 2 * network.instance().edges().size();
  }

  private void search(double work, double part) {
    if (search == null) {
      search = new TreeSearch(proof.network(), proof.seed());
      usualWork = TreeSearch.usualBudget(proof.network()) / SolverBudget.STEPS_PER_UNIT;
    }
    Rates suggested = proof.target().orElse(null);
    if (suggested != null && !suggested.equals(target)) {
      target = suggested;
      search.aimAt(suggested);
    }
    search.stopAt(proof.bound().rates());
    double turn = part > 0 ? part * usualWork : work * Math.min(1, usualWork);
    levelWork += turn;
    proof.budget().search(search, turn);
    Forest best = search.best();
    if (proof.problem().objective().compare(best.rates(), proof.rates()) > 0) {
      if (besideCoding) {
        proof.offer(best.routes());
      } else {
        proof.offer(best.rates(), best::code);
      }
    }
  }

  @Override
  public boolean mayClose() {
    return !besideCoding && levelWork < LAST_EFFORT * usualWork;
  }
}
