package org.layerbench.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layerbench.code.Code;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Rates;
import org.layerbench.network.CapacityGraph;
import org.layerbench.network.Network;
import org.layerbench.route.Route;
import org.layerbench.symbol.SessionCode;

/**
 * One multicast tree for each unit of the stream. A receiver of rate r is in the trees of all units
 * of layers 1 to r. A tree is an array that gives each of its nodes the edge that enters it. Never
 * changed once made.
 */
public final class Forest {
  /** Stands for the entering edge of the source, and of a node outside the tree. */
  static final int NONE = -1;

  private final Network network;
  private final CapacityGraph graph;
  private final int[] rates;
  private final int[][] trees;

  /** Takes over the arrays. */
  Forest(Network network, CapacityGraph graph, int[] rates, int[][] trees) {
    this.network = network;
    this.graph = graph;
    this.rates = rates;
    this.trees = trees;
  }

  public Rates rates() {
    return Rates.of(rates);
  }

  int rate(int receiver) {
    return rates[receiver];
  }

  int[] tree(int unit) {
    return trees[unit];
  }

  /** The code, in which no link mixes. The trees must fit the capacities. */
  public Code code() {
    int[] unitOfLink = new int[network.linkCount()];
    Arrays.fill(unitOfLink, SessionCode.UNUSED);
    int[] load = new int[graph.edgeCount()];
    for (int unit = 0; unit < trees.length; unit++) {
      for (int edge : trees[unit]) {
        if (edge != NONE) {
          unitOfLink[graph.link(edge, load[edge]++)] = unit;
        }
      }
    }
    return SessionCode.of(network, unitOfLink, this::layerOf, unit -> true);
  }

  private LayerRange layerOf(int unit) {
    int layer = network.layers().holding(unit + 1);
    return new LayerRange(layer, layer);
  }

  /** Each receiver's paths, on the same links as the {@link #code}. */
  public Route[] routes() {
    int[][][] paths = new int[rates.length][][];
    Arrays.setAll(paths, receiver -> new int[network.layers().units(rates[receiver])][]);
    int[] load = new int[graph.edgeCount()];
    for (int unit = 0; unit < trees.length; unit++) {
      int[] entering =
          Arrays.stream(trees[unit])
              .map(it -> it == NONE ? NONE : graph.link(it, load[it]++))
              .toArray();
      for (int receiver = 0; receiver < rates.length; receiver++) {
        if (unit < paths[receiver].length) {
          int last = entering[network.receiver(receiver)];
          int[] upstream =
              IntStream.iterate(last, link -> link != NONE, link -> entering[network.tail(link)])
                  .toArray();
          paths[receiver][unit] =
              IntStream.range(0, upstream.length)
                  .map(i -> upstream[upstream.length - 1 - i])
                  .toArray();
        }
      }
    }
    Route[] routes = new Route[rates.length];
    Arrays.setAll(routes, receiver -> new Route(rates[receiver], paths[receiver]));
    return routes;
  }
}
