package org.layerbench.cover;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.layerbench.text.BadInputException;
import org.layerbench.text.Spelling;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyFile;
import org.layerbench.topology.TopologyFormat;

/** Reads a graph from any file that {@link TopologyFile} reads. Vertices are named by their ids. */
@API(status = STABLE)
public final class GraphFile {
  private GraphFile() {}

  /**
   * Reads the file, in whichever format it has, as an undirected graph.
   *
   * @param warnings is told of repeated edges, self-loops and ignored data
   * @throws BadInputException if the file is faulty or past a limit
   */
  public static Graph read(Path file, Consumer<String> warnings) {
    return graph(TopologyFile.read(file, warnings), warnings);
  }

  /** The topology without its directions and with each edge once. */
  public static Graph graph(Topology topology, Consumer<String> warnings) {
    String origin = topology.origin();
    try {
      Reduction.requireWithinLimits("the graph", topology.ids().size(), 0);
    } catch (BadInputException e) {
      throw BadInputException.in(origin, e.getMessage());
    }
    if (topology.format() == TopologyFormat.CSV || topology.format() == TopologyFormat.EDGE_LIST) {
      topology.attributes().stream()
          .findFirst()
          .ifPresent(
              name ->
                  warnings.accept(
                      "%s: only the two vertices of each row are used, and not %s."
                          .formatted(origin, Spelling.quote(name))));
    }
    List<Graph.Pair> pairs = new ArrayList<>();
    for (int link = 0; link < topology.linkCount(); link++) {
      pairs.add(new Graph.Pair(topology.from(link), topology.to(link)));
    }
    var graph = new Graph(topology.ids(), pairs);
    int repeats = pairs.size() - graph.edges().size();
    if (repeats > 0) {
      warnings.accept(
          "%s: repeated edges count once: %s of the %s listed are left out."
              .formatted(origin, repeats, pairs.size()));
    }
    List<Graph.Pair> loops = graph.edges().stream().filter(Graph.Pair::isLoop).toList();
    if (!loops.isEmpty()) {
      warnings.accept(
          ("%s:%s: vertex %s has a self-loop (%s in all). Such a vertex is in every cover;"
                  + " a complement has no self-loops.")
              .formatted(
                  origin,
                  topology.line(pairs.indexOf(loops.get(0))),
                  Spelling.quote(graph.vertices().get(loops.get(0).first())),
                  loops.size()));
    }
    return graph;
  }
}
