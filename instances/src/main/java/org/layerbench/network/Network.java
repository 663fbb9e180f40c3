package org.layerbench.network;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.layerbench.text.BadInputException;

/**
 * An instance as algorithms work on it: its <em>usable</em> unit links, in int arrays. Immutable.
 *
 * <p>A link is usable if it lies on a path from the source to a receiver, and is among the k
 * cheapest links between its two nodes, where k is the most units that any receiver can decode.
 * Further links could only repeat what those k carry (docs/model.md), so spare capacity takes no
 * time. Among links of equal cost, those listed first are kept.
 *
 * <p>With cycles, a link counts as lying on such a path if the source reaches its tail and its head
 * reaches a receiver that can get a layer. Links into the source, and from a node to itself, are
 * never usable.
 *
 * <p>Nodes and receivers keep the instance's numbers. Links are <em>indexed</em> by head, and in
 * file order for one head: a node's entering links are a range. Unless the instance has cycles,
 * every link comes after those that can feed it. {@link #number} turns an index into the link's
 * number in a code.
 */
@API(status = STABLE)
public final class Network {
  private final Instance instance;
  private final int source;
  private final int[] receivers;
  private final int[] receiverAt;
  private final int[] bounds;
  private final int minPositiveBound;
  private final int maxBound;
  private final int[] tail;
  private final int[] head;
  private final long[] number;
  private final Groups entering;
  private final Groups leaving;

  /** Is immutable, so threads that race to build it do no harm. */
  private @Nullable CapacityGraph capacityGraph;

  private Network(Instance instance, List<Integer> maxLayers, int parallel) {
    this.instance = instance;
    int nodes = instance.nodes().size();
    source = instance.node(instance.source());
    receivers = instance.receivers().stream().mapToInt(instance::node).toArray();
    bounds = maxLayers.stream().mapToInt(Integer::intValue).toArray();
    minPositiveBound = Arrays.stream(bounds).filter(bound -> bound > 0).min().orElse(0);
    maxBound = Arrays.stream(bounds).max().orElse(0);
    receiverAt = new int[nodes];
    Arrays.fill(receiverAt, -1);
    for (int i = 0; i < receivers.length; i++) {
      receiverAt[receivers[i]] = i;
    }
    var usable = new UsableLinks(instance, bounds);
    Groups byHead = usable.byHead;
    int[] kept = usable.perEdge(Math.max(parallel, instance.layers().units(maxBound)));
    long count = Arrays.stream(kept).asLongStream().sum();
    if (count > Limits.LINKS) {
      throw BadInputException.in(
          instance.name(),
          // A widened network may be past the limit where its instance is not.
          SizeLimit.passedBy(instance)
              .map(SizeLimit::message)
              .orElse(SizeLimit.tooManyLinks(count) + "."));
    }
    tail = new int[(int) count];
    head = new int[(int) count];
    number = new long[(int) count];
    int link = 0;
    for (int i = 0; i < kept.length; i++) {
      int edge = byHead.member(i);
      for (int copy = 0; copy < kept[i]; copy++, link++) {
        tail[link] = instance.tail(edge);
        head[link] = instance.head(edge);
        number[link] = instance.firstLink(edge) + copy;
      }
    }
    entering = new Groups(head, nodes);
    leaving = new Groups(tail, nodes);
  }

  /** Computes the max-flows anew, so that an algorithm's time includes them. */
  public static Network of(Instance instance) {
    return new Network(instance, instance.layersWithin(MaxFlow.toReceivers(instance)), 0);
  }

  /** The network for receivers that want no more than these rates, which their max-flows allow. */
  @API(status = INTERNAL)
  public static Network withBounds(Instance instance, List<Integer> rates) {
    return new Network(instance, rates, 0);
  }

  /** The same network with up to {@code parallel} links kept between two nodes. */
  public Network widened(int parallel) {
    return new Network(instance, bounds(), parallel);
  }

  /** The problem as it was stated, with its names and its unusable links. */
  public Instance instance() {
    return instance;
  }

  /** The instance's stream. */
  public Layers layers() {
    return instance.layers();
  }

  /** The number of all the instance's nodes, even those without a usable link. */
  public int nodeCount() {
    return receiverAt.length;
  }

  /** The number of usable links, which are indexed from 0. */
  public int linkCount() {
    return tail.length;
  }

  /** The number of all receivers, even those that can get no layer. */
  public int receiverCount() {
    return receivers.length;
  }

  /** The number of the source node, which need not be 0. */
  public int source() {
    return source;
  }

  /** The node of the i-th receiver. */
  public int receiver(int i) {
    return receivers[i];
  }

  /** Which receiver the node is, or -1. */
  public int receiverAt(int node) {
    return receiverAt[node];
  }

  /** The same network with capacities as numbers, which is built on the first call. */
  @API(status = INTERNAL)
  public CapacityGraph capacityGraph() {
    CapacityGraph graph = capacityGraph;
    if (graph == null) {
      graph = new CapacityGraph(this);
      capacityGraph = graph;
    }
    return graph;
  }

  /**
   * By node, the most layers that it could decode in order to send them on. That is 0 where it
   * gains nothing over mixing: no label is below the floor. Takes a max-flow for each node.
   */
  @API(status = INTERNAL)
  public int[] decodableLayers() {
    var maxFlow = new MaxFlow(instance);
    int floorUnits = layers().units(floor());
    int[] decodable = new int[nodeCount()];
    for (int node = 0; node < decodable.length; node++) {
      if (inDegree(node) > floorUnits && outDegree(node) > 0) {
        int within = layers().within(maxFlow.to(node));
        decodable[node] = within > floor() ? within : 0;
      }
    }
    return decodable;
  }

  /** Whether an edge has more than two usable links on average. */
  @API(status = INTERNAL)
  public boolean isMostlyParallel() {
    return linkCount() > 2L * instance.edges().size();
  }

  /** Whether the node is a receiver that can get a layer. */
  @API(status = INTERNAL)
  public boolean isServed(int node) {
    return receiverAt[node] >= 0 && bounds[receiverAt[node]] > 0;
  }

  /** The i-th receiver's max-flow bound, in layers. */
  public int bound(int i) {
    return bounds[i];
  }

  /** All receivers' max-flow bounds. */
  public List<Integer> bounds() {
    return Arrays.stream(bounds).boxed().toList();
  }

  /** The receivers that can get a layer, by ascending bound, and in file order among equals. */
  public List<Integer> neediestFirst() {
    return IntStream.range(0, bounds.length)
        .filter(receiver -> bounds[receiver] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(this::bound))
        .toList();
  }

  /** The smallest bound above 0, which one code can give everyone; 0 if there is none. */
  public int floor() {
    return minPositiveBound;
  }

  /** The largest bound. */
  public int top() {
    return maxBound;
  }

  /** The node that the link with this index leaves. */
  public int tail(int link) {
    return tail[link];
  }

  /** The node that the link with this index enters. */
  public int head(int link) {
    return head[link];
  }

  /** The link's number in the instance, which is what codes name. */
  public long number(int link) {
    return number[link];
  }

  /** The node's entering links are {@code inStart(node)} to {@code inEnd(node) - 1}. */
  public int inStart(int node) {
    return entering.start(node);
  }

  /** The index after the node's last entering link. */
  public int inEnd(int node) {
    return entering.end(node);
  }

  /** How many usable links enter the node. */
  public int inDegree(int node) {
    return inEnd(node) - inStart(node);
  }

  /** How many usable links leave the node. */
  public int outDegree(int node) {
    return leaving.end(node) - leaving.start(node);
  }

  /** The node's i-th leaving link. */
  public int out(int node, int i) {
    return leaving.member(leaving.start(node) + i);
  }
}
