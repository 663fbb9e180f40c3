package org.layerbench.baseline;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;
import org.layerbench.symbol.CodeEvaluation;

/**
 * Coding within groups of layers but never across them (Sundaram, Ramanathan and Banerjee, 2005, as
 * section II of the ML-MaxFlow paper describes it).
 *
 * <p>The first group is the layers that fit in every receiver's max-flow. It gets links of its own,
 * as few as a local search finds ({@link Session}). Receivers that the remaining links can bring
 * another layer go on to the next group, which is as large as all of them can take, and so on.
 *
 * <p>Each group takes two minimum-cost flows for each receiver, and the local search a bounded
 * amount of work. The first group is always completed, whatever the time limit.
 *
 * <p>Departure: the links of a group are chosen by local search, so they need not be the fewest
 * possible (docs/algorithms.md). Thread-safe.
 */
@API(status = STABLE)
public final class IntraLayer implements Algorithm {
  private final Thrift thrift;

  /** The baseline that saves the links which {@code thrift} names. */
  public IntraLayer(Thrift thrift) {
    this.thrift = thrift;
  }

  /** Returns {@code "intra-layer"}. */
  @Override
  public String name() {
    return "intra-layer";
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public Optional<OptimumKind> seeks() {
    return Optional.of(OptimumKind.INTRA_LAYER);
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return new GroupPlanner(Network.of(instance), Budget.until(settings.deadline())).serveGroups();
  }

  private final class GroupPlanner {
    private final Network network;
    private final Layers layers;
    private final Budget budget;
    private final MinCostFlow search;
    private final boolean[] taken;
    private List<Integer> receivers;

    /** The layers that {@link #receivers} have so far. */
    private int served;

    GroupPlanner(Network network, Budget budget) {
      this.network = network;
      this.budget = budget;
      layers = network.layers();
      search = new MinCostFlow(network.nodeCount());
      taken = new boolean[network.linkCount()];
      receivers = network.neediestFirst();
    }

    Result serveGroups() {
      var code = new CodeBuilder(network);
      for (int last = network.floor(); !receivers.isEmpty(); last = chooseNextGroup()) {
        Session session = sessionUpTo(last);
        for (int receiver : receivers) {
          if (served == 0 || !budget.isOutOfTime()) {
            session.join(receiver);
          }
        }
        session.shrink(budget);
        session.write(code, served + 1, last);
        served = last;
      }
      return new Result(
          withFewerLoops(code.build()), Optional.empty(), budget.timeLimitReached(), Map.of());
    }

    /**
     * Keeps the receivers that can get another layer, and returns the last that all of them can.
     */
    private int chooseNextGroup() {
      List<Integer> going = new ArrayList<>();
      int last = network.top();
      Session probe = sessionUpTo(last);
      for (int receiver : receivers) {
        if (network.bound(receiver) > served && !budget.isOutOfTime()) {
          int reach = layers.within(layers.units(served) + (long) probe.maxFlow(receiver));
          if (reach > served) {
            going.add(receiver);
            if (reach < last) {
              last = reach;
              probe = sessionUpTo(last);
            }
          }
        }
      }
      receivers = going;
      return last;
    }

    /** With cycles, the paths of different receivers can form a loop that none of them needs. */
    private Code withFewerLoops(Code code) {
      Instance instance = network.instance();
      return instance.hasCycles() ? new CodeEvaluation(instance, code).withFewerLoops() : code;
    }

    private Session sessionUpTo(int last) {
      int units = layers.units(last) - layers.units(served);
      boolean moreMayFollow = last < network.top();
      return new Session(network, search, taken, units, moreMayFollow ? thrift : Thrift.ALL_ALIKE);
    }
  }
}
