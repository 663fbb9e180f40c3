package org.layerbench.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Importer;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;
import org.layerbench.text.BadInputException;

class TopologyExportTest {
  private static final List<String> NAMES =
      List.of(
          "a",
          "A",
          "a,A",
          " a ",
          " ",
          "1",
          "1.0",
          "node",
          "<b>&amp;",
          "say \"x\"",
          "end\\",
          "\\N",
          "two\nlines",
          "tab\there",
          "back\\\nslash",
          "Zürich",
          "😀",
          "a#a",
          "s'",
          "]]>",
          ",");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"net.graphml", "net.dot"})
  void importsBackToTheSameInstance(String name) {
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = awkward(Seeds.random(seed));
      TopologyExport.write(instance, folder.resolve(name));
      Topology topology = TopologyFile.read(folder.resolve(name), warning -> {});
      Instance back = Importer.run(topology, "x", ImportOptions.asExported(), w -> {}).instance();
      assertThat(InstanceJson.text(back)).isEqualTo(InstanceJson.text(instance));
    }
  }

  @Test
  void jgraphtReadsBothFormats() throws IOException {
    Instance instance =
        InstanceJson.read(
            Path.of(System.getProperty("layerbench.root"), "instances/samples/butterfly.json"));
    var graphml = new GraphMLImporter<String, DefaultEdge>();
    graphml.setVertexFactory(id -> id);
    var dot = new DOTImporter<String, DefaultEdge>();
    dot.setVertexFactory(id -> id);
    for (String name : List.of("net.graphml", "net.dot")) {
      TopologyExport.write(instance, folder.resolve(name));
      Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
      try (var in = Files.newBufferedReader(folder.resolve(name))) {
        (name.endsWith("dot") ? dot : graphml).importGraph(graph, in);
      }
      assertThat(graph.edgeSet())
          .map(edge -> new Edge(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
          .containsExactlyInAnyOrderElementsOf(instance.edges());
    }
  }

  @Test
  void refusesWhatWouldNotComeBack() {
    var instance = new Instance("x", "s", List.of("t\r"), List.of(new Edge("s", "t\r")));
    assertThatThrownBy(() -> TopologyExport.write(instance, folder.resolve("net.dot")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("control character");
    assertThatThrownBy(() -> TopologyExport.write(instance, folder.resolve("net.png")))
        .hasMessageContaining(".graphml or .dot");
    assertThat(folder).isEmptyDirectory();
  }

  private static Instance awkward(Random random) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Edge> edges = new ArrayList<>();
    for (int node = 1; node < names.size(); node++) {
      for (int i = 0; i < 2; i++) {
        edges.add(new Edge(names.get(random.nextInt(node)), names.get(node), random.nextInt(4)));
      }
    }
    Collections.shuffle(edges, random);
    Layers layers =
        random.nextBoolean() ? Layers.unlimited() : Layers.of(OptionalInt.of(2), List.of(1, 2, 3));
    return new Instance("n\"\\" + names.get(0), names.get(1), names.subList(9, 20), edges, layers)
        .withNote(String.join("\r\uFFFF", names));
  }
}
