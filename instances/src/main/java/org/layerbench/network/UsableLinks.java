package org.layerbench.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Counts the links of each edge that are usable, as {@link Network} defines that. */
final class UsableLinks {
  final Groups byHead;

  private final Instance instance;
  private final boolean[] reached;
  private final boolean[] needed;

  /** Takes each receiver's max-flow bound. */
  UsableLinks(Instance instance, int[] bounds) {
    this.instance = instance;
    byHead = Groups.edgesByHead(instance);
    reached = reachedFromSource(instance, 1);
    int[] served =
        IntStream.range(0, bounds.length)
            .filter(i -> bounds[i] > 0)
            .map(i -> instance.node(instance.receivers().get(i)))
            .toArray();
    needed = reach(instance, served, byHead, instance::tail, 1);
    needed[instance.node(instance.source())] = false;
  }

  /** The number of all usable links, where up to {@code parallel} are kept between two nodes. */
  long count(int parallel) {
    return Arrays.stream(perEdge(parallel)).asLongStream().sum();
  }

  /** How many links each edge keeps, by the edge's position in {@link #byHead}. */
  int[] perEdge(int parallel) {
    int[] kept = new int[instance.edges().size()];
    int[] keptFrom = new int[needed.length];
    boolean hasCosts = instance.hasCosts();
    for (int node = 0; node < needed.length; node++) {
      if (!needed[node]) {
        continue;
      }
      for (int i : cheapestFirst(node, hasCosts)) {
        int edge = byHead.member(i);
        int from = instance.tail(edge);
        if (reached[from] && from != node) {
          kept[i] = Math.min(capacity(instance, edge), parallel - keptFrom[from]);
          keptFrom[from] += kept[i];
        }
      }
      for (int i = byHead.start(node); i < byHead.end(node); i++) {
        keptFrom[instance.tail(byHead.member(i))] = 0;
      }
    }
    return kept;
  }

  /** The positions in {@link #byHead} of the edges that enter the node. */
  private int[] cheapestFirst(int node, boolean hasCosts) {
    IntStream positions = IntStream.range(byHead.start(node), byHead.end(node));
    return hasCosts
        ? positions
            .boxed()
            .sorted(Comparator.comparingInt(i -> instance.edges().get(byHead.member(i)).cost()))
            .mapToInt(Integer::intValue)
            .toArray()
        : positions.toArray();
  }

  /** The nodes to which the source has a path over edges of at least this capacity. */
  static boolean[] reachedFromSource(Instance instance, int minCapacity) {
    int[] tails = new int[instance.edges().size()];
    Arrays.setAll(tails, instance::tail);
    int[] source = {instance.node(instance.source())};
    return reach(
        instance, source, new Groups(tails, instance.nodes().size()), instance::head, minCapacity);
  }

  /** The nodes that a search from {@code starts} meets. It does not pass through the source. */
  private static boolean[] reach(
      Instance instance, int[] starts, Groups edgesAt, IntUnaryOperator farEnd, int minCapacity) {
    boolean[] met = new boolean[instance.nodes().size()];
    met[instance.node(instance.source())] = true;
    for (int node : starts) {
      met[node] = true;
    }
    int[] queue = Arrays.copyOf(starts, met.length);
    int size = starts.length;
    for (int done = 0; done < size; done++) {
      for (int i = edgesAt.start(queue[done]); i < edgesAt.end(queue[done]); i++) {
        int next = farEnd.applyAsInt(edgesAt.member(i));
        if (!met[next] && capacity(instance, edgesAt.member(i)) >= minCapacity) {
          met[next] = true;
          queue[size++] = next;
        }
      }
    }
    return met;
  }

  private static int capacity(Instance instance, int edge) {
    return (int) (instance.firstLink(edge + 1) - instance.firstLink(edge));
  }
}
