package org.layerbench.pushback;

import java.util.function.IntBinaryOperator;
import org.layerbench.network.Network;

/** The upstream pass that Min-Req and Min-Cut share. */
final class Requests {
  private Requests() {}

  /**
   * Each node's request, in layers; 0 where nobody downstream wants anything.
   *
   * @param adjust given a node and the minimum request of its children and itself, what it asks for
   */
  static int[] upstream(Network network, IntBinaryOperator adjust) {
    int[] request = new int[network.nodeCount()];
    for (int node = request.length - 1; node >= 0; node--) {
      int receiver = network.receiverAt(node);
      if (receiver >= 0) {
        request[node] = minNonZero(request[node], network.bound(receiver));
      }
      if (request[node] > 0) {
        request[node] = adjust.applyAsInt(node, request[node]);
      }
      for (int link = network.inStart(node); link < network.inEnd(node); link++) {
        request[network.tail(link)] = minNonZero(request[network.tail(link)], request[node]);
      }
    }
    return request;
  }

  private static int minNonZero(int a, int b) {
    return a == 0 || b == 0 ? Math.max(a, b) : Math.min(a, b);
  }
}
