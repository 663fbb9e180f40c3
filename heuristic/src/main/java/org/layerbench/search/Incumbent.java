package org.layerbench.search;

import java.util.stream.IntStream;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.pushback.MinReq;
import org.layerbench.route.Routes;
import org.layerbench.symbol.CodeEvaluation;

/** The best code so far, among those that give every reachable receiver the floor. */
public final class Incumbent {
  private final Network network;
  private final Objective objective;
  private Code offered;
  private CodeEvaluation best;
  private Rates rates;

  /**
   * Starts with the better of ML-MaxFlow's code and Min-Req's. With cycles it starts with a code
   * that gives everyone the floor, and leaves those two to {@link #offerAcyclicCodes}.
   */
  public Incumbent(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
    boolean cycles = network.instance().hasCycles();
    offered = cycles ? floorCode(network, objective) : MlMaxFlow.code(network);
    best = new CodeEvaluation(network.instance(), offered);
    rates = best.rates();
    if (!cycles && !meetsMaxFlow()) {
      offer(MinReq.code(network));
    }
  }

  private static Code floorCode(Network network, Objective objective) {
    var search = new RouteSearch(network, objective, 0);
    search.improve(0, Deadline.never());
    return Routes.code(network, search.best());
  }

  /**
   * With cycles, offers the codes of ML-MaxFlow and Min-Req on the acyclic part. Finding that part
   * takes longer than most proofs, so this is for the end of a run that has none.
   */
  public void offerAcyclicCodes() {
    if (network.instance().hasCycles() && !meetsMaxFlow()) {
      AcyclicPart part = AcyclicPart.of(network.instance());
      Network acyclic = Network.of(part.instance());
      offer(part.inWhole(MlMaxFlow.code(acyclic)));
      offer(part.inWhole(MinReq.code(acyclic)));
    }
  }

  /** Keeps the code if it is at least as good. Returns its rates either way. */
  public Rates offer(Code code) {
    var candidate = new CodeEvaluation(network.instance(), code);
    Rates candidateRates = candidate.rates();
    int byFloor = Boolean.compare(givesFloor(candidateRates), givesFloor(rates));
    if (byFloor > 0 || (byFloor == 0 && objective.compare(candidateRates, rates) >= 0)) {
      offered = code;
      best = candidate;
      rates = candidateRates;
    }
    return candidateRates;
  }

  private boolean givesFloor(Rates some) {
    return IntStream.range(0, network.receiverCount())
        .allMatch(
            receiver -> network.bound(receiver) == 0 || some.get(receiver) >= network.floor());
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
