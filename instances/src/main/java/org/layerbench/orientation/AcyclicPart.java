package org.layerbench.orientation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.layerbench.algorithm.Result;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * The best acyclic part of a network that {@link Orientation} finds, for algorithms that need a
 * DAG. It depends on the instance alone. A receiver's max-flow counts only up to the units of the
 * whole stream.
 *
 * <p>The part has one edge for each edge of the whole, at the same position. An edge that is left
 * out is replaced by one of capacity 0 that closes no cycle, so that every node stays.
 */
public final class AcyclicPart {
  private final Instance whole;
  private final Instance part;

  private AcyclicPart(Instance whole, Instance part) {
    this.whole = whole;
    this.part = part;
  }

  /** The part of an acyclic network is the network itself. */
  public static AcyclicPart of(Instance whole) {
    if (!whole.hasCycles()) {
      return new AcyclicPart(whole, whole);
    }
    int source = whole.node(whole.source());
    int[] receivers = whole.receivers().stream().mapToInt(whole::node).toArray();
    Layers layers = whole.layers();
    int[] order =
        new Orientation(arcs(whole), source, receivers, layers.units(layers.count())).search();
    order[source] = -1;
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : whole.edges()) {
      int tail = whole.node(edge.from());
      int head = whole.node(edge.to());
      if (tail == head) {
        edges.add(
            new Edge(whole.source(), head == source ? whole.receivers().get(0) : edge.to(), 0));
      } else {
        edges.add(order[tail] < order[head] ? edge : new Edge(edge.to(), edge.from(), 0));
      }
    }
    return new AcyclicPart(whole, whole.withNetwork(whole.receivers(), edges));
  }

  /**
   * Runs an algorithm that needs a DAG. If the network has cycles, it runs on the acyclic part, and
   * the result says so with the counter {@link Result#LINKS_LEFT_OUT}. Any bound is dropped.
   */
  public static Result solve(Instance whole, Function<Instance, Result> algorithm) {
    if (!whole.hasCycles()) {
      return algorithm.apply(whole);
    }
    AcyclicPart acyclic = of(whole);
    Result result = algorithm.apply(acyclic.part);
    Map<String, Long> counters = new HashMap<>(result.counters());
    counters.put(Result.LINKS_LEFT_OUT, whole.linkCount() - acyclic.part.linkCount());
    return new Result(
        acyclic.inWhole(result.code()), Optional.empty(), result.timeLimitReached(), counters);
  }

  /** The part, with the name, nodes, source, receivers and layers of the whole. */
  public Instance instance() {
    return part;
  }

  /** A code for the part, with the link numbers of the whole. */
  public Code inWhole(Code code) {
    List<LinkCode> links = new ArrayList<>();
    // Min-Req gives all links of a node one list of inputs. A copy for each could fill the heap.
    var renumbered = new IdentityHashMap<List<Long>, List<Long>>();
    for (LinkCode link : code.links()) {
      List<Long> inputs =
          renumbered.computeIfAbsent(
              link.inputs(), shared -> List.copyOf(shared.stream().map(this::inWhole).toList()));
      links.add(new LinkCode(inWhole(link.link()), link.layers(), inputs));
    }
    return new Code(links);
  }

  private long inWhole(long link) {
    int edge = part.edgeOf(link);
    return whole.firstLink(edge) + link - part.firstLink(edge);
  }

  /** Pairs each edge with an opposite one where there is one, as the search expects. */
  private static Arcs arcs(Instance whole) {
    int[] tail = new int[2 * whole.edges().size()];
    int[] capacity = new int[tail.length];
    int count = 0;
    Map<List<Integer>, Deque<Integer>> absentArcs = new HashMap<>();
    for (int edge = 0; edge < whole.edges().size(); edge++) {
      int from = whole.tail(edge);
      int to = whole.head(edge);
      Deque<Integer> absent = absentArcs.get(List.of(from, to));
      if (absent != null && !absent.isEmpty()) {
        capacity[absent.remove()] = whole.edges().get(edge).capacity();
      } else if (from != to) {
        tail[count] = from;
        capacity[count++] = whole.edges().get(edge).capacity();
        absentArcs.computeIfAbsent(List.of(to, from), ends -> new ArrayDeque<>(1)).add(count);
        tail[count] = to;
        capacity[count++] = Arcs.ABSENT;
      }
    }
    return new Arcs(
        whole.nodes().size(), Arrays.copyOf(tail, count), Arrays.copyOf(capacity, count));
  }
}
