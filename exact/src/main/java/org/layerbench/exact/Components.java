package org.layerbench.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * The components into which a network splits when its source is removed. They share no link, so the
 * fairest code of the whole is the fairest of each.
 */
final class Components {
  private final Network network;
  private final UnionFind<Integer> nodes;
  private final List<List<Integer>> receivers;

  Components(Network network) {
    this.network = network;
    nodes =
        new UnionFind<>(
            IntStream.range(0, network.nodeCount()).boxed().collect(Collectors.toSet()));
    for (int link = 0; link < network.linkCount(); link++) {
      if (network.tail(link) != network.source()) {
        nodes.union(network.tail(link), network.head(link));
      }
    }
    receivers = groupReceivers();
  }

  /** The receivers of each component, the component with the fewest first. */
  List<List<Integer>> receivers() {
    return receivers;
  }

  private List<List<Integer>> groupReceivers() {
    Map<Integer, List<Integer>> components = new LinkedHashMap<>();
    for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
      if (network.bound(receiver) > 0) {
        components
            .computeIfAbsent(componentOf(receiver), component -> new ArrayList<>())
            .add(receiver);
      }
    }
    return components.values().stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  /** The instance with only these receivers. It keeps every edge, and so every link's number. */
  Instance instance(List<Integer> receivers) {
    Instance whole = network.instance();
    List<String> names = receivers.stream().map(whole.receivers()::get).toList();
    return whole.withNetwork(names, whole.edges());
  }

  /** The links of a code that lie in the receiver's component. */
  Code restrict(Code whole, int receiver) {
    return new Code(whole.links().stream().filter(link -> liesIn(link, receiver)).toList());
  }

  /** The code of the whole, with the links of the receiver's component taken from another code. */
  Code replace(Code whole, int receiver, Code component) {
    List<LinkCode> links = new ArrayList<>(component.links());
    whole.links().stream().filter(link -> !liesIn(link, receiver)).forEach(links::add);
    return new Code(links);
  }

  private boolean liesIn(LinkCode link, int receiver) {
    Instance instance = network.instance();
    return nodes.find(instance.head(instance.edgeOf(link.link()))) == componentOf(receiver);
  }

  private int componentOf(int receiver) {
    return nodes.find(network.receiver(receiver));
  }
}
