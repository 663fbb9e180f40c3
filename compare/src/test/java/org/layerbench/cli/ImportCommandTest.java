package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;

class ImportCommandTest {
  private static final Path WOODLAND =
      Invocation.ROOT.resolve("instances/samples/topologies/woodland.graphml");
  private static final Path PUBLISHED = Invocation.ROOT.resolve("../shared/data/topologies");

  @TempDir Path folder;

  @Test
  void printsWhatItReadAndEachMaxFlowBeforeAndAfter() {
    Invocation run = importing(WOODLAND, "--receivers 9,Rowan --unit-rate 2.5G --layer-rates 1,2");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("read GraphML: 12 nodes, 20 links", "source: Alder (best connected)")
        .contains("LinkSpeedRaw in units of 2500000000")
        .containsPattern("Oak +4 +4\n +Rowan +2 +2\ntotal max-flow: 6 before, 6 after");
    Instance instance = InstanceJson.read(output());
    assertThat(instance.receivers()).containsExactly("Oak", "Rowan");
    assertThat(instance.layers().rates()).containsExactly(1, 2);
  }

  @Test
  void canNameNodesByIdAndLimitTheLayers() {
    importing(WOODLAND, "--source Alder --receivers Oak --ids --layers 2");
    Instance instance = InstanceJson.read(output());
    assertThat(instance.receivers()).containsExactly("9");
    assertThat(instance.maxLayers()).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.graphml", "copy.dot"})
  void anExportImportsBackToTheSameFile(String name) throws IOException {
    importing(WOODLAND, "--random-receivers 4 --unit-rate 1G --layers 3 --layer-rates 1,1,2");
    String first = Files.readString(output());
    assertThat(Invocation.of("export", output(), "-o", folder.resolve(name)).exitCode()).isZero();
    Invocation back = Invocation.of("import", folder.resolve(name), "-o", folder.resolve("b.json"));
    assertThat(back.out()).contains("a DAG, kept as it is");
    assertThat(folder.resolve("b.json")).content().isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--source Alder|name the receivers with --receivers",
        "--receivers Oak --random-receivers 2|not both",
        "--receivers Oak --all-receivers|not both",
        "--all-receivers --stream 1M --ladder 1M|not both",
        "--all-receivers --ladder 2M,1M|running totals must rise, but 1 Mbit/s follows 2 Mbit/s",
        "--all-receivers --ladder 1M --layers 2|--ladder sets the unit",
        "--all-receivers --stream inf|is infinite",
        "--all-receivers --default-capacity 1G|needs --stream, --ladder or --unit-rate",
        "--all-receivers --stream 1M --default-capacity 2.5|as in 2.5G",
        "--receivers Oak --directed --undirected|not both",
        "--receivers Oka|is no node's id or label",
        "--receivers Oak --capacity LinkSpeedRow|Did you mean \"LinkSpeedRaw\"?",
        "--receivers Oak --capacity LinkSpeedRaw|--unit-rate",
        "--receivers Oak --unit-rate 0|above 0",
        "--receivers Oak --unit-rate fast|is not a number",
        "--receivers Oak --layers 5000|limit of 1024",
        "--receivers Oak --input-format edge-list|woodland.graphml:"
      })
  void refusesBadUsageAndKeepsTheOldFile(String options, String message) throws IOException {
    Files.writeString(output(), "old");
    Invocation run = importing(WOODLAND, options);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message).containsOnlyOnce("error: ");
    assertThat(output()).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({
    "Abilene.graphml,11,14",
    "Geant2012.graphml,40,61",
    "DialtelecomCz.graphml,193,151",
    "Cogentco.graphml,197,245",
    "Kdl.graphml,754,899",
    "Abilene.gml,11,14",
    "Ntt.gml,47,216",
    "Garr201201.gml,61,89",
    "Interoute.gml,110,158",
    "polska.txt,12,18",
    "germany50.txt,50,88",
    "abilene.xml,12,15",
    "nobel-eu.xml,28,41",
    "polska.json,12,18",
    "rocketfuel-1221.weights.intra,108,153",
    "brite-bottomup.brite,100,200"
  })
  void aPublishedTopologyHasItsCountsAndIsGraded(String name, int nodes, int links) {
    assumeTrue(Files.isDirectory(PUBLISHED), "the published topologies are absent");
    Invocation run = importing(PUBLISHED.resolve(name), "--random-receivers 5");
    assertThat(run.out()).contains(": " + nodes + " nodes, " + links + " links");
    assertThat(InstanceJson.read(output()).maxFlows()).hasSize(5).doesNotContain(0L);
    List<String> algorithms = List.of("ml-maxflow", "min-req", "min-cut", "exact");
    Invocation compared =
        Invocation.of("compare", output(), "--algorithms", String.join(",", algorithms));
    assertThat(compared.exitCode()).isZero();
    assertThat(compared.out()).contains(algorithms);
  }

  private Invocation importing(Path topology, String options) {
    return Invocation.of(
        Stream.concat(Stream.of("import", topology, "-o", output()), Stream.of(options.split(" ")))
            .toArray());
  }

  private Path output() {
    return folder.resolve("net.json");
  }
}
