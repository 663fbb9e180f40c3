package org.layerbench.harden;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.layerbench.network.Edge;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.network.InvalidInstanceException;

/**
 * A copy of an instance's edges and receivers, to change and make a new instance of. For a {@link
 * Duplex} network it lists one edge of each opposite pair, so that a change applies to both.
 */
final class Edits {
  /** Smaller first: by nodes, then by links, then by receivers. */
  static final Comparator<Instance> SIZE =
      Comparator.<Instance>comparingInt(instance -> instance.nodes().size())
          .thenComparingLong(Instance::linkCount)
          .thenComparingInt(instance -> instance.edges().size())
          .thenComparingInt(instance -> instance.receivers().size());

  final Instance original;
  final List<Edge> originalEdges;
  final List<Edge> edges;
  final List<String> receivers;
  private final boolean duplex;

  Edits(Instance original, boolean duplex) {
    this.original = original;
    this.duplex = duplex;
    originalEdges = duplex ? Duplex.oneWay(original.edges()) : original.edges();
    edges = new ArrayList<>(originalEdges);
    receivers = new ArrayList<>(original.receivers());
  }

  void removeNode(String node) {
    edges.removeIf(edge -> edge.from().equals(node) || edge.to().equals(node));
  }

  /** Gives a node's edges and its place as a receiver to another. */
  void merge(String node, String into) {
    edges.replaceAll(
        edge ->
            new Edge(
                edge.from().equals(node) ? into : edge.from(),
                edge.to().equals(node) ? into : edge.to(),
                edge.capacity(),
                edge.cost()));
    edges.removeIf(edge -> edge.from().equals(edge.to()));
    if (!receivers.contains(into) && !into.equals(original.source())) {
      receivers.replaceAll(receiver -> receiver.equals(node) ? into : receiver);
    }
  }

  /** The instance, without receivers that are on no edge; empty if that is no instance. */
  Optional<Instance> build() {
    Set<String> nodes = new HashSet<>();
    for (Edge edge : edges) {
      nodes.add(edge.from());
      nodes.add(edge.to());
    }
    receivers.retainAll(nodes);
    if (receivers.isEmpty() || !nodes.contains(original.source())) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Instance(
              original.name(),
              original.source(),
              receivers,
              duplex ? Duplex.bothWays(edges) : edges,
              original.layers(),
              duplex || original.allowsCycles()));
    } catch (InvalidInstanceException cycle) {
      return Optional.empty();
    }
  }

  /**
   * The instance without what lies on no path from the source to a receiver. With cycles, some such
   * edges may stay, and in a duplex network each stays with its reverse.
   */
  static Optional<Instance> prune(Instance instance, boolean duplex) {
    int edges = instance.edges().size();
    Groups byHead = Groups.edgesByHead(instance);
    boolean[] reached = new boolean[instance.nodes().size()];
    boolean[] needed = new boolean[reached.length];
    reached[instance.node(instance.source())] = true;
    instance.receivers().forEach(receiver -> needed[instance.node(receiver)] = true);
    boolean grew;
    do {
      grew = false;
      for (int i = 0; i < edges; i++) {
        int down = byHead.member(i);
        int up = byHead.member(edges - 1 - i);
        grew |= spread(reached, instance.tail(down), instance.head(down));
        grew |= spread(needed, instance.head(up), instance.tail(up));
      }
    } while (grew && instance.hasCycles());
    var edits = new Edits(instance, duplex);
    boolean changed =
        edits.edges.removeIf(
            edge ->
                !reached[instance.node(edge.from())]
                    || !needed[instance.node(edge.to())]
                    || edge.from().equals(edge.to())
                    || (!duplex && edge.to().equals(instance.source())));
    while (duplex && edits.removeDeadEnds()) {
      changed = true;
    }
    return changed ? edits.build() : Optional.of(instance);
  }

  /**
   * Removes the relays of a duplex network that have one neighbour, and tells if there were any.
   */
  private boolean removeDeadEnds() {
    Map<String, Integer> degrees = new HashMap<>();
    for (Edge edge : edges) {
      degrees.merge(edge.from(), 1, Integer::sum);
      degrees.merge(edge.to(), 1, Integer::sum);
    }
    degrees.remove(original.source());
    receivers.forEach(degrees::remove);
    return edges.removeIf(
        edge ->
            degrees.getOrDefault(edge.from(), 0) == 1 || degrees.getOrDefault(edge.to(), 0) == 1);
  }

  private static boolean spread(boolean[] marked, int from, int to) {
    boolean isNew = marked[from] && !marked[to];
    marked[to] |= isNew;
    return isNew;
  }
}
