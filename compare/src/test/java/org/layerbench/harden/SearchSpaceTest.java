package org.layerbench.harden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Deadline;
import org.layerbench.batch.Runner;
import org.layerbench.cli.Invocation;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/** Searching and shrinking among networks with cycles, links both ways, and capacities. */
class SearchSpaceTest {
  /** The source is not its first node, and one pair of edges has unequal capacities. */
  private static final Instance RING =
      new Instance(
          "ring",
          "s",
          List.of("a", "b"),
          List.of(
              new Edge("a", "b", 3),
              new Edge("b", "a"),
              new Edge("b", "b"),
              new Edge("b", "s"),
              new Edge("s", "a"),
              new Edge("s", "b")),
          Layers.unlimited(),
          true);

  private final Trials trials = new Trials(new Runner(Duration.ofMinutes(5), 1), Deadline.never());
  private final List<Instance> judged = new ArrayList<>();

  /** Keeps every change, so that the chains go everywhere. */
  private final Hardness anything =
      (instance, minScore, unused) -> {
        judged.add(instance);
        assertThat(instance.maxLayers()).isNotEmpty();
        return Optional.of(new Finding(instance, 1, List.of(), ""));
      };

  @TempDir Path folder;

  private static boolean runsBothWays(Instance instance) {
    return instance.edges().stream()
        .allMatch(e -> instance.edges().contains(new Edge(e.to(), e.from(), e.capacity())));
  }

  private Stream<Edge> edgesJudged() {
    return judged.stream().flatMap(instance -> instance.edges().stream());
  }

  private static Invocation run(String words, Object... files) {
    return Invocation.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(files)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "false, false, 4",
    "false, true, 1",
    "false, true, 2",
    "true, false, 3",
    "true, true, 5"
  })
  void everyNetworkJudgedIsOfTheKindAskedFor(boolean fromRing, boolean duplex, int maxCapacity) {
    Optional<Instance> start = fromRing ? Optional.of(RING) : Optional.empty();
    new Hardener(anything, 7, 2000, 1, start, 1, duplex, maxCapacity).search(trials, (f, s) -> {});
    assertThat(judged).hasSize(2000);
    for (Instance instance : judged) {
      assertThat(instance.nodes()).hasSizeLessThanOrEqualTo(7);
      assertThat(instance.maxFlows()).doesNotContain(0L);
      assertThat(instance.edges()).map(e -> List.of(e.from(), e.to())).doesNotHaveDuplicates();
      assertThat(runsBothWays(instance)).isEqualTo(duplex);
    }
    assertThat(judged.stream().anyMatch(Instance::hasCycles)).isEqualTo(fromRing || duplex);
    assertThat(edgesJudged().noneMatch(edge -> edge.from().equals(edge.to()))).isTrue();
    assertThat(edgesJudged().map(Edge::capacity).distinct())
        .hasSize(maxCapacity)
        .allMatch(capacity -> capacity >= 1 && capacity <= maxCapacity);
  }

  @Test
  void capacitiesVaryUpToTheLargestOfTheStart() {
    new Hardener(anything, 7, 300, 1, Optional.of(RING), 1).search(trials, (f, s) -> {});
    assertThat(edgesJudged().map(Edge::capacity).distinct()).containsOnly(1, 2, 3);
    assertThatThrownBy(() -> new Hardener(anything, 7, 1, 1, Optional.of(RING), 1, false, 2))
        .hasMessageContaining("ring: it has an edge of capacity 3");
  }

  @Test
  void aNetworkWithTooManyLayersIsPassedOver() {
    new Hardener(anything, 7, 300, 1, Optional.empty(), 1, false, 1000)
        .search(trials, (f, s) -> {});
    assertThat(judged).hasSizeBetween(1, 299);
  }

  @Test
  void aDuplexFindingRepeatsAndShrinksWithOrWithoutItsReverseEdges() {
    String harden = "harden -a ml-maxflow --duplex --nodes 8 --steps 200";
    Path worst = folder.resolve("worst.json");
    assertThat(run(harden + " -j 1 -o", folder).out()).contains("ml-maxflow (DAG) has");
    Instance found = InstanceJson.read(worst);
    run(harden + " -j 3 -o", folder);
    assertThat(InstanceJson.read(worst).edges()).isEqualTo(found.edges());

    Path duplex = folder.resolve("duplex.json");
    Invocation shrink = run("shrink -a ml-maxflow --duplex", worst, "-o", duplex);
    assertThat(shrink.err()).contains("progress: down to ");
    assertThat(shrink.out()).contains("to   3 nodes, 6 links", "No single pair of edges");
    assertThat(runsBothWays(InstanceJson.read(duplex))).isTrue();

    Path directed = folder.resolve("directed.json");
    assertThat(run("shrink -a ml-maxflow", duplex, "-o", directed).out())
        .contains("to   3 nodes, 4 links");
    assertThat(run("shrink -a ml-maxflow --duplex", directed, "-o", duplex).err())
        .contains("has no reverse of the same capacity and cost. Leave out --duplex.");
  }

  @Test
  void theGainOfCodingOverRoutingCanBeTheGap() {
    Path butterfly = Invocation.ROOT.resolve("instances/samples/butterfly.json");
    Invocation run =
        run("harden -a exact-routing --nodes 8 --steps 24 --from", butterfly, "-o", folder);
    assertThat(run.out())
        .contains("exact-routing has", "proved optimal")
        .doesNotContain("nothing hard");
    assertThat(run.exitCode()).isZero();
  }
}
