package org.layerbench.primal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.baseline.IntraLayer;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.Code;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Network;
import org.layerbench.proof.Proof;
import org.layerbench.proof.Subproblem;
import org.layerbench.proof.Subsolver;

/**
 * Runs our quick heuristics whose codes are of the proof's class, so that an exact algorithm is
 * never behind one of them unless the time limit strikes. The first runs at once, unless many
 * layers make it slow. Most proofs end before the others have their turn. Their work is not
 * counted.
 */
public final class GreedySubsolver implements Subsolver {
  /** The work of the other subsolvers between two heuristics. */
  private static final double INTERVAL = 0.25;

  /** The first heuristic waits one interval for this many layers. */
  private static final int LAYERS_PER_INTERVAL = 32;

  private final Proof proof;
  private final int delay;
  private final List<Supplier<Code>> heuristics = new ArrayList<>();
  private int done;

  public GreedySubsolver(Proof proof) {
    this.proof = proof;
    OptimumKind problem = proof.problem();
    Network network = proof.network();
    delay = network.top() / LAYERS_PER_INTERVAL;
    for (Thrift thrift : Thrift.values()) {
      heuristics.add(() -> code(new Routing(thrift)));
      if (problem.codes().contains(CodeClass.INTRA_LAYER)) {
        heuristics.add(() -> code(new IntraLayer(thrift)));
      }
    }
    if (problem.codes() == CodeClass.PATHS && !network.instance().hasCycles()) {
      heuristics.add(2, () -> MlMaxFlow.code(network, SearchRule.PROSE, proof.budget().clock()));
    }
  }

  private Code code(Algorithm heuristic) {
    var settings = new Settings(proof.seed(), proof.budget().deadline());
    Result result = heuristic.solve(proof.network().instance(), settings);
    proof.budget().charge(result);
    return result.code();
  }

  @Override
  public void begin(Subproblem subproblem) {
    if (done + delay == 0) {
      runNext();
    }
  }

  @Override
  public void takeTurn(Subproblem subproblem, double work) {
    while (done < heuristics.size()
        && proof.budget().spent() >= (done + delay) * INTERVAL
        && proof.isOpenWithinBudget(subproblem)) {
      runNext();
    }
  }

  @Override
  public boolean mayClose() {
    return false;
  }

  /** Past the deadline, only a proof that has no code at all still takes one. */
  @Override
  public void finish() {
    while (done < heuristics.size()
        && !proof.isClosed()
        && (proof.rates().total() == 0 || !proof.budget().clock().isOutOfTime())) {
      runNext();
    }
  }

  private void runNext() {
    proof.offer(heuristics.get(done++).get());
  }
}
