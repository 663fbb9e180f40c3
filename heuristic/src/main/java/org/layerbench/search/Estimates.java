package org.layerbench.search;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;

/**
 * What the way from a node back to the source is likely to cost, which steers an A* search.
 *
 * <p>Conflicts are mostly on the source's links, and a new path must start on one that the receiver
 * does not use yet. So the estimate is the minimum, over those links, of the link's cost plus the
 * hops from its head to the node. Without the link's cost, a search that cannot avoid a conflict
 * would first visit all the receiver's ancestors. The source's children are taken together in at
 * most {@link #MAX_GROUPS} groups, which bounds time and memory.
 */
final class Estimates {
  private static final int MAX_GROUPS = 16;
  private static final int LIKELY_STEP = 6;

  /** The hops added for a node that a group reaches only by a splice with another path. */
  private static final int DETOUR = 3;

  private static final byte UNREACHED = Byte.MAX_VALUE;
  private static final long CLOSED = Long.MAX_VALUE;

  private final Network network;
  private final int[] groupOfChild;
  private final int groups;

  /** The hops from each group to each node, by node. Long distances are cut off. */
  private final byte[] hops;

  private final long[] startCost;
  private int sink;

  Estimates(Network network) {
    this.network = network;
    groupOfChild = new int[network.nodeCount()];
    int[] children = new int[network.outDegree(network.source())];
    Arrays.setAll(children, i -> network.head(network.out(network.source(), i)));
    children = Arrays.stream(children).distinct().toArray();
    groups = Math.min(MAX_GROUPS, children.length);
    startCost = new long[groups];
    hops = new byte[groups * network.nodeCount()];
    Arrays.fill(hops, UNREACHED);
    var queue = new IntArrayDeque();
    for (int group = 0; group < groups; group++) {
      for (int i = group; i < children.length; i += groups) {
        groupOfChild[children[i]] = group;
        hops[children[i] * groups + group] = 0;
        queue.addLast(children[i]);
      }
      spread(group, queue);
    }
  }

  private void spread(int group, IntArrayDeque queue) {
    CapacityGraph graph = network.capacityGraph();
    while (!queue.isEmpty()) {
      int node = queue.removeFirst();
      byte next = (byte) Math.min(UNREACHED - 1, hops[node * groups + group] + 1);
      for (int i = 0; i < graph.outDegree(node); i++) {
        int head = graph.head(graph.out(node, i));
        if (hops[head * groups + group] == UNREACHED) {
          hops[head * groups + group] = next;
          queue.addLast(head);
        }
      }
    }
  }

  /** Begins a search from the sink, in which no link of the source is open yet. */
  void reset(int newSink) {
    sink = newSink;
    Arrays.fill(startCost, CLOSED);
  }

  /** Whether opening the source's link could lower an estimate. */
  boolean matters(int link) {
    int group = groupOfChild[network.head(link)];
    return startCost[group] > 0 && hops[sink * groups + group] != UNREACHED;
  }

  /** Notes that a path can start on the source's link, at the given cost of conflicts. */
  void open(int link, long cost) {
    int group = groupOfChild[network.head(link)];
    startCost[group] = Math.min(startCost[group], cost);
  }

  long of(int node) {
    if (node == network.source()) {
      return 0;
    }
    long min = CLOSED;
    for (int group = 0; group < groups; group++) {
      if (startCost[group] != CLOSED) {
        int distance = hops[node * groups + group];
        distance = distance == UNREACHED ? hops[sink * groups + group] + DETOUR : distance;
        min = Math.min(min, startCost[group] + LIKELY_STEP * (distance + 1L));
      }
    }
    return min;
  }
}
