package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.algorithm.Solution;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.grade.Run;
import org.layerbench.importer.BitStream;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;
import org.layerbench.topology.TopologyExport;

/** Networks with cycles, streams and maps, from the file of a topology to the results. */
class CyclesCommandTest {
  /** A ring of four in which the source's neighbours are receivers, at 1 Mbit/s a link. */
  private static final String RING =
      """
      graph [
        node [ id 0 label "s" Longitude 10 Latitude 50 ]
        node [ id 1 label "east" Longitude 12 Latitude 49 ]
        node [ id 2 label "south" Longitude 10 Latitude 48 ]
        node [ id 3 label "west" Longitude 8 Latitude 49 ]
        edge [ source 0 target 1 bandwidth 1000000 ]
        edge [ source 1 target 2 bandwidth 1000000 ]
        edge [ source 2 target 3 bandwidth 1000000 ]
        edge [ source 3 target 0 bandwidth 1000000 ]
      ]
      """;

  @TempDir Path folder;
  private Path topology;
  private Path file;
  private Path solution;

  @BeforeEach
  void writeRing() throws IOException {
    topology = Files.writeString(folder.resolve("ring.gml"), RING);
    file = folder.resolve("ring.json");
    solution = folder.resolve("solution.json");
  }

  private Invocation importRing(String options) {
    List<Object> args = new ArrayList<>(List.of("import", topology, "-o", file));
    args.addAll(List.of(("--source s --receivers east,west " + options).split(" ")));
    return Invocation.of(args.toArray());
  }

  @Test
  void orientingSaysWhatItLostAndDuplexLosesNothing() {
    assertThat(importRing("").out()).contains("lost 1 of 4 (25.0%). --duplex keeps");
    assertThat(InstanceJson.read(file).allowsCycles()).isFalse();
    assertThat(importRing("--duplex").out()).doesNotContain("lost");
    assertThat(InstanceJson.read(file).edges()).hasSize(8);
    String csv =
        Invocation.of("compare", file, "--algorithms", "ml-maxflow,routing", "--format", "csv")
            .out();
    assertThat(csv)
        .contains("acyclic_part,loop")
        .containsPattern("ml-maxflow,heuristic,short,1 2,.*,true,false")
        .containsPattern("routing,heuristic,optimal,2 2,.*,false,false");
    assertThat(Invocation.of("compare", file, "--algorithms", "min-req").out())
        .contains("min-req (DAG)", "(DAG) needs an acyclic network");
  }

  @Test
  void aCycleWithoutTheFieldIsAnErrorThatNamesIt() throws IOException {
    importRing("--duplex");
    Files.writeString(
        file, Files.readString(file).replace("\"cycles\": true", "\"cycles\": false"));
    assertThat(Invocation.of("solve", file).err()).contains("form a cycle", "\"cycles\": true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.graphml", "copy.dot"})
  void anExportWithCyclesImportsAsItWas(String name) {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance =
          new CyclicNetworks(new IrregularNetworks(10, false))
              .generate(seed)
              .withLayers(new BitStream(List.of(5L, 20L), 10).layers());
      TopologyExport.write(instance, folder.resolve(name));
      assertThat(Invocation.of("import", folder.resolve(name), "-o", file).exitCode()).isZero();
      assertThat(InstanceJson.read(file)).isEqualTo(instance);
    }
  }

  @Test
  void aCodeWithALoopIsMarked() throws IOException {
    importRing("--duplex");
    Files.writeString(
        solution,
        """
        {"links": [{"link": 0, "layers": [1, 1]}, {"link": 2, "inputs": [0, 3]}, {"link": 3, "inputs": [2]}]}
        """);
    assertThat(Invocation.of("verify", file, solution).out())
        .contains("sorted rates: 0 1", "needs memory");
    Solution checked = SolutionJson.read(solution, warning -> {}).check(InstanceJson.read(file));
    assertThat(SolutionJson.text(checked)).contains("\"loop\": true");
    assertThat(Run.Finished.of(checked).hasLoop()).isTrue();
  }

  @Test
  void aStreamGivesUnitsAndEachReceiversBitRate() {
    assertThat(importRing("--duplex --stream 95k,305k,1002k --share 50").out())
        .contains("one unit is 101667 bit/s", "7.0%", "lowers no receiver's");
    Instance instance = InstanceJson.read(file);
    assertThat(instance.layers().rates()).containsExactly(1, 3, 10);
    assertThat(instance.edges()).allMatch(edge -> edge.capacity() == 4);
    assertThat(Invocation.of("solve", file, "-a", "routing").out())
        .containsPattern("east +2 +8 +2 +400000");
    // Two links of 710 kbit/s hold all 1,402 kbit/s, but only 12 of those 14 units.
    assertThat(importRing("--duplex --stream 95k,305k,1002k --share 71").out())
        .contains("lowers no receiver's");
    assertThat(InstanceJson.read(file).maxLayers()).containsOnly(3);
    // Two of 701 kbit/s hold them only in units of 1 kbit/s, which are too many.
    assertThat(importRing("--duplex --stream 95k,305k,1002k --share 70.1").out())
        .contains("lowers the max-flow bound of 2 of 2 receivers: ", "east");
    assertThat(InstanceJson.read(file).note()).contains("Rounding lowers", "east");
  }

  @Test
  void roundingNeverPromisesALayerThatDoesNotFit() {
    Random random = Seeds.random(1);
    for (int i = 0; i < 200; i++) {
      List<Long> rates = random.longs(1 + i % 5, 50_000, 3_000_000).boxed().toList();
      BitStream stream = BitStream.fit(rates, 10);
      Layers layers = stream.layers();
      for (int layer = 1; layer <= rates.size(); layer++) {
        assertThat(layers.rate(layer) * stream.unit()).isGreaterThanOrEqualTo(rates.get(layer - 1));
        assertThat(layers.units(layer) * stream.unit() * 10)
            .isLessThanOrEqualTo(11 * layers.bitRate(layer));
      }
    }
    // Only the receiver with two paths has room for one bit/s more than a link offers.
    importRing("--stream 300001 --share 30");
    assertThat(InstanceJson.read(file).maxLayers()).containsExactlyInAnyOrder(0, 1);
    importRing("--stream 300000 --share 30");
    assertThat(InstanceJson.read(file).maxLayers()).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--stream 1k --unit-rate 1k|leave out --unit-rate",
        "--stream 0|layers of 1 to the limit",
        "--stream 1e30|layers of 1 to the limit",
        "--stream 1,1M|past the limit of 1024 units",
        "--stream 1k --share 101|not a percentage",
        "--stream 1k --share 0|must be above 0",
        "--stream 1k --capacity none|needs the links' bit rates",
        "--share 5|need --stream or --unit-rate"
      })
  void aBadStreamIsRefused(String options, String message) {
    Invocation refused = importRing(options);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(file).doesNotExist();
  }

  @Test
  void aMapHasNorthOnTopAndAnArrowForEachDirection() throws IOException {
    importRing("--duplex");
    String map = Invocation.of("draw", file, "--map", topology).out();
    assertThat(coordinate(map, "west", "x")).isLessThan(coordinate(map, "s", "x"));
    assertThat(coordinate(map, "s", "x")).isLessThan(coordinate(map, "east", "x"));
    assertThat(coordinate(map, "s", "y")).isLessThan(coordinate(map, "west", "y"));
    assertThat(coordinate(map, "west", "y")).isLessThan(coordinate(map, "south", "y"));
    for (String svg : List.of(map, Invocation.of("draw", file).out())) {
      assertThat(
              Pattern.compile("<polygon points=\"([^ ]*)")
                  .matcher(svg)
                  .results()
                  .map(tip -> tip.group(1))
                  .distinct())
          .hasSize(8);
    }
    Files.writeString(topology, RING.replaceAll("Longitude \\d+ Latitude \\d+", ""));
    assertThat(Invocation.of("draw", file, "--map", topology).err()).contains("no coordinates");
  }

  private static double coordinate(String svg, String name, String axis) {
    Matcher text =
        Pattern.compile("<text[^>]* " + axis + "=\"([\\d.]+)\"[^>]*>" + name + "<").matcher(svg);
    assertThat(text.find()).isTrue();
    return Double.parseDouble(text.group(1));
  }
}
