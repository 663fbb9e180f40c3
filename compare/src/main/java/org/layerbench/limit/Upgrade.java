package org.layerbench.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.limit.PooledFlow.Arc;
import org.layerbench.limit.PooledFlow.Pool;
import org.layerbench.network.Instance;

/**
 * Gives one receiver a higher rate, on top of what a code does for the others.
 *
 * <p>Each link that feeds another receiver is labelled with its {@linkplain LinkHolders#ceiling
 * ceiling}, or with the wanted rate if that is lower. The other links are free. The receiver's
 * paths must keep the three rules of docs/model.md, so they are a flow in a network with a copy of
 * each node for each label. Free links first take the wanted rate as their label, and then any. The
 * paths are added to the in-out tables. That can harm a node that cancels, so where {@link
 * #mayHarm} says so, the caller must give the code to the checker.
 */
final class Upgrade implements PooledFlow.Graph {
  /**
   * What an arc stands for.
   *
   * @param held the positions of the used links that it has left; none for the edge's free links
   */
  private record Carrier(int edge, int label, Optional<Deque<Integer>> held) {}

  /** The links of an edge: the held ones that can serve, by label, and the free ones. */
  private static final class EdgeLinks {
    final Map<Integer, Deque<Integer>> held = new HashMap<>();
    final Set<Long> taken = new HashSet<>();
    Pool free = new Pool(0);
    long nextFree;
  }

  private final LinkHolders holders;
  private final ReverseNetwork network;
  private final Instance instance;
  private final int receiver;
  private final int target;
  private final int[] labels;
  private final Map<Arc, Carrier> carriers = new HashMap<>();
  private final Map<Integer, EdgeLinks> edges = new HashMap<>();
  private final Map<Long, LinkCode> changes = new HashMap<>();
  private boolean mayHarm;

  private Upgrade(LinkHolders holders, ReverseNetwork network, int receiver, int target) {
    this.holders = holders;
    this.network = network;
    this.receiver = receiver;
    this.target = target;
    instance = holders.instance;
    labels = IntStream.concat(holders.ceilingsBelow(target), IntStream.of(target)).toArray();
  }

  /** An upgrade in which the receiver has paths for the target rate, if one is found. */
  static Optional<Upgrade> find(
      LinkHolders holders, ReverseNetwork network, int receiver, int target) {
    var upgrade = new Upgrade(holders, network, receiver, target);
    return upgrade.addPaths() ? Optional.of(upgrade) : Optional.empty();
  }

  /** Whether it changes a {@linkplain LinkHolders#isFragile fragile} link. */
  boolean mayHarm() {
    return mayHarm;
  }

  /** The links that feed other receivers, and the new paths. */
  Code code() {
    Map<Long, LinkCode> links = new HashMap<>(changes);
    holders
        .links()
        .filter(at -> holders.ceiling(at, receiver) != LinkHolders.FREE)
        .mapToObj(holders.wiring::link)
        .forEach(link -> links.putIfAbsent(link.link(), link));
    return new Code(List.copyOf(links.values()));
  }

  /** Labels may rise along a path, and only so many paths may start with a low one. */
  @Override
  public List<Arc> entering(int copy) {
    int node = copy / labels.length;
    int label = labels[copy % labels.length];
    if (node == network.source) {
      return List.of(new Arc(copy + 1, copy, new Pool(instance.layers().units(label))));
    }
    List<Arc> arcs = new ArrayList<>();
    for (int edge : network.entering(node)) {
      if (instance.tail(edge) != node) {
        EdgeLinks links = edges.computeIfAbsent(edge, this::linksOf);
        Deque<Integer> held = links.held.get(label);
        if (held != null) {
          arcs.add(arc(new Carrier(edge, label, Optional.of(held)), new Pool(held.size())));
        }
        arcs.add(arc(new Carrier(edge, label, Optional.empty()), links.free));
      }
    }
    if (label > labels[0]) {
      arcs.add(new Arc(copy - 1, copy, new Pool(Long.MAX_VALUE)));
    }
    return arcs;
  }

  @Override
  public int distance(int copy) {
    return network.hops(copy / labels.length);
  }

  private EdgeLinks linksOf(int edge) {
    var links = new EdgeLinks();
    for (int at : holders.linksOf(edge)) {
      int ceiling = holders.ceiling(at, receiver);
      if (ceiling != LinkHolders.FREE) {
        links.taken.add(holders.wiring.link(at).link());
        if (holders.wiring.highestLayer(at) <= target) {
          links.held.computeIfAbsent(Math.min(ceiling, target), key -> new ArrayDeque<>()).add(at);
        }
      }
    }
    links.free = new Pool((long) instance.edges().get(edge).capacity() - links.taken.size());
    links.nextFree = instance.firstLink(edge);
    return links;
  }

  private int copy(int node, int label) {
    return node * labels.length + Arrays.binarySearch(labels, label);
  }

  private Arc arc(Carrier carrier, Pool pool) {
    int edge = carrier.edge();
    var arc =
        new Arc(
            copy(instance.tail(edge), carrier.label()),
            copy(instance.head(edge), carrier.label()),
            pool);
    carriers.put(arc, carrier);
    return arc;
  }

  private boolean addPaths() {
    int sink = instance.node(instance.receivers().get(receiver));
    var flow = new PooledFlow(this, copy(network.source, target), copy(sink, target));
    int units = instance.layers().units(target);
    if (!flow.raiseTo(units, this::keepsFreeLinksAtTarget) && !flow.raiseTo(units, arc -> true)) {
      return false;
    }
    for (int path = 0; path < units; path++) {
      long previous = -1;
      for (Arc arc : flow.takePath()) {
        Carrier carrier = carriers.get(arc);
        if (carrier != null) {
          previous = extend(carrier, previous);
        }
      }
    }
    return true;
  }

  private boolean keepsFreeLinksAtTarget(Arc arc) {
    Carrier carrier = carriers.get(arc);
    return carrier == null || carrier.held().isPresent() || carrier.label() == target;
  }

  /** Continues a path from the link {@code previous}, or starts one, and returns its new end. */
  private long extend(Carrier carrier, long previous) {
    Optional<Integer> held = carrier.held().map(Deque::remove);
    LinkCode old =
        held.map(holders.wiring::link)
            .orElseGet(() -> LinkCode.mix(freeLink(carrier.edge()), List.of()));
    List<Long> inputs = new ArrayList<>(old.inputs());
    if (previous >= 0 && !inputs.contains(previous)) {
      inputs.add(previous);
    }
    Optional<LayerRange> layers =
        previous < 0 ? Optional.of(LayerRange.upTo(carrier.label())) : old.layers();
    var link = new LinkCode(old.link(), layers, inputs);
    changes.put(link.link(), link);
    mayHarm |= !link.equals(old) && held.filter(holders::isFragile).isPresent();
    return link.link();
  }

  private long freeLink(int edge) {
    EdgeLinks links = edges.computeIfAbsent(edge, this::linksOf);
    while (!links.taken.add(links.nextFree)) {
      links.nextFree++;
    }
    return links.nextFree;
  }
}
