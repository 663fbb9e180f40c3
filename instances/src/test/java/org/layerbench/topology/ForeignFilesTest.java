package org.layerbench.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.importer.ImportOptions;
import org.layerbench.importer.Importer;
import org.layerbench.text.BadInputException;

/** Files as other tools write them, read for an import and as a graph for a vertex cover. */
class ForeignFilesTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "grid-tuples.edgelist,6,7,UNSTATED",
    "inet.txt,5,7,UNDIRECTED",
    "snap.txt.gz,5,7,UNSTATED",
    "numpy-values.edgelist,5,7,UNSTATED",
    "pajek.net,5,7,DIRECTED",
    "r-write-csv.csv,5,7,UNSTATED",
    "matrix-matlab.csv,5,7,UNDIRECTED",
    "ncon0.metis,3,2,UNDIRECTED",
    "net.cyjs,5,7,UNDIRECTED",
    "key.dot,2,1,DIRECTED"
  })
  void hasItsNodesAndLinks(String name, int nodes, int links, Direction direction)
      throws URISyntaxException {
    Topology topology = TopologyFile.read(file(name), warnings::add);
    assertThat(topology.linkCount()).isEqualTo(links);
    assertThat(topology.direction(links - 1)).isEqualTo(direction);
    Graph graph = GraphFile.read(file(name), warnings::add);
    assertThat(graph.vertices()).hasSize(nodes);
    assertThat(graph.edges()).hasSize(links);
    assertThat(warnings).noneMatch(warning -> warning.contains("UTF"));
  }

  @ParameterizedTest
  @CsvSource({
    "general.mtx,1,4,0",
    "back.dot,s,t,1",
    "key.dot,s,t,2",
    "reopen.dot,s,t,3",
    "numpy-values.edgelist,0,4,6"
  })
  void hasItsMaxFlow(String name, String source, String receiver, long flow)
      throws URISyntaxException {
    Topology topology = TopologyFile.read(file(name), warnings::add);
    var options = ImportOptions.named(source, receiver);
    assertThat(Importer.run(topology, "x", options, warnings::add).instance().maxFlows())
        .containsExactly(flow);
  }

  @ParameterizedTest
  @CsvSource({"gephi-adjlist.csv,--input-format adjacency-list", "net.sif,SIF"})
  void isRefusedWithItsLikelyFormat(String name, String format) {
    assertThatThrownBy(() -> GraphFile.read(file(name), warnings::add))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(format);
  }

  @Test
  void theFormatThatARefusalNamesReadsTheFile() throws URISyntaxException {
    var format = Optional.of(TopologyFormat.ADJACENCY_LIST);
    Topology topology = TopologyFile.read(file("gephi-adjlist.csv"), format, warnings::add);
    assertThat(new Reading(topology, warnings).links())
        .isEqualTo("Oak-Elm Oak-Ash Elm-Fir Elm-Yew Ash-Fir Ash-Yew Fir-Yew");
  }

  @Test
  void aDirectionInAnotherLanguageIsNamed() throws URISyntaxException {
    TopologyFile.read(file("gephi-fr.csv"), warnings::add);
    assertThat(warnings).singleElement().asString().contains("\"Orienté\" in the column Type");
  }

  private static Path file(String name) throws URISyntaxException {
    return Path.of(ForeignFilesTest.class.getResource("foreign/" + name).toURI());
  }
}
