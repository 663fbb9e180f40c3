package org.layerbench.cut;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.code.Decoding;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;
import org.layerbench.sat.DomainSolver.Outcome;

/**
 * Runs {@link CutGeneration} on each level. The master problem is either that of the proof's own
 * class, or that of a wider one. The second is a <em>relaxation</em>: its refutations hold, but its
 * codes are only targets.
 */
public final class CutSubsolver implements Subsolver {
  /**
   * A baseline's masters are seldom needed on a large network. They join the rounds that have a
   * unit of work for this many links.
   */
  private static final double LINKS_PER_WORK = 20_000;

  private final Proof proof;
  private final Function<Subproblem, Optional<? extends CutGeneration>> masters;
  private final boolean isRelaxation;
  private @Nullable CutGeneration master;
  private boolean built;
  private @Nullable CutGeneration earlier;

  /** The value that the master seeks, and the highest that it has reached. */
  private int required;

  private int reached;

  private CutSubsolver(
      Proof proof,
      Function<Subproblem, Optional<? extends CutGeneration>> masters,
      boolean isRelaxation) {
    this.proof = proof;
    this.masters = masters;
    this.isRelaxation = isRelaxation;
  }

  /** With the master problem of the proof's own class. */
  public static CutSubsolver ofOwnClass(Proof proof) {
    return new CutSubsolver(proof, subproblem -> ownMaster(proof, subproblem), false);
  }

  private static Optional<? extends CutGeneration> ownMaster(Proof proof, Subproblem subproblem) {
    Network network = proof.network();
    return switch (proof.problem().codes()) {
      case ALL, GENERIC, PATHS ->
          PathMaster.of(network, subproblem, proof.problem().decoding(), false);
      case INTRA_LAYER -> GroupMaster.ofLevels(network, subproblem);
      case ROUTING ->
          hasUnitLayers(network, subproblem)
              ? GroupMaster.ofLayers(network, subproblem)
              : TreeMaster.of(network, subproblem);
    };
  }

  /** With the master of the codes made of paths, which assumes that everyone gets a layer. */
  public static CutSubsolver ofPaths(Proof proof) {
    Network network = proof.network();
    return new CutSubsolver(
        proof,
        subproblem ->
            proof.rates().countAtLeast(1) == network.neediestFirst().size()
                ? PathMaster.of(network, subproblem, Decoding.RECEIVERS_ONLY, false)
                : Optional.empty(),
        true);
  }

  /** For routing, with the narrowest master of groups that is not its own. */
  public static CutSubsolver ofGroups(Proof proof) {
    Network network = proof.network();
    return new CutSubsolver(
        proof,
        subproblem ->
            hasUnitLayers(network, subproblem)
                ? GroupMaster.ofLevels(network, subproblem)
                : GroupMaster.ofLayers(network, subproblem),
        true);
  }

  private static boolean hasUnitLayers(Network network, Subproblem subproblem) {
    return network.layers().units(subproblem.top()) == subproblem.top();
  }

  @Override
  public void begin(Subproblem subproblem) {
    earlier = master == null ? earlier : master;
    master = null;
    built = false;
    required = 0;
    reached = 0;
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    boolean early =
        proof.problem().codes() != CodeClass.PATHS
            && work < proof.network().linkCount() / LINKS_PER_WORK;
    if (!built && !early) {
      built = true;
      master = masters.apply(subproblem).orElse(null);
      if (master != null && earlier != null) {
        master.inherit(earlier);
      }
      earlier = null;
    }
    double end = proof.budget().spent() + work;
    while (master != null
        && proof.isOpenWithinBudget(subproblem)
        && reached < proof.wanted(subproblem)
        && proof.budget().spent() < end) {
      search(master, subproblem, end - proof.budget().spent());
    }
  }

  private void search(CutGeneration cuts, Subproblem subproblem, double work) {
    if (proof.wanted(subproblem) > required) {
      required = proof.wanted(subproblem);
      cuts.requireValue(required);
      cuts.startFrom(proof.code(), proof.rates());
    }
    Outcome outcome = proof.budget().run(work, SolverBudget.STEPS_PER_UNIT, cuts::solve);
    if (outcome == Outcome.REFUTED) {
      proof.lower(subproblem, required - 1);
    } else if (outcome == Outcome.SATISFIED && isRelaxation) {
      reached = subproblem.value(cuts.rates());
      proof.suggest(cuts.rates());
    } else if (outcome == Outcome.SATISFIED) {
      subproblem.requireValue(cuts.offerTo(proof), required);
    } else if (cuts.isFull()) {
      master = null;
    }
  }

  /** A relaxation that has a solution waits until the best code has caught up. */
  @Override
  public boolean mayClose() {
    return !built || (master != null && reached < required);
  }
}
