package org.layerbench.exact;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Rates;
import org.layerbench.formulation.CancellationModel;
import org.layerbench.formulation.ProgramSubsolver;
import org.layerbench.ilp.Program;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.primal.GreedySubsolver;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Prover;
import org.layerbench.proof.SolverBudget;
import org.layerbench.proof.Subsolver;
import org.layerbench.pushback.MinCut;

/**
 * One run of an exact algorithm, from its first codes to its result.
 *
 * @param plain whether the plain model takes the place of all techniques
 * @param requireGenericProof whether to give up an optimum among codes made of paths for one among
 *     generic codes
 * @param work a deterministic limit, in units of roughly a second
 */
public record ExactRun(
    OptimumKind problem,
    boolean plain,
    boolean requireGenericProof,
    double work,
    Set<Technique> techniques) {
  private static final double FAIR_CODE_WORK = 3;

  /** What a proof among paths may spend on covering codes that cancel, unless that is required. */
  private static final double CANCELLATION_WORK = 0.5;

  private static final int CANCELLATION_SIZE = 100_000;

  /** With all techniques. */
  ExactRun(OptimumKind problem, boolean plain, boolean requireGenericProof, double work) {
    this(problem, plain, requireGenericProof, work, EnumSet.allOf(Technique.class));
  }

  public Result solve(Instance instance, Settings settings) {
    var budget = new SolverBudget(work, settings.deadline());
    var proof = new Proof(Network.of(instance), problem, budget, settings.seed());
    offerOtherGoalsCodes(proof, settings);
    Prover prover = plain ? plainProver(proof) : Technique.prover(proof, techniques);
    if (problem.isProvableOn(instance) && !prover.run() && !plain) {
      budget.decline();
    }
    prover.finish();
    return (problem.extendsBeyondPaths() ? extendBeyondPaths(proof) : proof).result();
  }

  private static Prover plainProver(Proof proof) {
    Map<String, Subsolver> subsolvers = new LinkedHashMap<>();
    if (proof.problem().codes() != CodeClass.PATHS) {
      subsolvers.put("GreedyHeuristics", new GreedySubsolver(proof));
    }
    subsolvers.put("PlainModel", ProgramSubsolver.plain(proof));
    return new Prover(proof, subsolvers);
  }

  /**
   * Min-Cut's code and the fair optimum are good starts where nodes may decode. Under layer rates
   * the fair optimum may also be no code made of paths, and no goal should be behind it.
   */
  private void offerOtherGoalsCodes(Proof proof, Settings settings) {
    Network network = proof.network();
    boolean decoding = problem.decodesInside();
    if (decoding && !network.instance().hasCycles() && !proof.isClosed()) {
      proof.offer(MinCut.code(network));
    }
    boolean cancelling =
        problem.startsFromFairOptimum() && CancellationModel.isOpenToCancellation(network);
    boolean onlyCode = !problem.isProvableOn(network.instance());
    if (((decoding && !plain) || onlyCode || cancelling) && !proof.isClosed()) {
      var fair =
          new ExactRun(OptimumKind.ACROSS_LAYERS, false, false, Math.min(work / 2, FAIR_CODE_WORK));
      Result result = fair.solve(network.instance(), settings);
      proof.budget().charge(result);
      proof.offer(result.code());
    }
  }

  /**
   * Extends a fair bound from the codes made of paths to as many as it can (docs/model.md). Below
   * the first layer that takes several units it holds for all codes. From there on, the {@link
   * CancellationModel} may extend it to the generic ones, in a network without cycles.
   */
  private Proof extendBeyondPaths(Proof paths) {
    int firstOpen = CancellationModel.firstLayerOpenToCancellation(paths.network());
    Proof all = paths.extendedTo(CodeClass.ALL, firstOpen);
    if (all.isClosed() || !paths.isClosed()) {
      return all;
    }
    if (paths.network().instance().hasCycles()) {
      return paths;
    }
    Rates pathRates = paths.rates();
    Proof generic = paths.extendedTo(CodeClass.GENERIC, firstOpen);
    if (!requireGenericProof) {
      closeByCancelling(generic, CANCELLATION_SIZE, CANCELLATION_WORK);
    }
    if (requireGenericProof || generic.rates().compareFairness(pathRates) > 0) {
      closeByCancelling(generic, Program.MOST_SIZE, Double.MAX_VALUE);
    } else if (!generic.isClosed()) {
      return paths;
    }
    return generic.bound().rates().equals(all.bound().rates()) ? all : generic;
  }

  private static void closeByCancelling(Proof proof, int maxSize, double work) {
    Subsolver model = ProgramSubsolver.cancelling(proof, maxSize, work);
    new Prover(proof, Map.of("CancellationModel", model)).run();
  }
}
