package org.layerbench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.util.SupplierUtil;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Limits;
import org.layerbench.seed.Seeds;

/**
 * Models of router topologies. The source is a node of the highest degree, edges lead away from it
 * in breadth-first order, and the receivers are drawn from all other nodes.
 */
final class InternetNetworks {
  /** Every pair of nodes is looked at. */
  private static final int MAX_WAXMAN_NODES = 3000;

  private InternetNetworks() {}

  /** Barabási-Albert graphs, in which each new node attaches to {@code degree} earlier ones. */
  static Generator scaleFree(int nodes, int receivers, int degree) {
    Ranges.require("nodes", nodes, 2, Limits.NODES);
    Ranges.require("receivers", receivers, 1, nodes - 1);
    Ranges.require("degree", degree, 1, nodes - 1);
    Ranges.requireSize(nodes, (double) nodes * degree);
    return seed -> {
      Random random = Seeds.random(seed);
      Graph<Integer, DefaultEdge> graph = emptyGraph();
      new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(degree + 1, degree, nodes, random)
          .generateGraph(graph);
      return orient(
          "scale-free-%s-%s-%s".formatted(nodes, receivers, seed), graph, receivers, random);
    };
  }

  /**
   * Waxman graphs. Nodes lie at random in a square, and two at distance d are joined with chance
   * {@code beta * exp(-d / (alpha * diagonal))}. Each is also joined to its nearest earlier node,
   * which connects the graph.
   */
  static Generator waxman(int nodes, int receivers, double alpha, double beta) {
    Ranges.require("nodes", nodes, 2, MAX_WAXMAN_NODES);
    Ranges.require("receivers", receivers, 1, nodes - 1);
    Ranges.require("alpha", alpha, 0.001, 1000);
    Ranges.require("beta", beta, 0, 1);
    return seed -> {
      Random random = Seeds.random(seed);
      Graph<Integer, DefaultEdge> graph = emptyGraph();
      double[] x = new double[nodes];
      double[] y = new double[nodes];
      for (int node = 0; node < nodes; node++) {
        graph.addVertex(node);
        x[node] = random.nextDouble();
        y[node] = random.nextDouble();
        int nearest = -1;
        double minDistance = Double.MAX_VALUE;
        for (int other = 0; other < node; other++) {
          double distance = StrictMath.hypot(x[node] - x[other], y[node] - y[other]);
          if (random.nextDouble() < beta * StrictMath.exp(-distance / (alpha * Math.sqrt(2)))) {
            graph.addEdge(other, node);
          }
          nearest = distance < minDistance ? other : nearest;
          minDistance = Math.min(minDistance, distance);
        }
        if (nearest >= 0) {
          graph.addEdge(nearest, node);
        }
      }
      return orient("waxman-%s-%s-%s".formatted(nodes, receivers, seed), graph, receivers, random);
    };
  }

  private static Graph<Integer, DefaultEdge> emptyGraph() {
    return new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
  }

  private static Instance orient(
      String name, Graph<Integer, DefaultEdge> graph, int receivers, Random random) {
    int source = Collections.max(graph.vertexSet(), Comparator.comparingInt(graph::degreeOf));
    int[] position = new int[graph.vertexSet().size()];
    List<String> names = new ArrayList<>();
    new BreadthFirstIterator<>(graph, source)
        .forEachRemaining(
            node -> {
              position[node] = names.size();
              names.add(names.isEmpty() ? "s" : "v" + names.size());
            });
    List<Edge> edges = new ArrayList<>();
    for (DefaultEdge edge : graph.edgeSet()) {
      int first = position[graph.getEdgeSource(edge)];
      int second = position[graph.getEdgeTarget(edge)];
      edges.add(new Edge(names.get(Math.min(first, second)), names.get(Math.max(first, second))));
    }
    List<String> others = new ArrayList<>(names.subList(1, names.size()));
    Collections.shuffle(others, random);
    return new Instance(name, "s", others.subList(0, receivers), edges);
  }
}
