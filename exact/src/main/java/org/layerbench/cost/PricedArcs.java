package org.layerbench.cost;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.network.Groups;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * A network's usable links, grouped for pricing. An <em>arc</em> stands for all links that have the
 * same tail, head and cost. Arcs are indexed by head. Immutable.
 */
final class PricedArcs {
  final Network network;
  final int count;
  final int[] tail;
  final int[] head;
  final int[] capacity;

  final int[] cost;

  /** Divides the cost of every design, so that a bound can be rounded up to a multiple. */
  final int costUnit;

  final Groups entering;
  final Groups leaving;
  private final int[] arcOfLink;
  private final Groups links;

  PricedArcs(Network network) {
    this.network = network;
    Instance instance = network.instance();
    arcOfLink = new int[network.linkCount()];
    var firstLinks = new IntArrayList();
    var costs = new IntArrayList();
    for (int node = 0; node < network.nodeCount(); node++) {
      var byTailAndCost = new LongIntHashMap();
      for (int link = network.inStart(node); link < network.inEnd(node); link++) {
        int linkCost = instance.edges().get(instance.edgeOf(network.number(link))).cost();
        long key = (long) network.tail(link) << Integer.SIZE | linkCost;
        if (byTailAndCost.putIfAbsent(key, firstLinks.size())) {
          firstLinks.add(link);
          costs.add(linkCost);
        }
        arcOfLink[link] = byTailAndCost.get(key);
      }
    }
    count = firstLinks.size();
    tail = Arrays.stream(firstLinks.toArray()).map(network::tail).toArray();
    head = Arrays.stream(firstLinks.toArray()).map(network::head).toArray();
    costUnit = Math.max(1, Arrays.stream(costs.toArray()).reduce(0, PricedArcs::gcd));
    cost = costs.toArray();
    links = new Groups(arcOfLink, count);
    capacity = IntStream.range(0, count).map(arc -> links.end(arc) - links.start(arc)).toArray();
    entering = new Groups(head, network.nodeCount());
    leaving = new Groups(tail, network.nodeCount());
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  int of(int link) {
    return arcOfLink[link];
  }

  /** The index in the network of the arc's i-th link. */
  int link(int arc, int i) {
    return links.member(links.start(arc) + i);
  }
}
