package org.layerbench.network;

import java.util.Arrays;

/**
 * A {@link Network} with capacities as numbers. An <em>edge</em> here stands for all usable links
 * from one node to another, also where the instance lists them as several edges. Edges are indexed
 * by head, so a node's entering edges are a range. Immutable.
 */
public final class CapacityGraph {
  private final int[] edgeOfLink;
  private final int[] tail;
  private final int[] head;
  private final Groups links;
  private final Groups entering;
  private final Groups leaving;

  CapacityGraph(Network network) {
    edgeOfLink = new int[network.linkCount()];
    int[] tails = new int[edgeOfLink.length];
    int[] heads = new int[edgeOfLink.length];
    int[] lastFrom = new int[network.nodeCount()];
    Arrays.fill(lastFrom, -1);
    int count = 0;
    for (int link = 0; link < edgeOfLink.length; link++) {
      int from = network.tail(link);
      if (lastFrom[from] < 0 || heads[lastFrom[from]] != network.head(link)) {
        tails[count] = from;
        heads[count] = network.head(link);
        lastFrom[from] = count++;
      }
      edgeOfLink[link] = lastFrom[from];
    }
    tail = Arrays.copyOf(tails, count);
    head = Arrays.copyOf(heads, count);
    links = new Groups(edgeOfLink, count);
    entering = new Groups(head, network.nodeCount());
    leaving = new Groups(tail, network.nodeCount());
  }

  public int edgeCount() {
    return tail.length;
  }

  public int tail(int edge) {
    return tail[edge];
  }

  public int head(int edge) {
    return head[edge];
  }

  /** The number of the edge's usable links. */
  public int capacity(int edge) {
    return links.end(edge) - links.start(edge);
  }

  /** The index of the edge's i-th link. These ascend. */
  public int link(int edge, int i) {
    return links.member(links.start(edge) + i);
  }

  public int edgeOf(int link) {
    return edgeOfLink[link];
  }

  /** The node's entering edges are {@code inStart(node)} to {@code inEnd(node) - 1}. */
  public int inStart(int node) {
    return entering.start(node);
  }

  public int inEnd(int node) {
    return entering.end(node);
  }

  public int outDegree(int node) {
    return leaving.end(node) - leaving.start(node);
  }

  /** The node's i-th leaving edge. */
  public int out(int node, int i) {
    return leaving.member(leaving.start(node) + i);
  }
}
