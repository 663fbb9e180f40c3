package org.layerbench.cover;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.text.BadInputException;

/**
 * The network of the paper's Theorem 2 for a graph and K layers (docs/hard-instances.md).
 *
 * <p>Receiver {@code t} ties the K - 1 links into {@code s'} to the lower layers. Receiver {@code
 * e':i} has one link, so an end of edge i must carry layer 1 alone. Receiver {@code v':x} receives
 * the lower layers from {@code s'}, and decodes layer K only if vertex x carries it. So in the
 * max-min fair optimum, the vertices whose receivers miss layer K are a minimum cover.
 *
 * @param graph the graph whose minimum vertex cover is sought
 * @param layers K, which is at least 2
 */
@API(status = STABLE)
public record Reduction(Graph graph, int layers) {
  private static final String SOURCE = "s";
  private static final String RELAY = "s'";
  private static final String ANCHOR = "t";
  private static final String VERTEX = "v:";
  private static final String VERTEX_RECEIVER = "v':";
  private static final String EDGE = "e:";
  private static final String EDGE_RECEIVER = "e':";

  /**
   * Checks the size of the network without building it.
   *
   * @throws BadInputException if the layers or the network are past a limit
   */
  public Reduction {
    if (layers < 2 || layers > Limits.LAYERS) {
      throw new BadInputException(
          "a vertex-cover network has from 2 layers to the limit of %s layers, not %s."
              .formatted(Limits.LAYERS, layers));
    }
    requireWithinLimits("the graph", graph.vertices().size(), graph.edges().size());
  }

  /** The network has fewer than two edges a node, so the limit on nodes comes first. */
  static void requireWithinLimits(String what, long vertices, long edges) {
    if (3 + 2 * (vertices + edges) > Limits.NODES) {
      throw new BadInputException(
          "%s has %s vertices%s, so its network is past the limit of %s nodes."
              .formatted(
                  what, vertices, edges == 0 ? "" : " and " + edges + " edges", Limits.NODES));
    }
  }

  /** Builds the network, as an instance with the given name and K layers. */
  public Instance instance(String name) {
    return new Instance(name, SOURCE, receivers(), edges(), Layers.upTo(layers));
  }

  /**
   * The reduction whose network this is, with its edges and receivers in any order. Empty for any
   * other instance, and for one that has been edited.
   */
  public static Optional<Reduction> recognise(Instance instance) {
    if (!instance.source().equals(SOURCE) || instance.node(RELAY) < 0) {
      return Optional.empty();
    }
    List<Edge> edges = instance.edges();
    int layers =
        1
            + edges.stream()
                .filter(e -> e.to().equals(RELAY))
                .mapToInt(Edge::capacity)
                .max()
                .orElse(0);
    Layers stream = instance.layers();
    Graph graph = graphIn(edges);
    long nodes = 3 + 2L * (graph.vertices().size() + graph.edges().size());
    if (layers < 2
        || layers > stream.count()
        || stream.units(layers) != layers
        || nodes != instance.nodes().size()) {
      return Optional.empty();
    }
    var reduction = new Reduction(graph, layers);
    boolean same =
        sameMembers(reduction.edges(), edges)
            && sameMembers(reduction.receivers(), instance.receivers());
    return same ? Optional.of(reduction) : Optional.empty();
  }

  /**
   * The vertices whose receivers miss layer K, if they cover every edge. A code that decodes inside
   * the network can serve everyone without a cover.
   *
   * @param solution a solution of this reduction's network
   */
  public Optional<Cover> cover(Solution solution) {
    List<String> receivers = solution.instance().receivers();
    Set<String> served = new HashSet<>();
    for (int i = 0; i < receivers.size(); i++) {
      if (solution.rates().get(i) >= layers) {
        served.add(receivers.get(i));
      }
    }
    List<String> chosen =
        graph.vertices().stream().filter(v -> !served.contains(VERTEX_RECEIVER + v)).toList();
    if (!graph.isCoveredBy(new HashSet<>(chosen))) {
      return Optional.empty();
    }
    // Every cover gives a code made of paths, so an optimum among those is enough.
    boolean minimum =
        solution.status() == Status.OPTIMAL
            && solution.among().contains(CodeClass.PATHS)
            && solution.decoding() == Decoding.RECEIVERS_ONLY
            && (layers == 2 || solution.bound().orElseThrow().objective() != Objective.TOTAL);
    return Optional.of(new Cover(chosen, minimum));
  }

  private List<String> receivers() {
    List<String> receivers = new ArrayList<>(List.of(ANCHOR));
    graph.vertices().forEach(vertex -> receivers.add(VERTEX_RECEIVER + vertex));
    for (int number = 1; number <= graph.edges().size(); number++) {
      receivers.add(EDGE_RECEIVER + number);
    }
    return receivers;
  }

  private List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    edges.add(new Edge(SOURCE, RELAY, layers - 1));
    edges.add(new Edge(RELAY, ANCHOR, layers - 1));
    List<String> nodes = graph.vertices().stream().map(vertex -> VERTEX + vertex).toList();
    for (int i = 0; i < nodes.size(); i++) {
      String receiver = VERTEX_RECEIVER + graph.vertices().get(i);
      edges.add(new Edge(SOURCE, nodes.get(i)));
      edges.add(new Edge(RELAY, receiver, layers - 1));
      edges.add(new Edge(nodes.get(i), receiver));
    }
    int number = 0;
    for (Graph.Pair pair : graph.edges()) {
      String node = EDGE + ++number;
      edges.add(new Edge(nodes.get(pair.first()), node));
      if (!pair.isLoop()) {
        edges.add(new Edge(nodes.get(pair.second()), node));
      }
      edges.add(new Edge(node, EDGE_RECEIVER + number));
    }
    return edges;
  }

  /** The graph that the node names suggest. The caller checks it by building its network. */
  private static Graph graphIn(List<Edge> edges) {
    List<String> vertices = new ArrayList<>();
    Map<String, Integer> positions = new HashMap<>();
    for (Edge edge : edges) {
      if (edge.to().startsWith(VERTEX)
          && positions.putIfAbsent(edge.to(), vertices.size()) == null) {
        vertices.add(edge.to().substring(VERTEX.length()));
      }
    }
    Map<String, Graph.Pair> ends = new HashMap<>();
    for (Edge edge : edges) {
      Integer vertex = positions.get(edge.from());
      if (vertex != null) {
        ends.merge(
            edge.to(),
            new Graph.Pair(vertex, vertex),
            (one, other) -> new Graph.Pair(one.first(), other.first()));
      }
    }
    List<Graph.Pair> pairs = new ArrayList<>();
    for (Graph.Pair pair = ends.get(EDGE + 1);
        pair != null;
        pair = ends.get(EDGE + (pairs.size() + 1))) {
      pairs.add(pair);
    }
    return new Graph(vertices, pairs);
  }

  private static <T> boolean sameMembers(List<T> distinct, List<T> others) {
    return distinct.size() == others.size() && new HashSet<>(others).containsAll(distinct);
  }
}
