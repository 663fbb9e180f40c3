package org.layerbench.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layerbench.network.InvalidInstanceException.Part;

/**
 * A list of edges with its nodes numbered so that every edge leads to a higher number. If the edges
 * form a cycle, nodes are numbered as they first appear.
 */
final class NodeNumbering {
  private static final int MAX_CYCLE_EDGES_SHOWN = 30;

  final List<String> nodes;
  final Map<String, Integer> numbers = new HashMap<>();
  final int[] tail;
  final int[] head;
  final boolean hasCycles;

  NodeNumbering(List<Edge> edges, boolean allowCycles) {
    tail = new int[edges.size()];
    head = new int[edges.size()];
    List<String> names = new ArrayList<>();
    for (int edge = 0; edge < tail.length; edge++) {
      tail[edge] = number(edges.get(edge).from(), names, edge);
      head[edge] = number(edges.get(edge).to(), names, edge);
    }
    int[] position = new int[names.size()];
    hasCycles = !sort(names, position, allowCycles);
    if (hasCycles) {
      Arrays.setAll(position, node -> node);
    }
    String[] sorted = new String[names.size()];
    for (int node = 0; node < sorted.length; node++) {
      sorted[position[node]] = names.get(node);
    }
    nodes = List.of(sorted);
    numbers.replaceAll((name, node) -> position[node]);
    for (int edge = 0; edge < tail.length; edge++) {
      tail[edge] = position[tail[edge]];
      head[edge] = position[head[edge]];
    }
  }

  private int number(String name, List<String> names, int edge) {
    Integer known = numbers.putIfAbsent(name, names.size());
    if (known != null) {
      return known;
    }
    if (name.isEmpty()) {
      throw new InvalidInstanceException(Part.EDGE, edge, "a node's name is empty.");
    }
    if (names.size() == Limits.NODES) {
      throw new InvalidInstanceException(
          Part.EDGE, edge, "the network is past the limit of " + Limits.NODES + " nodes.");
    }
    names.add(name);
    return names.size() - 1;
  }

  /** Finds each node's position in a topological order (Kahn's algorithm), if there is one. */
  private boolean sort(List<String> names, int[] position, boolean allowCycles) {
    int count = names.size();
    var leaving = new Groups(tail, count);
    int[] waitingFor = new int[count];
    for (int node : head) {
      waitingFor[node]++;
    }
    int[] queue = new int[count];
    int size = 0;
    for (int node = 0; node < count; node++) {
      if (waitingFor[node] == 0) {
        queue[size++] = node;
      }
    }
    for (int done = 0; done < size; done++) {
      int node = queue[done];
      position[node] = done;
      for (int i = leaving.start(node); i < leaving.end(node); i++) {
        int next = head[leaving.member(i)];
        if (--waitingFor[next] == 0) {
          queue[size++] = next;
        }
      }
    }
    if (size < count && !allowCycles) {
      throw cycle(names, waitingFor);
    }
    return size == count;
  }

  /** Every unsorted node has an unsorted parent, so a walk upstream ends in a cycle. */
  private InvalidInstanceException cycle(List<String> names, int[] waitingFor) {
    int[] entering = new int[names.size()];
    Arrays.fill(entering, -1);
    int node = -1;
    for (int edge = tail.length - 1; edge >= 0; edge--) {
      if (waitingFor[tail[edge]] > 0) {
        entering[head[edge]] = edge;
        node = head[edge];
      }
    }
    for (int step = 0; step < names.size(); step++) {
      node = tail[entering[node]];
    }
    List<Integer> cycle = new ArrayList<>();
    int at = node;
    do {
      cycle.add(entering[at]);
      at = tail[entering[at]];
    } while (at != node);
    Collections.reverse(cycle);
    Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
    var path = new StringBuilder();
    for (int edge : cycle.subList(0, Math.min(cycle.size(), MAX_CYCLE_EDGES_SHOWN))) {
      path.append(names.get(tail[edge])).append(" -> ");
    }
    if (cycle.size() > MAX_CYCLE_EDGES_SHOWN) {
      path.append("(").append(cycle.size() - MAX_CYCLE_EDGES_SHOWN).append(" more) -> ");
    }
    path.append(names.get(tail[cycle.get(0)]));
    return new InvalidInstanceException(
        Part.EDGE,
        Collections.max(cycle),
        "the edges form a cycle: "
            + path
            + ". Set \"cycles\": true to allow that, remove one of them,"
            + " or let \"layerbench import\" orient the network.");
  }
}
