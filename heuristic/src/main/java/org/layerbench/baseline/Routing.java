package org.layerbench.baseline;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Layered multicast with no network coding: a tree for each layer, on links of its own.
 *
 * <p>Layers are taken from the base upwards. Each receiver that has those below joins the next by
 * the cheapest branch ({@link Trees}). Packing such trees is NP-hard, so this is a heuristic. A
 * base layer of one unit reaches every receiver; one of several units may need coding to do so.
 *
 * <p>Takes one or two minimum-cost flows for each receiver and layer. The base layer is always
 * completed, whatever the time limit.
 *
 * <p>The method is not one of the paper's algorithms. It follows the shortest-path heuristic for
 * Steiner trees (Takahashi and Matsuyama, 1980), with a min-cost flow in place of a single path.
 * Thread-safe.
 */
@API(status = STABLE)
public final class Routing implements Algorithm {
  private static final int MAX_BASE_ATTEMPTS = 16;

  /** Trees, and the receivers that they bring the base layer. */
  private record Base(Trees trees, List<Integer> served) {}

  private final Thrift thrift;

  /** The baseline that saves the links which {@code thrift} names. */
  public Routing(Thrift thrift) {
    this.thrift = thrift;
  }

  /** Returns {@code "routing"}. */
  @Override
  public String name() {
    return "routing";
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public Optional<OptimumKind> seeks() {
    return Optional.of(OptimumKind.ROUTING);
  }

  /** Returns a code for the instance; the checker derives its rates. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    Network network = Network.of(instance);
    var budget = Budget.until(settings.deadline());
    Base base = bestBase(network, budget);
    List<Integer> receivers = base.served();
    for (int layer = 2; !receivers.isEmpty(); layer++) {
      List<Integer> served = new ArrayList<>();
      for (int receiver : receivers) {
        if (network.bound(receiver) >= layer
            && !budget.isOutOfTime()
            && base.trees().extend(receiver, layer, thrift)) {
          served.add(receiver);
        }
      }
      receivers = served;
    }
    return new Result(base.trees().code(), Optional.empty(), budget.timeLimitReached(), Map.of());
  }

  /**
   * The trees of a base layer of several units can shut a receiver out. They are then built anew,
   * with those left out going first, and every other time with no regard for later layers.
   */
  private Base bestBase(Network network, Budget budget) {
    List<Integer> all = network.neediestFirst();
    Base latest = buildBase(network, all, thrift);
    Base best = latest;
    List<Integer> order = all;
    for (int i = 1;
        i < MAX_BASE_ATTEMPTS && best.served().size() < all.size() && !budget.isOutOfTime();
        i++) {
      Set<Integer> served = Set.copyOf(latest.served());
      order = order.stream().sorted(Comparator.comparing(served::contains)).toList();
      latest = buildBase(network, order, i % 2 == 0 ? Thrift.ALL_ALIKE : thrift);
      best = latest.served().size() > best.served().size() ? latest : best;
    }
    return best;
  }

  private static Base buildBase(Network network, List<Integer> order, Thrift thrift) {
    var trees = new Trees(network);
    List<Integer> served = new ArrayList<>();
    for (int receiver : order) {
      if (trees.extend(receiver, 1, thrift)) {
        served.add(receiver);
      }
    }
    return new Base(trees, served);
  }
}
