package org.layerbench.cut;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.sat.DomainSolver.Outcome;

/** Runs {@link CutGeneration} on each level, with the master problem of the proof's class. */
public final class CutSubsolver implements Subsolver {
  /**
   * A baseline's masters are seldom needed on a large network. They join the rounds that have a
   * unit of work for this many links.
   */
  private static final double LINKS_PER_WORK = 20_000;

  private final Proof proof;

  private @Nullable CutGeneration master;
  private boolean built;
  private @Nullable CutGeneration earlier;

  /** The value that the master seeks. */
  private int required;

  public CutSubsolver(Proof proof) {
    this.proof = proof;
  }

  private Optional<? extends CutGeneration> masterOf(Subproblem subproblem) {
    Network network = proof.network();
    return switch (proof.problem().codes()) {
      case ALL, GENERIC, PATHS ->
          PathMaster.of(network, subproblem, proof.problem().decoding(), false);
      case INTRA_LAYER -> GroupMaster.ofLevels(network, subproblem);
      case ROUTING ->
          network.layers().units(subproblem.top()) == subproblem.top()
              ? GroupMaster.ofLayers(network, subproblem)
              : TreeMaster.of(network, subproblem);
    };
  }

  @Override
  public void begin(Subproblem subproblem) {
    earlier = master == null ? earlier : master;
    master = null;
    built = false;
    required = 0;
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    boolean early =
        proof.problem().codes() != CodeClass.PATHS
            && work < proof.network().linkCount() / LINKS_PER_WORK;
    if (!built && !early) {
      built = true;
      master = masterOf(subproblem).orElse(null);
      if (master != null && earlier != null) {
        master.inherit(earlier);
      }
      earlier = null;
    }
    double end = proof.budget().spent() + work;
    while (master != null && proof.isOpenWithinBudget(subproblem) && proof.budget().spent() < end) {
      search(master, subproblem, end - proof.budget().spent());
    }
  }

  private void search(CutGeneration cuts, Subproblem subproblem, double work) {
    if (proof.wanted(subproblem) > required) {
      required = proof.wanted(subproblem);
      cuts.requireValue(required);
      cuts.startFrom(proof.code(), proof.rates());
      cuts.favourAll();
    }
    Outcome outcome = proof.budget().run(work, SolverBudget.STEPS_PER_UNIT, cuts::solve);
    if (outcome == Outcome.REFUTED) {
      proof.lower(subproblem, required - 1);
    } else if (outcome == Outcome.SATISFIED) {
      subproblem.requireValue(cuts.offerTo(proof), required);
    } else if (cuts.isFull()) {
      master = null;
    }
  }

  @Override
  public boolean mayClose() {
    return !built || master != null;
  }
}
