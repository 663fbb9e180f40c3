package org.layerbench.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.baseline.IntraLayer;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.cut.CutGeneration;
import org.layerbench.cut.GroupMaster;
import org.layerbench.cut.PathMaster;
import org.layerbench.cut.Subproblem;
import org.layerbench.cut.TreeMaster;
import org.layerbench.network.Network;
import org.layerbench.sat.DomainSolver.Outcome;
import org.layerbench.symbol.CodeEvaluation;

/**
 * One run of {@link ExactBaseline}.
 *
 * <p>What more general codes cannot do, these cannot either, and their master problems have fewer
 * symmetries to refute. So where the class's own master does not answer at once, those of the wider
 * classes take turns with it as relaxations.
 */
final class BaselineProver {
  private static final double FIRST_ROUND = 0.02;

  private final Network network;
  private final CodeClass among;
  private final SolverBudget budget;
  private final LexicographicBounds bounds;
  private Code code = new Code(List.of());
  private Rates rates;

  BaselineProver(Network network, CodeClass among, SolverBudget budget, Settings settings) {
    this.network = network;
    this.among = among;
    this.budget = budget;
    bounds = new LexicographicBounds(network, Objective.FAIRNESS);
    rates = Rates.of(new int[network.receiverCount()]);
    for (Thrift thrift : Thrift.values()) {
      run(new Routing(thrift), settings);
      if (among == CodeClass.INTRA_LAYER) {
        run(new IntraLayer(thrift), settings);
      }
    }
  }

  private void run(Algorithm heuristic, Settings settings) {
    if (bounds.openLevel(rates) != LexicographicBounds.CLOSED) {
      Result result = heuristic.solve(network.instance(), settings);
      budget.charge(result);
      offer(result.code());
    }
  }

  private void offer(Code candidate) {
    Rates its = new CodeEvaluation(network.instance(), candidate).rates();
    if (its.compareFairness(rates) > 0) {
      code = candidate;
      rates = its;
    }
  }

  Result solve() {
    int previous = LexicographicBounds.CLOSED;
    while (bounds.openLevel(rates) > previous && !budget.isSpent()) {
      previous = bounds.openLevel(rates);
      closeLevel(Subproblem.fairness(rates, previous));
    }
    return budget.result(
        new CodeEvaluation(network.instance(), code).trimmed(), bounds.bound(rates, among));
  }

  private void closeLevel(Subproblem subproblem) {
    CutGeneration own = ownMaster(subproblem).orElse(null);
    int level = subproblem.top();
    while (own != null && bounds.openLevel(rates) == level && !budget.isSpent() && !own.isFull()) {
      int wanted = subproblem.value(rates) + 1;
      Outcome outcome = decide(aimed(own, wanted), subproblem, wanted);
      if (outcome == Outcome.REFUTED) {
        bounds.lower(level, rates, wanted - 1);
      } else if (outcome == Outcome.SATISFIED) {
        offer(own.code());
        subproblem.requireValue(rates, wanted);
      }
    }
    if (own == null || (bounds.openLevel(rates) == level && own.isFull())) {
      budget.decline();
    }
  }

  private Outcome decide(CutGeneration own, Subproblem subproblem, int wanted) {
    Outcome outcome = turn(own, FIRST_ROUND);
    List<CutGeneration> wider = new ArrayList<>();
    if (outcome == Outcome.STOPPED && !budget.isSpent()) {
      relaxations(subproblem).forEach(master -> wider.add(aimed(master, wanted)));
    }
    for (double work = FIRST_ROUND;
        outcome == Outcome.STOPPED && !budget.isSpent() && !own.isFull();
        work *= 2) {
      for (CutGeneration master : List.copyOf(wider)) {
        Outcome relaxed = turn(master, work);
        if (relaxed == Outcome.REFUTED) {
          return relaxed;
        }
        if (relaxed == Outcome.SATISFIED || master.isFull()) {
          wider.remove(master);
        }
      }
      outcome = turn(own, 2 * work);
    }
    return outcome;
  }

  private CutGeneration aimed(CutGeneration master, int wanted) {
    master.requireValue(wanted);
    master.startFrom(code, rates);
    return master;
  }

  private Outcome turn(CutGeneration master, double work) {
    return budget.run(work, SolverBudget.STEPS_PER_UNIT, master::solve);
  }

  private Optional<CutGeneration> ownMaster(Subproblem subproblem) {
    if (among == CodeClass.INTRA_LAYER) {
      return GroupMaster.ofLevels(network, subproblem);
    }
    return network.layers().units(subproblem.top()) == subproblem.top()
        ? GroupMaster.ofLayers(network, subproblem)
        : TreeMaster.of(network, subproblem);
  }

  private List<CutGeneration> relaxations(Subproblem subproblem) {
    List<CutGeneration> masters = new ArrayList<>();
    if (rates.countAtLeast(1) == network.neediestFirst().size()) {
      PathMaster.of(network, subproblem, Decoding.RECEIVERS_ONLY, false).ifPresent(masters::add);
    }
    if (among == CodeClass.ROUTING) {
      GroupMaster.ofLevels(network, subproblem).ifPresent(masters::add);
    }
    return masters;
  }
}
