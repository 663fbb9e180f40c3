package org.layerbench.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.layerbench.network.Groups;

/**
 * Max-flows with decimal capacities, exactly, by shortest augmenting paths (Edmonds and Karp,
 * 1972). A search runs upstream from the sink, and stops once the flow is large enough. Edge e is
 * arc 2e, and arc 2e + 1 takes its flow back. Not thread-safe.
 */
final class DecimalFlow {
  private final KeptLinks edges;
  private final int source;
  private final Groups entering;
  private final BigDecimal[] residual;

  /** For each node that the last search met, its arc towards the sink. */
  private final int[] next;

  private final int[] metIn;
  private final int[] queue;
  private int search;
  private int met;

  DecimalFlow(KeptLinks edges, int source) {
    this.edges = edges;
    this.source = source;
    residual = new BigDecimal[2 * edges.size()];
    entering =
        new Groups(
            IntStream.range(0, residual.length).map(this::head).toArray(), edges.nodeCount());
    next = new int[edges.nodeCount()];
    metIn = new int[edges.nodeCount()];
    queue = new int[edges.nodeCount()];
  }

  /** Gives each edge the capacity of its link. */
  void setCapacities(IntFunction<BigDecimal> ofLink) {
    Arrays.setAll(
        residual, arc -> arc % 2 == 0 ? ofLink.apply(edges.link(arc / 2)) : BigDecimal.ZERO);
  }

  /** The max-flow to the sink, or {@code enough} if that is less. */
  BigDecimal to(int sink, BigDecimal enough) {
    BigDecimal total = BigDecimal.ZERO;
    List<Integer> used = new ArrayList<>();
    while (total.compareTo(enough) < 0 && findPath(sink)) {
      BigDecimal amount = enough.subtract(total);
      for (int node = source; node != sink; node = head(next[node])) {
        amount = amount.min(residual[next[node]]);
      }
      for (int node = source; node != sink; node = head(next[node])) {
        int arc = next[node];
        residual[arc] = residual[arc].subtract(amount);
        residual[arc ^ 1] = residual[arc ^ 1].add(amount);
        used.add(arc / 2);
      }
      total = total.add(amount);
    }
    for (int edge : used) {
      residual[2 * edge] = residual[2 * edge].add(residual[2 * edge + 1]);
      residual[2 * edge + 1] = BigDecimal.ZERO;
    }
    return total;
  }

  /** The links of a minimum cut, after {@link #to} has found less than enough. */
  int[] cut() {
    return Arrays.stream(queue, 0, met)
        .flatMap(node -> Arrays.stream(entering.members(node)))
        .filter(arc -> arc % 2 == 0 && metIn[head(arc ^ 1)] != search)
        .map(arc -> edges.link(arc / 2))
        .toArray();
  }

  private boolean findPath(int sink) {
    metIn[sink] = ++search;
    queue[0] = sink;
    met = 1;
    for (int done = 0; done < met && metIn[source] != search; done++) {
      for (int i = entering.start(queue[done]); i < entering.end(queue[done]); i++) {
        int arc = entering.member(i);
        int tail = head(arc ^ 1);
        if (metIn[tail] != search && residual[arc].signum() > 0) {
          metIn[tail] = search;
          next[tail] = arc;
          queue[met++] = tail;
        }
      }
    }
    return metIn[source] == search;
  }

  private int head(int arc) {
    return arc % 2 == 0 ? edges.head(arc / 2) : edges.tail(arc / 2);
  }
}
