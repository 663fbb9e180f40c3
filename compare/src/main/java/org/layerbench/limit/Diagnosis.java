package org.layerbench.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.code.Rates;
import org.layerbench.limit.PooledFlow.Arc;
import org.layerbench.limit.PooledFlow.Pool;
import org.layerbench.limit.ReceiverLimit.Ends;
import org.layerbench.limit.ReverseNetwork.Cut;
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
 * is {@link Cause#HELD}. Without such a cut, an {@link Upgrade} is sought. One that could harm
 * another node counts only if the checker confirms it.
 *
 * <p>This explains the code, not the network: another code may favour other receivers. A receiver
 * below its bound costs a small flow for each label, and a search for those who hold its cut.
 */
public final class Diagnosis {
  private final Solution solution;
  private final Instance instance;
  private final List<Integer> bounds;
  private final MaxFlow flow;
  private final ReverseNetwork network;
  private final LinkHolders holders;
  private final Hearing.Finder hearings;
  private final Reasons reasons;
  private final int highestLabel;

  /** The cut at which layers {@code above} + 1 to {@code target} have too few links. */
  private record Obstacle(Cut cut, int above, int target) {}

  /** The part of a {@link ReceiverLimit} that lies in the network and in the other receivers. */
  private record Finding(
      Cause cause, List<Ends> links, List<String> heldBy, String reason, String sharedReason) {
    Finding(Cause cause, List<Ends> links, String reason) {
      this(cause, links, List.of(), reason, reason);
    }
  }

  private Diagnosis(Solution solution) {
    this.solution = solution;
    instance = solution.instance();
    bounds = instance.maxLayers();
    flow = new MaxFlow(instance);
    network = new ReverseNetwork(instance);
    holders = new LinkHolders(solution);
    hearings = new Hearing.Finder(holders);
    reasons = new Reasons(instance);
    highestLabel = holders.links().map(holders.wiring::highestLayer).max().orElse(0);
  }

  /** One entry for each receiver, in the instance's order. */
  public static List<ReceiverLimit> of(Solution solution) {
    var diagnosis = new Diagnosis(solution);
    return IntStream.range(0, solution.rates().size())
        .mapToObj(receiver -> diagnosis.limit(receiver, diagnosis.explain(receiver)))
        .toList();
  }

  /** The entries for a run that failed, which counts as a code that delivers nothing. */
  public static List<ReceiverLimit> ofFailure(Instance instance) {
    var diagnosis =
        new Diagnosis(Solution.check(instance, "", Decoding.RECEIVERS_ONLY, new Code(List.of())));
    var failed = new Finding(Cause.FAILED, List.of(), "the run failed");
    return IntStream.range(0, instance.receivers().size())
        .mapToObj(
            receiver ->
                diagnosis.limit(
                    receiver,
                    diagnosis.bounds.get(receiver) == 0 ? diagnosis.explain(receiver) : failed))
        .toList();
  }

  private Finding explain(int receiver) {
    int rate = solution.rates().get(receiver);
    if (!instance.layers().isUnlimited() && rate == instance.layers().count()) {
      return new Finding(Cause.STREAM, List.of(), "");
    }
    if (rate >= bounds.get(receiver)) {
      Cut cut = network.cut(flow.sinkSide(node(receiver)), this::capacity);
      Map<Ends, Long> links = byEnds(cut.edges());
      String reason = reasons.atCapacity(links, cut.units(), rate + 1);
      return new Finding(Cause.CAPACITY, List.copyOf(links.keySet()), reason);
    }
    Optional<Obstacle> next = obstacle(receiver, rate + 1);
    // Links whose labels are too high for the next layer may serve for a later one.
    int last = Math.min(Math.max(highestLabel, rate + 1), bounds.get(receiver));
    for (int target = rate + 1; target <= last; target++) {
      Optional<Obstacle> found = target == rate + 1 ? next : obstacle(receiver, target);
      if (found.isEmpty() && isServed(receiver, target)) {
        return new Finding(Cause.UNSERVED, List.of(), Reasons.unserved(target));
      }
      if (found.filter(obstacle -> !hasHighLabels(receiver, obstacle)).isPresent()) {
        break;
      }
    }
    return next.map(obstacle -> held(receiver, obstacle))
        .orElseGet(() -> new Finding(Cause.UNEXPLAINED, List.of(), Reasons.unexplained(rate + 1)));
  }

  /** The obstacle with the lowest ceilings, which has the fewest receivers behind it. */
  private Optional<Obstacle> obstacle(int receiver, int target) {
    for (int above : IntStream.concat(IntStream.of(0), holders.ceilingsBelow(target)).toArray()) {
      IntUnaryOperator left = edge -> left(edge, receiver, above, target);
      var paths = new PooledFlow(withCapacities(left), network.source, node(receiver));
      int needed = instance.layers().units(target) - instance.layers().units(above);
      if (!paths.raiseTo(needed, arc -> true)) {
        return Optional.of(new Obstacle(network.cut(paths.sinkSide(), left), above, target));
      }
    }
    return Optional.empty();
  }

  /** How many of the edge's links may have a label above the one, and up to the other. */
  private int left(int edge, int receiver, int above, int target) {
    int left = capacity(edge);
    for (int at : holders.linksOf(edge)) {
      left -= holders.ceiling(at, receiver) <= above || isTooHigh(at, receiver, target) ? 1 : 0;
    }
    return left;
  }

  private PooledFlow.Graph withCapacities(IntUnaryOperator capacity) {
    return new PooledFlow.Graph() {
      @Override
      public List<Arc> entering(int node) {
        List<Arc> arcs = new ArrayList<>();
        for (int edge : network.entering(node)) {
          arcs.add(new Arc(instance.tail(edge), node, new Pool(capacity.applyAsInt(edge))));
        }
        return arcs;
      }

      @Override
      public int distance(int node) {
        return network.hops(node);
      }
    };
  }

  /** A node that decodes can take low layers out of a link with a high label. */
  private boolean isTooHigh(int at, int receiver, int target) {
    return solution.decoding() != Decoding.INTERIOR
        && holders.wiring.highestLayer(at) > target
        && holders.ceiling(at, receiver) != LinkHolders.FREE;
  }

  private int[] linksOf(Cut cut, IntPredicate test) {
    return cut.edges().stream()
        .flatMapToInt(edge -> Arrays.stream(holders.linksOf(edge)))
        .filter(test)
        .toArray();
  }

  private boolean hasHighLabels(int receiver, Obstacle obstacle) {
    return linksOf(obstacle.cut(), at -> isTooHigh(at, receiver, obstacle.target())).length > 0;
  }

  private boolean isServed(int receiver, int target) {
    return Upgrade.find(holders, network, receiver, target)
        .filter(upgrade -> !upgrade.mayHarm() || serves(upgrade.code(), receiver, target))
        .isPresent();
  }

  private boolean serves(Code code, int receiver, int target) {
    try {
      Rates rates = Checker.rates(instance, code, solution.decoding());
      return rates.get(receiver) >= target
          && IntStream.range(0, rates.size())
              .allMatch(i -> rates.get(i) >= solution.rates().get(i));
    } catch (IllegalCodeException aNodeNoLongerDecodes) {
      return false;
    }
  }

  private Finding held(int receiver, Obstacle obstacle) {
    Cut cut = obstacle.cut();
    int above = obstacle.above();
    IntPredicate isLow = at -> holders.ceiling(at, receiver) <= above;
    IntPredicate isHigh = at -> isTooHigh(at, receiver, obstacle.target());
    IntPredicate feedsLowRate = at -> holders.lowestRate(at, receiver) <= above;
    BitSet low = holders.holders(linksOf(cut, isLow.and(feedsLowRate)), above);
    // A node that decodes holds a link down for receivers of any rate.
    low.or(holders.holders(linksOf(cut, isLow.and(feedsLowRate.negate())), Integer.MAX_VALUE));
    BitSet high = holders.holders(linksOf(cut, isHigh), Integer.MAX_VALUE);
    List<Integer> edges =
        cut.edges().stream()
            .filter(edge -> Arrays.stream(holders.linksOf(edge)).anyMatch(isLow.or(isHigh)))
            .toList();
    List<Ends> links = List.copyOf(byEnds(edges).keySet());
    String shared = reasons.held(links, low, high, cut.units(), above, obstacle.target());
    low.clear(receiver);
    high.clear(receiver);
    String reason = reasons.held(links, low, high, cut.units(), above, obstacle.target());
    low.or(high);
    List<String> names =
        low.stream().limit(ReceiverLimit.MAX_HOLDERS).mapToObj(instance.receivers()::get).toList();
    return new Finding(Cause.HELD, links, names, reason, shared);
  }

  private int node(int receiver) {
    return instance.node(instance.receivers().get(receiver));
  }

  private int capacity(int edge) {
    return instance.edges().get(edge).capacity();
  }

  /** The capacity of these edges between each two nodes. */
  private Map<Ends, Long> byEnds(List<Integer> edges) {
    Map<Ends, Long> units = new LinkedHashMap<>();
    for (int number : edges) {
      Edge edge = instance.edges().get(number);
      units.merge(new Ends(edge.from(), edge.to()), (long) edge.capacity(), Long::sum);
    }
    return units;
  }

  private ReceiverLimit limit(int receiver, Finding finding) {
    int rate = solution.rates().get(receiver);
    Hearing hearing = hearings.at(node(receiver), rate);
    boolean tellsWhy =
        finding.cause() == Cause.UNEXPLAINED
            || (rate < bounds.get(receiver) && hearing.highestLayer() > rate);
    String first = tellsWhy ? reasons.heard(hearing, rate) + "; " : "";
    String reason = first + finding.reason();
    return new ReceiverLimit(
        instance.receivers().get(receiver),
        rate,
        bounds.get(receiver),
        Optional.of(instance.layers().bitRate(rate))
            .filter(bits -> !instance.layers().bitRates().isEmpty()),
        hearing.symbols(),
        finding.cause(),
        finding.links(),
        finding.heldBy(),
        reason,
        finding.sharedReason().equals(finding.reason()) ? reason : first + finding.sharedReason());
  }
}
