package org.layerbench.baseline;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.layerbench.code.Code;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;
import org.layerbench.symbol.CodeBuilder;

/**
 * Link-disjoint multicast trees. Each grows from one link out of the source, its <em>root</em>,
 * which carries one unit of one layer; every other link repeats one link. A receiver has a layer of
 * r units when it hears r of that layer's trees.
 *
 * <p>New branches come from one minimum-cost flow, which runs upstream from the receiver over free
 * links. It passes to a layer from the source, or from any node of one of the layer's trees (once a
 * tree), and from each layer to the goal as often as the layer has units.
 */
final class Trees {
  private static final int FREE = 0;
  private static final int NONE = -1;
  private static final int GOAL = 0;

  /** New links from a receiver upstream, and the link that feeds the last; none at the source. */
  private record Branch(IntArrayList links, int feeder, int layer) {}

  private final Network network;
  private final MinCostFlow search;

  /** The flow's nodes are the goal, the layers, the trees by root, and then the network's. */
  private final int firstTree;

  private final int firstNode;
  private final int[] layer;
  private final int[] parent;
  private final int[] root;

  /** How many links repeat each link, plus 1 if its head needs it as a receiver. */
  private final int[] needs;

  /** The links on which each receiver hears its layers. */
  private final IntArrayList[] heard;

  Trees(Network network) {
    this.network = network;
    firstTree = network.top() + 1;
    firstNode = firstTree + network.linkCount();
    search = new MinCostFlow(firstNode + network.nodeCount());
    layer = new int[network.linkCount()];
    parent = new int[network.linkCount()];
    root = new int[network.linkCount()];
    needs = new int[network.linkCount()];
    heard = new IntArrayList[network.receiverCount()];
    Arrays.setAll(heard, receiver -> new IntArrayList());
  }

  /**
   * Brings the next layer to a receiver that has those below it, if need be by moving the branches
   * that serve it alone. If that fails too, nothing changes.
   */
  boolean extend(int receiver, int next, Thrift thrift) {
    if (connect(receiver, next, next, thrift)) {
      return true;
    }
    List<Branch> old = new ArrayList<>();
    while (!heard[receiver].isEmpty()) {
      old.add(prune(heard[receiver].removeLast()));
    }
    if (!old.isEmpty() && connect(receiver, 1, next, thrift)) {
      return true;
    }
    old.forEach(branch -> graft(receiver, branch));
    return false;
  }

  Code code() {
    var code = new CodeBuilder(network);
    for (int link = 0; link < layer.length; link++) {
      if (layer[link] != FREE && parent[link] == NONE) {
        code.fresh(link, layer[link], layer[link]);
      } else if (layer[link] != FREE) {
        code.add(link, 0, parent[link]);
      }
    }
    return code.build();
  }

  private boolean connect(int receiver, int first, int last, Thrift thrift) {
    int units = network.layers().units(last) - network.layers().units(first - 1);
    int start = firstNode + network.receiver(receiver);
    List<int[]> paths = search.find(start, GOAL, units, node -> addArcs(node, first, last, thrift));
    if (paths.size() < units) {
      return false;
    }
    paths.stream().map(this::branch).toList().forEach(branch -> graft(receiver, branch));
    return true;
  }

  /** An arc's tag is its link, or its layer if it enters the goal; other arcs have none. */
  private void addArcs(int at, int first, int last, Thrift thrift) {
    Layers layers = network.layers();
    int node = at - firstNode;
    if (at < firstTree) {
      search.addArc(at, GOAL, layers.rate(at), 0, at);
    } else if (at < firstNode) {
      search.addArc(at, layer[at - firstTree], 1, 0, NONE);
    } else if (node == network.source()) {
      for (int fresh = first; fresh <= last; fresh++) {
        search.addArc(at, fresh, layers.units(fresh), 0, NONE);
      }
    } else {
      for (int link = network.inEnd(node) - 1; link >= network.inStart(node); link--) {
        if (layer[link] == FREE) {
          search.addArc(at, firstNode + network.tail(link), 1, thrift.cost(network, link), link);
        } else if (layer[link] >= first && layer[link] <= last) {
          search.addArc(at, firstTree + root[link], 1, 0, link);
        }
      }
    }
  }

  /** A path's tags are its new links, a feeder if it joins a tree, no tag, and its layer. */
  private Branch branch(int[] path) {
    var links = new IntArrayList();
    int feeder = NONE;
    for (int i = 0; i < path.length - 2; i++) {
      if (layer[path[i]] == FREE) {
        links.add(path[i]);
      } else {
        feeder = path[i];
      }
    }
    return new Branch(links, feeder, path[path.length - 1]);
  }

  private void graft(int receiver, Branch branch) {
    int above = branch.feeder();
    for (int i = branch.links().size() - 1; i >= 0; i--) {
      int link = branch.links().get(i);
      layer[link] = branch.layer();
      parent[link] = above;
      root[link] = above == NONE ? link : root[above];
      if (above != NONE) {
        needs[above]++;
      }
      above = link;
    }
    needs[above]++;
    heard[receiver].add(above);
  }

  /** Frees the links that only led to the given last one. */
  private Branch prune(int last) {
    int carried = layer[last];
    var links = new IntArrayList();
    int link = last;
    while (link != NONE && --needs[link] == 0) {
      layer[link] = FREE;
      links.add(link);
      link = parent[link];
    }
    return new Branch(links, link, carried);
  }
}
