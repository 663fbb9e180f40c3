package org.layerbench.harden;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Stream;
import org.layerbench.network.Edge;

/** Networks in which each edge has a reverse edge of the same capacity and cost. */
final class Duplex {
  private Duplex() {}

  /** Each edge, followed by its reverse. An edge from a node to itself is left out. */
  static List<Edge> bothWays(List<Edge> edges) {
    return edges.stream()
        .filter(edge -> !edge.from().equals(edge.to()))
        .flatMap(edge -> Stream.of(edge, reverse(edge)))
        .toList();
  }

  /** The edges without the second of each opposite pair. The first gets the larger capacity. */
  static List<Edge> oneWay(List<Edge> edges) {
    List<Edge> kept = new ArrayList<>();
    Map<List<String>, Queue<Integer>> unpaired = new HashMap<>();
    for (Edge edge : edges) {
      Queue<Integer> opposite = unpaired.get(List.of(edge.to(), edge.from()));
      if (opposite == null || opposite.isEmpty()) {
        unpaired
            .computeIfAbsent(List.of(edge.from(), edge.to()), ends -> new ArrayDeque<>())
            .add(kept.size());
        kept.add(edge);
      } else {
        int at = opposite.remove();
        int capacity = Math.max(edge.capacity(), kept.get(at).capacity());
        kept.set(at, kept.get(at).withCapacity(capacity));
      }
    }
    return kept;
  }

  /** The edges that have no reverse of the same capacity and cost. */
  static List<Edge> unpaired(List<Edge> edges) {
    Map<Edge, Integer> counts = new HashMap<>();
    edges.forEach(edge -> counts.merge(edge, 1, Integer::sum));
    return edges.stream()
        .filter(edge -> counts.getOrDefault(edge, 0) > counts.getOrDefault(reverse(edge), 0))
        .toList();
  }

  private static Edge reverse(Edge edge) {
    return new Edge(edge.to(), edge.from(), edge.capacity(), edge.cost());
  }
}
