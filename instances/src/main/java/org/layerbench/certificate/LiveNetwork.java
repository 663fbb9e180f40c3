package org.layerbench.certificate;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;

/**
 * An instance as a certificate speaks of it. Nodes are numbered in the order in which the edges
 * first name them, and only live edges count: those of positive capacity whose tail the source
 * reaches, and whose head is not the source. The edges may form cycles.
 */
final class LiveNetwork {
  private final Instance instance;
  private final int[] tail;
  private final int[] head;
  private final boolean[] live;
  private final int[][] entering;
  private final int[] receivers;
  private final int[] receiverAt;
  private final int source;

  LiveNetwork(Instance instance) {
    this.instance = instance;
    int nodes = instance.nodes().size();
    int[] number = numberNodes(instance);
    tail = new int[instance.edges().size()];
    head = new int[tail.length];
    for (int edge = 0; edge < tail.length; edge++) {
      tail[edge] = number[instance.tail(edge)];
      head[edge] = number[instance.head(edge)];
    }
    source = number[instance.node(instance.source())];
    receivers = new int[instance.receivers().size()];
    receiverAt = new int[nodes];
    Arrays.fill(receiverAt, -1);
    for (int i = 0; i < receivers.length; i++) {
      receivers[i] = number[instance.node(instance.receivers().get(i))];
      receiverAt[receivers[i]] = i;
    }
    live = liveEdges(nodes);
    int[] liveHead = new int[head.length];
    for (int edge = 0; edge < head.length; edge++) {
      liveHead[edge] = live[edge] ? head[edge] : nodes;
    }
    var byHead = new Groups(liveHead, nodes + 1);
    entering = new int[nodes][];
    for (int node = 0; node < nodes; node++) {
      entering[node] = byHead.members(node);
    }
  }

  /** For each of the instance's own node numbers, the certificate's. */
  private static int[] numberNodes(Instance instance) {
    int[] number = new int[instance.nodes().size()];
    Arrays.fill(number, -1);
    int count = 0;
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      for (int node : new int[] {instance.tail(edge), instance.head(edge)}) {
        if (number[node] < 0) {
          number[node] = count++;
        }
      }
    }
    return number;
  }

  private boolean[] liveEdges(int nodes) {
    var leaving = new Groups(tail, nodes);
    boolean[] found = new boolean[tail.length];
    boolean[] reached = new boolean[nodes];
    for (var queue = IntArrayDeque.from(source); !queue.isEmpty(); ) {
      for (int edge : leaving.members(queue.removeFirst())) {
        found[edge] = capacity(edge) > 0 && head[edge] != source;
        if (found[edge] && !reached[head[edge]]) {
          reached[head[edge]] = true;
          queue.addLast(head[edge]);
        }
      }
    }
    return found;
  }

  int nodeCount() {
    return entering.length;
  }

  int source() {
    return source;
  }

  int tail(int edge) {
    return tail[edge];
  }

  int capacity(int edge) {
    return instance.edges().get(edge).capacity();
  }

  long firstLink(int edge) {
    return instance.firstLink(edge);
  }

  /** The live edges that enter the node. The caller must not change the array. */
  int[] entering(int node) {
    return entering[node];
  }

  /** The node of the instance's i-th receiver. */
  int receiverNode(int i) {
    return receivers[i];
  }

  /** The node with this number, which must exist. */
  int node(long number) {
    if (number >= nodeCount()) {
      throw new BrokenRuleException(
          "node %s does not exist: the instance has %s nodes".formatted(number, nodeCount()));
    }
    return (int) number;
  }

  /** Which of the instance's receivers is at the node, which must hold one. */
  int receiverAt(long node) {
    int receiver = receiverAt[node(node)];
    if (receiver < 0) {
      throw new BrokenRuleException("node %s is not a receiver".formatted(node));
    }
    return receiver;
  }

  /** The edge of the link, which must be live. */
  int edgeOf(long link) {
    if (link >= instance.linkCount()) {
      throw new BrokenRuleException(
          "link %s does not exist: the instance has %s links"
              .formatted(link, instance.linkCount()));
    }
    int edge = instance.edgeOf(link);
    if (!live[edge]) {
      throw new BrokenRuleException("link %s is not live".formatted(link));
    }
    return edge;
  }
}
