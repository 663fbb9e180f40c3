package org.layerbench.limit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;

/** A network as a search from a receiver towards the source needs it. */
final class ReverseNetwork {
  /**
   * The edges that cross a cut towards a receiver.
   *
   * @param edges their numbers, ascending
   * @param units their capacity together
   */
  record Cut(List<Integer> edges, long units) {}

  final int source;
  private final Instance instance;
  private final Groups entering;
  private final int[] hops;

  ReverseNetwork(Instance instance) {
    this.instance = instance;
    source = instance.node(instance.source());
    entering = Groups.edgesByHead(instance);
    int nodes = instance.nodes().size();
    var leaving =
        new Groups(
            IntStream.range(0, instance.edges().size()).map(instance::tail).toArray(), nodes);
    hops = new int[nodes];
    Arrays.fill(hops, nodes);
    hops[source] = 0;
    int[] queue = new int[nodes];
    queue[0] = source;
    int size = 1;
    for (int done = 0; done < size; done++) {
      for (int edge : leaving.members(queue[done])) {
        if (hops[instance.head(edge)] == nodes) {
          hops[instance.head(edge)] = hops[queue[done]] + 1;
          queue[size++] = instance.head(edge);
        }
      }
    }
  }

  /** The numbers of the edges that enter the node. */
  int[] entering(int node) {
    return entering.members(node);
  }

  /** The fewest edges from the source to the node. */
  int hops(int node) {
    return hops[node];
  }

  /** The cut around these nodes, with the given capacity for each edge. */
  Cut cut(int[] sinkSide, IntUnaryOperator capacity) {
    var inside = new BitSet();
    Arrays.stream(sinkSide).forEach(inside::set);
    List<Integer> edges =
        Arrays.stream(sinkSide)
            .flatMap(node -> Arrays.stream(entering(node)))
            .filter(edge -> !inside.get(instance.tail(edge)))
            .sorted()
            .boxed()
            .toList();
    return new Cut(edges, edges.stream().mapToLong(capacity::applyAsInt).sum());
  }
}
