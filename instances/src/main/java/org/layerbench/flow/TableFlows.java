package org.layerbench.flow;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import org.layerbench.network.Layers;

/**
 * Finds what a node decodes by a max-flow through the in-out tables, with or without loops.
 *
 * <p>Each layer supplies its units to the links that combine it afresh, and each link passes one
 * unit from an input to an output. The flow that reaches the node is the generic rank of what it
 * hears (Koetter and Médard, 2003). It decodes a layer if every max-flow takes all of that layer's
 * units. Time follows the tables upstream of the node, and hardly the number of units, in which
 * elimination is cubic.
 *
 * <p>The checker rests on the same theorem, but shares no code with this. Not thread-safe.
 */
public final class TableFlows {
  private static final int ORIGIN = 0;
  private static final int SINK = 1;
  private static final int NONE = -1;

  /** A code, which may change between calls. A link with neither layers nor inputs is unused. */
  public interface Tables {
    /** Parallel links that return the same array are handled together. */
    int[] inputs(int link);

    /** The highest layer that the link combines afresh; 0 for none. */
    int lastFresh(int link);

    default int firstFresh(int link) {
      return 1;
    }
  }

  private final Tables tables;
  private final Layers layers;
  private final ResidualGraph graph = new ResidualGraph();

  /** The links upstream of the node, and for each link of the code its flow node, or 0. */
  private final IntArrayList upstream = new IntArrayList();

  private final int[] nodeOfLink;
  private final IntArrayList linkOfNode = new IntArrayList();

  /** The flow node of each range of layers. A single layer's is where its units enter. */
  private final IntIntHashMap nodeOfRange = new IntIntHashMap();

  private int rank;

  public TableFlows(int links, Layers layers, Tables tables) {
    this.tables = tables;
    this.layers = layers;
    nodeOfLink = new int[links];
  }

  /** The number of whole layers, from the first, that a node decodes from these links. */
  public int decodedLayers(int[] heard) {
    build(heard);
    rank = graph.augment(ORIGIN, SINK, heard.length);
    graph.reachFrom(ORIGIN);
    int decoded = 0;
    for (int node = nodeOfRange.get(key(1, 1)); node != 0 && !graph.isReached(node); ) {
      decoded++;
      node = nodeOfRange.get(key(decoded + 1, decoded + 1));
    }
    return decoded;
  }

  /** The value of the flow in the last {@link #decodedLayers}. */
  public int rank() {
    return rank;
  }

  /**
   * The links on the paths of the last {@link #decodedLayers}; call this once after it. A code that
   * keeps them, with the table entries among them, lets the node decode no less.
   */
  public int[] takeCarriers() {
    var carriers = new IntArrayList();
    for (int path = 0; path < rank; path++) {
      for (int node = ORIGIN; node != SINK; node = graph.head(graph.takeFlowFrom(node))) {
        if (linkOfNode.get(node) != NONE) {
          carriers.add(linkOfNode.get(node));
        }
      }
    }
    return carriers.toArray();
  }

  /** A measure of the time taken so far. */
  public long steps() {
    return graph.steps();
  }

  private void build(int[] heard) {
    while (!upstream.isEmpty()) {
      nodeOfLink[upstream.removeLast()] = 0;
    }
    nodeOfRange.clear();
    graph.reset(0);
    linkOfNode.elementsCount = 0;
    addNode(NONE);
    addNode(NONE);
    for (int link : heard) {
      graph.addArc(nodeOf(link), SINK, 1);
    }
    int mixer = NONE;
    for (int i = 0; i < upstream.size(); i++) {
      int link = upstream.get(i);
      if (i == 0 || !areAlike(link, upstream.get(i - 1))) {
        mixer = addMixer(link);
      }
      graph.addArc(mixer, nodeOfLink[link], 1);
    }
  }

  private boolean areAlike(int link, int other) {
    return tables.inputs(link) == tables.inputs(other)
        && tables.lastFresh(link) == tables.lastFresh(other)
        && tables.firstFresh(link) == tables.firstFresh(other);
  }

  /** A flow node that gathers all that the link combines. */
  private int addMixer(int link) {
    int mixer = addNode(NONE);
    if (tables.lastFresh(link) > 0) {
      int range = nodeOf(tables.firstFresh(link), tables.lastFresh(link));
      graph.addArc(range, mixer, ResidualGraph.UNBOUNDED);
    }
    for (int input : tables.inputs(link)) {
      graph.addArc(nodeOf(input), mixer, 1);
    }
    return mixer;
  }

  private int nodeOf(int link) {
    if (nodeOfLink[link] == 0) {
      nodeOfLink[link] = addNode(link);
      upstream.add(link);
    }
    return nodeOfLink[link];
  }

  private int nodeOf(int first, int last) {
    int node = nodeOfRange.get(key(first, last));
    if (node == 0) {
      node = addNode(NONE);
      nodeOfRange.put(key(first, last), node);
      if (first == last) {
        graph.addArc(ORIGIN, node, layers.rate(first));
      }
      for (int layer = first; first < last && layer <= last; layer++) {
        graph.addArc(nodeOf(layer, layer), node, ResidualGraph.UNBOUNDED);
      }
    }
    return node;
  }

  private static int key(int first, int last) {
    return first << Short.SIZE | last;
  }

  private int addNode(int link) {
    linkOfNode.add(link);
    return graph.addNode();
  }
}
