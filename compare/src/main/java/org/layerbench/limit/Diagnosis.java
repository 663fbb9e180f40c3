package org.layerbench.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.Rates;
import org.layerbench.limit.ReceiverLimit.Ends;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.MaxFlow;

/**
 * Finds why each receiver of a code gets no more layers.
 *
 * <p>A receiver at its max-flow bound is limited by a minimum cut. For one below it, let every link
 * that feeds another receiver keep a label from its present one up to its {@linkplain
 * LinkHolders#ceiling ceiling}. For rate k the receiver needs, for each j below k, U(k) - U(j)
 * disjoint paths whose labels are above j and at most k. A cut with fewer such links proves that it
 * is {@link Cause#HELD}. Without such a cut, an {@link Upgrade} is sought, and counts only if the
 * checker confirms it.
 *
 * <p>This explains the code, not the network: another code may favour other receivers. A receiver
 * below its bound costs a max-flow for each label, and may cost a run of the checker.
 */
public final class Diagnosis {
  private final Solution solution;
  private final Instance instance;
  private final List<Integer> bounds;
  private final MaxFlow flow;
  private final LinkHolders holders;
  private final Reasons reasons;

  /** The cut at which layers {@code above} + 1 to {@code target} have too few links. */
  private record Obstacle(Cut cut, int above, int target) {}

  private Diagnosis(Solution solution) {
    this.solution = solution;
    instance = solution.instance();
    bounds = instance.maxLayers();
    flow = new MaxFlow(instance);
    holders = new LinkHolders(solution);
    reasons = new Reasons(instance.layers());
  }

  /** One entry for each receiver, in the instance's order. */
  public static List<ReceiverLimit> of(Solution solution) {
    var diagnosis = new Diagnosis(solution);
    return IntStream.range(0, solution.rates().size()).mapToObj(diagnosis::explain).toList();
  }

  /** The entries for a run that failed, which counts as a code that delivers nothing. */
  public static List<ReceiverLimit> ofFailure(Instance instance) {
    var diagnosis =
        new Diagnosis(Solution.check(instance, "", Decoding.RECEIVERS_ONLY, new Code(List.of())));
    return IntStream.range(0, instance.receivers().size())
        .mapToObj(
            receiver ->
                diagnosis.bounds.get(receiver) == 0
                    ? diagnosis.explain(receiver)
                    : diagnosis.limit(
                        receiver, Cause.FAILED, List.of(), List.of(), "the run failed"))
        .toList();
  }

  private ReceiverLimit explain(int receiver) {
    int rate = solution.rates().get(receiver);
    if (!instance.layers().isUnlimited() && rate == instance.layers().count()) {
      return limit(receiver, Cause.STREAM, List.of(), List.of(), "");
    }
    if (rate >= bounds.get(receiver)) {
      Cut cut = Cut.of(instance, flow, instance.receivers().get(receiver));
      List<Ends> links = ends(cut.edges());
      String reason = reasons.atCapacity(links, cut.units(), rate + 1);
      return limit(receiver, Cause.CAPACITY, links, List.of(), reason);
    }
    Optional<Obstacle> next = obstacle(receiver, rate + 1);
    // Links whose labels are too high for the next layer may serve for a later one.
    int last = holders.links().map(holders.wiring::highestLayer).reduce(rate + 1, Math::max);
    for (int target = rate + 1; target <= Math.min(last, bounds.get(receiver)); target++) {
      Optional<Obstacle> found = target == rate + 1 ? next : obstacle(receiver, target);
      if (found.isEmpty() && isServed(receiver, target)) {
        return limit(receiver, Cause.UNSERVED, List.of(), List.of(), Reasons.unserved(target));
      }
      if (found.filter(obstacle -> !hasHighLabels(receiver, obstacle)).isPresent()) {
        break;
      }
    }
    return next.map(obstacle -> held(receiver, obstacle))
        .orElseGet(
            () ->
                limit(
                    receiver,
                    Cause.UNEXPLAINED,
                    List.of(),
                    List.of(),
                    Reasons.unexplained(rate + 1)));
  }

  /** The obstacle with the lowest ceilings, which has the fewest receivers behind it. */
  private Optional<Obstacle> obstacle(int receiver, int target) {
    int[] ceilings = holders.links().map(at -> holders.ceiling(at, receiver)).toArray();
    NavigableSet<Integer> levels = new TreeSet<>(List.of(0));
    IntStream.of(ceilings).filter(ceiling -> ceiling < target).forEach(levels::add);
    for (int above : levels) {
      int[] lost = new int[instance.edges().size()];
      holders
          .links()
          .filter(at -> ceilings[at] <= above || isTooHigh(at, receiver, target))
          .forEach(at -> lost[holders.edge(at)]++);
      List<Edge> left = new ArrayList<>();
      for (Edge edge : instance.edges()) {
        left.add(new Edge(edge.from(), edge.to(), edge.capacity() - lost[left.size()]));
      }
      String name = instance.receivers().get(receiver);
      Instance rest = instance.withNetwork(List.of(name), left);
      Cut cut = Cut.of(rest, new MaxFlow(rest), name);
      if (cut.units() < instance.layers().units(target) - instance.layers().units(above)) {
        return Optional.of(new Obstacle(cut, above, target));
      }
    }
    return Optional.empty();
  }

  /** A node that decodes can take low layers out of a link with a high label. */
  private boolean isTooHigh(int at, int receiver, int target) {
    return solution.decoding() != Decoding.INTERIOR
        && holders.wiring.highestLayer(at) > target
        && holders.ceiling(at, receiver) != LinkHolders.FREE;
  }

  private IntStream linksOf(Cut cut) {
    var edges = new TreeSet<>(cut.edges());
    return holders.links().filter(at -> edges.contains(holders.edge(at)));
  }

  private boolean hasHighLabels(int receiver, Obstacle obstacle) {
    return linksOf(obstacle.cut()).anyMatch(at -> isTooHigh(at, receiver, obstacle.target()));
  }

  private boolean isServed(int receiver, int target) {
    Optional<Code> code = Upgrade.find(holders, receiver, target);
    if (code.isEmpty()) {
      return false;
    }
    try {
      Rates rates = Checker.rates(instance, code.get(), solution.decoding());
      return rates.get(receiver) >= target
          && IntStream.range(0, rates.size())
              .allMatch(i -> rates.get(i) >= solution.rates().get(i));
    } catch (IllegalCodeException aNodeNoLongerDecodes) {
      return false;
    }
  }

  private ReceiverLimit held(int receiver, Obstacle obstacle) {
    NavigableSet<Integer> edges = new TreeSet<>();
    NavigableSet<Integer> low = new TreeSet<>();
    NavigableSet<Integer> high = new TreeSet<>();
    for (int at : linksOf(obstacle.cut()).toArray()) {
      if (holders.ceiling(at, receiver) <= obstacle.above()) {
        edges.add(holders.edge(at));
        List<Integer> lowest = holders.holders(at, receiver, rate -> rate <= obstacle.above());
        low.addAll(lowest.isEmpty() ? holders.holders(at, receiver, rate -> true) : lowest);
      } else if (isTooHigh(at, receiver, obstacle.target())) {
        edges.add(holders.edge(at));
        high.addAll(holders.holders(at, receiver, rate -> true));
      }
    }
    List<Ends> links = ends(List.copyOf(edges));
    String reason =
        reasons.held(
            links,
            names(low),
            names(high),
            obstacle.cut().units(),
            obstacle.above(),
            obstacle.target());
    low.addAll(high);
    return limit(receiver, Cause.HELD, links, names(low), reason);
  }

  private List<String> names(NavigableSet<Integer> receivers) {
    return receivers.stream().map(instance.receivers()::get).toList();
  }

  private List<Ends> ends(List<Integer> edges) {
    return edges.stream()
        .map(instance.edges()::get)
        .map(edge -> new Ends(edge.from(), edge.to()))
        .distinct()
        .toList();
  }

  private ReceiverLimit limit(
      int receiver, Cause cause, List<Ends> links, List<String> heldBy, String reason) {
    int rate = solution.rates().get(receiver);
    return new ReceiverLimit(
        instance.receivers().get(receiver),
        rate,
        bounds.get(receiver),
        Optional.of(instance.layers().bitRate(rate))
            .filter(bits -> !instance.layers().bitRates().isEmpty()),
        cause,
        links,
        heldBy,
        reason);
  }
}
