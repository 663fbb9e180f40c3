package org.layerbench.limit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.layerbench.network.Instance;
import org.layerbench.network.MaxFlow;

/**
 * The minimum cut that is nearest to a receiver.
 *
 * @param edges the numbers of the edges that cross it towards the receiver
 * @param units their capacity together
 */
record Cut(List<Integer> edges, long units) {
  static Cut of(Instance instance, MaxFlow flow, String receiver) {
    var inside = new BitSet();
    Arrays.stream(flow.sinkSide(instance.node(receiver))).forEach(inside::set);
    List<Integer> edges =
        IntStream.range(0, instance.edges().size())
            .filter(edge -> inside.get(instance.head(edge)) && !inside.get(instance.tail(edge)))
            .boxed()
            .toList();
    return new Cut(edges, edges.stream().mapToLong(e -> instance.edges().get(e).capacity()).sum());
  }
}
