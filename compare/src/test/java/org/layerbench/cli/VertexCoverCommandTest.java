package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.json.InstanceJson;
import org.layerbench.seed.Seeds;

class VertexCoverCommandTest {
  private static final Path SAMPLES = Invocation.ROOT.resolve("instances/samples");
  private static final Path KITE = SAMPLES.resolve("graphs/kite.gr");
  private static final Path KITE_COVER = SAMPLES.resolve("kite-cover.json");
  private static final Path PUBLISHED = Invocation.ROOT.resolve("../shared/data/vertex-cover");

  @TempDir Path folder;

  @Test
  void theSampleIsWhatTheCommandMakes() {
    Path made = folder.resolve("kite-cover.json");
    assertThat(Invocation.of("generate", "vertex-cover", KITE, "-o", made).exitCode()).isZero();
    assertThat(InstanceJson.read(made)).isEqualTo(InstanceJson.read(KITE_COVER));
  }

  @Test
  void takesTheComplementAndMoreLayers() {
    Path made = folder.resolve("net.json");
    Invocation.of("generate", "vertex-cover", KITE, "--complement", "--layers", 4, "-o", made);
    Reduction reduction = Reduction.recognise(InstanceJson.read(made)).orElseThrow();
    assertThat(reduction.layers()).isEqualTo(4);
    assertThat(reduction.graph().edges()).hasSize(7 * 6 / 2 - 8);
  }

  @Test
  void solveShowsTheCoverInTextAndInAFileThatVerifies() throws IOException {
    Path file = folder.resolve("solution.json");
    Invocation run = Invocation.of("solve", KITE_COVER, "-o", file);
    JsonNode cover = new ObjectMapper().readTree(file.toFile()).get("vertexCover");
    Set<String> vertices = new HashSet<>();
    cover.get("vertices").forEach(vertex -> vertices.add(vertex.asText()));
    assertThat(GraphFile.read(KITE, warning -> {}).isCoveredBy(vertices)).isTrue();
    assertThat(vertices).hasSize(cover.get("size").asInt());
    assertThat(run.out()).contains("cover of size " + vertices.size() + " (not proved minimum)");
    assertThat(Invocation.of("verify", KITE_COVER, file).exitCode()).isZero();
  }

  @Test
  void theOptimumEncodesAMinimumCoverAtAnyNumberOfLayers() {
    Path file = folder.resolve("net.json");
    for (int seed = 0; seed < 12; seed++) {
      Random random = Seeds.random(seed);
      List<Graph.Pair> edges =
          IntStream.range(0, seed)
              .mapToObj(i -> new Graph.Pair(random.nextInt(7), random.nextInt(7)))
              .toList();
      int min =
          IntStream.range(0, 1 << 7)
              .filter(
                  set ->
                      edges.stream()
                          .allMatch(e -> ((set >> e.first() | set >> e.second()) & 1) == 1))
              .map(Integer::bitCount)
              .min()
              .orElseThrow();
      InstanceJson.write(new Reduction(Graph.numbered(7, edges), 2 + seed % 3).instance("x"), file);
      assertThat(Invocation.of("solve", file, "-a", "exact").out())
          .contains("vertex cover of size " + min + " (minimum)");
    }
  }

  @Test
  void aCodeThatDecodesInsideProvesNoCover() {
    assertThat(Invocation.of("solve", KITE_COVER, "-a", "exact-decoding").out())
        .contains("status: optimal", "encodes none");
  }

  @Test
  void showsNoCoverWhereThereIsNone() {
    assertThat(Invocation.of("solve", KITE_COVER, "-a", "min-cut").out()).contains("encodes none");
    assertThat(Invocation.of("solve", KITE_COVER, "-a", "min-cut", "--format", "json").out())
        .contains("\"rates\"")
        .doesNotContain("vertexCover");
    assertThat(Invocation.of("solve", SAMPLES.resolve("butterfly.json")).out())
        .contains("sorted rates")
        .doesNotContain("cover");
  }

  @Test
  void thePublishedGraphsHaveTheirCounts() throws IOException {
    assumeTrue(Files.isDirectory(PUBLISHED), "the published graphs are absent");
    List<String> rows = Files.readAllLines(PUBLISHED.resolve("optima.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Graph graph = GraphFile.read(PUBLISHED.resolve(cells[0]), warning -> {});
      assertThat(graph.vertices()).as(cells[0]).hasSize(Integer.parseInt(cells[1]));
      assertThat(graph.edges()).as(cells[0]).hasSize(Integer.parseInt(cells[2]));
    }
  }
}
