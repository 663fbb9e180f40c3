package org.layerbench.search;

import org.layerbench.algorithm.Objective;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinReq;
import org.layerbench.symbol.CodeEvaluation;

/** The best code so far, among those that give every reachable receiver the floor. */
public final class Incumbent {
  private final Network network;
  private final Objective objective;
  private Code offered;
  private CodeEvaluation best;
  private Rates rates;

  /** Starts with the better of ML-MaxFlow's code and Min-Req's. */
  public Incumbent(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
    offered = MlMaxFlow.code(network);
    best = new CodeEvaluation(network.instance(), offered);
    rates = best.rates();
    if (!meetsMaxFlow()) {
      offer(MinReq.code(network));
    }
  }

  /** Keeps the code if it is at least as good. */
  public void offer(Code code) {
    var candidate = new CodeEvaluation(network.instance(), code);
    Rates candidateRates = candidate.rates();
    int floor = network.floor();
    if (candidateRates.countAtLeast(floor) >= rates.countAtLeast(floor)
        && objective.compare(candidateRates, rates) >= 0) {
      offered = code;
      best = candidate;
      rates = candidateRates;
    }
  }

  public Rates rates() {
    return rates;
  }

  public boolean meetsMaxFlow() {
    return rates.values().equals(network.bounds());
  }

  /** The code as it was offered, which takes no time to give. */
  public Code untrimmedCode() {
    return offered;
  }

  /** The code, without the links that no receiver needs. */
  public Code code() {
    return best.trimmed();
  }
}
