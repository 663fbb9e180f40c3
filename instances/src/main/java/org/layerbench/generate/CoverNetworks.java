package org.layerbench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.generate.GnmRandomGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.layerbench.cover.Graph;
import org.layerbench.cover.Reduction;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;

/** The vertex-cover networks of generated graphs. */
final class CoverNetworks {
  private CoverNetworks() {}

  /** Over graphs drawn evenly from those with the given size. */
  static Generator random(int vertices, int edges, int layers) {
    requireSize(vertices, edges, layers);
    Ranges.require("edges", edges, 0, pairs(vertices));
    return seed -> {
      var graph =
          new SimpleGraph<Integer, DefaultEdge>(
              SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
      new GnmRandomGraphGenerator<Integer, DefaultEdge>(
              vertices, edges, Seeds.random(seed), false, false)
          .generateGraph(graph);
      List<Graph.Pair> pairs =
          graph.edgeSet().stream()
              .map(edge -> new Graph.Pair(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
              .toList();
      return new Reduction(Graph.numbered(vertices, pairs), layers)
          .instance("cover-random-%s-%s-%s".formatted(vertices, edges, seed));
    };
  }

  /**
   * Over graphs whose minimum cover is known. The vertices are split into {@code vertices - cover}
   * cliques, and a cover leaves out at most one vertex of each. One vertex of each is planted, and
   * no further edge joins two of those, so a cover can leave out them all.
   */
  static Generator planted(int vertices, int cover, int edges, int layers) {
    requireSize(vertices, edges, layers);
    Ranges.require("cover", cover, 0, vertices - 1);
    int cliques = vertices - cover;
    int large = vertices % cliques;
    double inCliques =
        large * pairs(vertices / cliques + 1) + (cliques - large) * pairs(vertices / cliques);
    Ranges.require("edges", edges, inCliques, pairs(vertices) - pairs(cliques));
    return seed ->
        new Reduction(plantedGraph(vertices, cliques, edges, Seeds.random(seed)), layers)
            .instance("cover-planted-%s-%s-%s".formatted(vertices, cover, seed))
            .withNote(
                "The minimum cover is %s, so in the optimum %s receivers decode %s layers."
                    .formatted(cover, cliques, layers));
  }

  /**
   * Before it is renamed, vertex v lies in clique v mod cliques, and the first ones are planted.
   */
  private static Graph plantedGraph(int vertices, int cliques, int edges, Random random) {
    List<Integer> renamed = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(renamed, random);
    Set<Graph.Pair> pairs = new LinkedHashSet<>();
    for (int first = 0; first < vertices; first++) {
      for (int second = first + cliques; second < vertices; second += cliques) {
        pairs.add(new Graph.Pair(renamed.get(first), renamed.get(second)));
      }
    }
    while (pairs.size() < edges) {
      int first = random.nextInt(vertices);
      int second = cliques + random.nextInt(vertices - cliques);
      // A pair of unplanted vertices can be drawn in two orders; taking one keeps the draw even.
      if (first < second) {
        pairs.add(new Graph.Pair(renamed.get(first), renamed.get(second)));
      }
    }
    List<Graph.Pair> shuffled = new ArrayList<>(pairs);
    Collections.shuffle(shuffled, random);
    return Graph.numbered(vertices, shuffled);
  }

  private static void requireSize(int vertices, int edges, int layers) {
    Ranges.require("vertices", vertices, 1, Limits.NODES);
    Ranges.require("layers", layers, 2, Limits.LAYERS);
    Ranges.requireSize(3 + 2.0 * vertices + 2.0 * edges, 0);
  }

  private static double pairs(int vertices) {
    return vertices * (vertices - 1.0) / 2;
  }
}
