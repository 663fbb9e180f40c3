package org.layerbench.limit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.LinkCode;
import org.layerbench.limit.PooledFlow.Arc;
import org.layerbench.limit.PooledFlow.Pool;
import org.layerbench.network.Instance;

/**
 * Tries to give one receiver a higher rate, on top of what a code does for the others.
 *
 * <p>Each link that feeds another receiver is labelled with its {@linkplain LinkHolders#ceiling
 * ceiling}, or with the wanted rate if that is lower. The other links are free. The receiver's
 * paths must keep the three rules of docs/model.md, so they are a flow in a network with a copy of
 * each node for each label. Free links first take the wanted rate as their label, and then any. The
 * paths are added to the in-out tables. That can harm a receiver that cancels, so the caller must
 * give the result to the checker.
 */
final class Upgrade {
  /**
   * What an arc stands for.
   *
   * @param links the used links that it has left; none if it stands for the edge's free links
   */
  private record Carrier(int edge, int label, Optional<Deque<Long>> links) {}

  private final Instance instance;
  private final int target;
  private final int[] labels;
  private final PooledFlow flow;
  private final Map<Arc, Carrier> carriers = new HashMap<>();
  private final Map<Long, LinkCode> code = new HashMap<>();

  /** For each edge, how many of its links are known to be in the code. */
  private final int[] passed;

  private Upgrade(LinkHolders holders, int receiver, int target) {
    instance = holders.instance;
    this.target = target;
    int[] ceilings = holders.links().map(at -> holders.ceiling(at, receiver)).toArray();
    labels =
        IntStream.concat(Arrays.stream(ceilings).filter(l -> l < target), IntStream.of(target))
            .distinct()
            .sorted()
            .toArray();
    int source = instance.node(instance.source());
    int sink = instance.node(instance.receivers().get(receiver));
    flow =
        new PooledFlow(
            instance.nodes().size() * labels.length, copy(source, target), copy(sink, target));
    passed = new int[instance.edges().size()];
    long[] free = instance.edges().stream().mapToLong(edge -> edge.capacity()).toArray();
    Map<List<Integer>, Deque<Long>> byEdgeAndLabel = new LinkedHashMap<>();
    for (int at = 0; at < ceilings.length; at++) {
      if (ceilings[at] != LinkHolders.FREE) {
        LinkCode link = holders.wiring.link(at);
        code.put(link.link(), link);
        free[holders.edge(at)]--;
        if (holders.wiring.highestLayer(at) <= target) {
          byEdgeAndLabel
              .computeIfAbsent(
                  List.of(holders.edge(at), Math.min(ceilings[at], target)),
                  key -> new ArrayDeque<>())
              .add(link.link());
        }
      }
    }
    byEdgeAndLabel.forEach(
        (key, links) ->
            add(new Carrier(key.get(0), key.get(1), Optional.of(links)), new Pool(links.size())));
    for (int edge = 0; edge < free.length; edge++) {
      var pool = new Pool(free[edge]);
      for (int i = labels.length - 1; i >= 0 && free[edge] > 0; i--) {
        add(new Carrier(edge, labels[i], Optional.empty()), pool);
      }
    }
    joinCopies(source);
  }

  /** A code in which the receiver has paths for the target rate, if one is found. */
  static Optional<Code> find(LinkHolders holders, int receiver, int target) {
    return new Upgrade(holders, receiver, target).find();
  }

  private int copy(int node, int label) {
    return node * labels.length + Arrays.binarySearch(labels, label);
  }

  private void add(Carrier carrier, Pool pool) {
    int tail = instance.tail(carrier.edge());
    int head = instance.head(carrier.edge());
    if (head != tail && head != instance.node(instance.source())) {
      carriers.put(
          flow.add(copy(tail, carrier.label()), copy(head, carrier.label()), pool), carrier);
    }
  }

  /** Labels may rise along a path, and only so many paths may start with a low one. */
  private void joinCopies(int source) {
    for (int i = 1; i < labels.length; i++) {
      for (int node = 0; node < instance.nodes().size(); node++) {
        int lower = copy(node, labels[i - 1]);
        if (node == source) {
          flow.add(lower + 1, lower, new Pool(instance.layers().units(labels[i - 1])));
        } else {
          flow.add(lower, lower + 1, new Pool(Long.MAX_VALUE));
        }
      }
    }
  }

  private Optional<Code> find() {
    int units = instance.layers().units(target);
    if (!flow.raiseTo(units, this::keepsFreeLinksAtTarget) && !flow.raiseTo(units, arc -> true)) {
      return Optional.empty();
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
    return Optional.of(new Code(List.copyOf(code.values())));
  }

  private boolean keepsFreeLinksAtTarget(Arc arc) {
    Carrier carrier = carriers.get(arc);
    return carrier == null || carrier.links().isPresent() || carrier.label() == target;
  }

  /** Continues a path from the link {@code previous}, or starts one, and returns its new end. */
  private long extend(Carrier carrier, long previous) {
    long link = carrier.links().map(Deque::remove).orElseGet(() -> freeLink(carrier.edge()));
    LinkCode old = code.getOrDefault(link, LinkCode.mix(link, List.of()));
    List<Long> inputs = new ArrayList<>(old.inputs());
    if (previous >= 0 && !inputs.contains(previous)) {
      inputs.add(previous);
    }
    Optional<LayerRange> layers =
        previous < 0 ? Optional.of(LayerRange.upTo(carrier.label())) : old.layers();
    code.put(link, new LinkCode(link, layers, inputs));
    return link;
  }

  private long freeLink(int edge) {
    while (code.containsKey(instance.firstLink(edge) + passed[edge])) {
      passed[edge]++;
    }
    return instance.firstLink(edge) + passed[edge];
  }
}
