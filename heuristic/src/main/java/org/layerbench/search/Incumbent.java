package org.layerbench.search;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.pushback.MinReq;
import org.layerbench.route.Route;
import org.layerbench.route.Routes;
import org.layerbench.symbol.CodeEvaluation;

/**
 * The best code so far. One that gives every reachable receiver the floor comes before one that
 * does not, whatever the objective. A search knows the rates of its own codes, so those are neither
 * built nor weighed until they are needed.
 */
public final class Incumbent {
  private static final int MAX_UNITS_PAST_DEADLINE = 64;

  private final Network network;
  private final Objective objective;
  private Supplier<Code> builder = () -> new Code(List.of());
  private Rates rates;

  /** Whether the rates were derived from the code, and so are all that it gives. */
  private boolean weighed;

  /** Starts with the code that gives nobody anything. */
  public Incumbent(Network network, Objective objective) {
    this.network = network;
    this.objective = objective;
    rates = Rates.of(new int[network.receiverCount()]);
  }

  /**
   * Offers a code that gives everyone the floor: ML-MaxFlow's, unless the network has cycles.
   *
   * @return whether the deadline cut it short
   */
  public boolean offerFirstCode(Deadline deadline) {
    Budget clock = clockOfMlMaxFlow(deadline);
    if (!network.instance().hasCycles()) {
      offer(MlMaxFlow.code(network, SearchRule.PSEUDOCODE, clock));
    }
    if (!givesFloor(rates)) {
      var search = new RouteSearch(network, objective, 0);
      search.improve(0, Deadline.never());
      offer(search.best());
    }
    return clock.timeLimitReached();
  }

  /**
   * Its time grows with the square of the units, so with many it gets only half of what is left.
   */
  private Budget clockOfMlMaxFlow(Deadline deadline) {
    return stopsMlMaxFlow(network)
        ? Budget.until(Deadline.after(deadline.remaining().dividedBy(2)))
        : Budget.of(0);
  }

  /** Whether a receiver can get so many units that a deadline stops ML-MaxFlow. */
  public static boolean stopsMlMaxFlow(Network network) {
    return network.layers().units(network.top()) > MAX_UNITS_PAST_DEADLINE;
  }

  /**
   * Offers those codes of ML-MaxFlow and Min-Req that {@link #offerFirstCode} has left out. With
   * cycles, finding the acyclic part takes longer than most proofs, so this is for the end of a run
   * that has none.
   *
   * @return whether the deadline cut it short
   */
  public boolean offerPaperCodes(Deadline deadline) {
    if (meetsMaxFlow()) {
      return false;
    }
    Budget clock = clockOfMlMaxFlow(deadline);

    if (network.instance().hasCycles()) {
      AcyclicPart part = AcyclicPart.of(network.instance());
      Network acyclic = Network.of(part.instance());
      offer(part.inWhole(MlMaxFlow.code(acyclic, SearchRule.PSEUDOCODE, clock)));
      if (mayLoseToMinReq(acyclic)) {
        offer(part.inWhole(MinReq.code(acyclic)));
      }
    } else if (mayLoseToMinReq(network)) {
      offer(MinReq.code(network));
    }
    return clock.timeLimitReached();
  }

  /** Min-Req mixes everything, so that weighing its code can take far longer than a search. */
  private boolean mayLoseToMinReq(Network acyclic) {
    return objective.compare(MinReq.rateBounds(acyclic), rates) >= 0;
  }

  /** Weighs the code, and keeps it if it is at least as good. Returns its rates either way. */
  public Rates offer(Code candidate) {
    Rates its = new CodeEvaluation(network.instance(), candidate).rates();
    keepIfAsGood(its, () -> candidate, true);
    return its;
  }

  /** Keeps the code of the routes, if it is at least as good. Returns their rates either way. */
  public Rates offer(Route[] routes) {
    Rates its = Routes.rates(routes);
    offer(its, () -> Routes.code(network, routes));
    return its;
  }

  /** Keeps a code that gives at least these rates, if they are at least as good. */
  public void offer(Rates its, Supplier<Code> candidate) {
    keepIfAsGood(its, candidate, false);
  }

  private void keepIfAsGood(Rates its, Supplier<Code> candidate, boolean isWeighed) {
    int byFloor = Boolean.compare(givesFloor(its), givesFloor(rates));
    if (byFloor > 0 || (byFloor == 0 && objective.compare(its, rates) >= 0)) {
      builder = candidate;
      rates = its;
      weighed = isWeighed;
    }
  }

  /** Whether the rates give every receiver that can get a layer at least the floor. */
  public boolean givesFloor(Rates some) {
    return givesFloor(network, some);
  }

  static boolean givesFloor(Network network, Rates some) {
    return IntStream.range(0, network.receiverCount())
        .allMatch(
            receiver -> network.bound(receiver) == 0 || some.get(receiver) >= network.floor());
  }

  /** What the code is known to give. Until it is {@linkplain #trim trimmed}, it may give more. */
  public Rates rates() {
    return rates;
  }

  public boolean meetsMaxFlow() {
    return rates.values().equals(network.bounds());
  }

  public Code code() {
    Code code = builder.get();
    builder = () -> code;
    return code;
  }

  /** What gives the code that is the best now, whatever is offered later. */
  public Supplier<Code> snapshot() {
    return builder;
  }

  /**
   * Drops the links that no receiver needs, and takes the rates that the code then has. That takes
   * several times as long as weighing, so past the deadline a weighed code stays as it is.
   *
   * @return whether the deadline cut it short
   */
  public boolean trim(Deadline deadline) {
    if (weighed && deadline.passed()) {
      return true;
    }
    var whole = new CodeEvaluation(network.instance(), code());
    Code trimmed = whole.trimmed();
    Rates its =
        (trimmed.equals(code()) ? whole : new CodeEvaluation(network.instance(), trimmed)).rates();
    if (IntStream.range(0, its.size()).anyMatch(it -> its.get(it) < rates.get(it))) {
      throw new IllegalStateException("a code does not give the rates that were claimed for it");
    }
    builder = () -> trimmed;
    rates = its;
    return false;
  }
}
