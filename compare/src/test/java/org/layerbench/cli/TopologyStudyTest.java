package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.study.Study;

class TopologyStudyTest {
  private static final String RING = "a b\nb c\nc d\nd e\ne f\nf a\nx y\n";
  private static final int DRAWS = 6;

  @TempDir private Path home;
  private Path study;

  @BeforeEach
  void writeTopologies() throws IOException {
    study = home.resolve("study");
    Files.writeString(Files.createDirectory(home.resolve("maps")).resolve("ring.txt"), RING);
    Files.writeString(home.resolve("maps/README"), "Two maps, one of them broken");
    Files.writeString(home.resolve("maps/broken.gml"), "graph [ node [ id 1");
  }

  /** Sweeps are written with ' for ". */
  private Invocation run(String... sweeps) throws IOException {
    var spec =
        new StringJoiner(
            ",",
            "{'algorithms': ['ml-search', 'exact-acyclic'], 'runs': " + DRAWS + ", 'sweeps': [",
            "]}");
    for (int i = 0; i < sweeps.length; i++) {
      spec.add("{'name': 's%s', 'topologies': 'maps', 'figures': [], %s}".formatted(i, sweeps[i]));
    }
    Path file = Files.writeString(home.resolve("spec.json"), spec.toString().replace('\'', '"'));
    return Invocation.of("study", "run", file, "-o", study);
  }

  private List<Instance> draws(String sweep) {
    var stored = new Study(study, warning -> {});
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(i -> stored.instance(sweep + "/ring.txt/" + i))
        .toList();
  }

  @Test
  void drawsDifferByRunButNotByTheOptionsOfTheImport() throws IOException {
    String share = "'parameters': {'receiver-share': 0.3}";
    run(share, share + ", 'import': {'duplex': true, 'capacity': 'none', 'defaultCapacity': 3}");
    Files.delete(home.resolve("maps/ring.txt"));
    List<Instance> oriented = draws("s0");
    List<Instance> duplex = draws("s1");
    assertThat(oriented.stream().map(Instance::source).distinct())
        .hasSizeGreaterThan(1)
        .doesNotContain("x", "y");
    for (int i = 0; i < DRAWS; i++) {
      assertThat(duplex.get(i).source()).isEqualTo(oriented.get(i).source());
      assertThat(duplex.get(i).receivers()).hasSize(3).isEqualTo(oriented.get(i).receivers());
      assertThat(duplex.get(i).maxFlows()).containsOnly(6L);
      assertThat(oriented.get(i).hasCycles()).isFalse();
    }
  }

  @Test
  void aRingGivesEveryoneTwoLayersButItsAcyclicPartDoesNot() throws IOException {
    run("'parameters': {'receivers': 10}, 'import': {'duplex': true}");
    assertThat(Csv.ofStudy(study))
        .hasSize(2 * DRAWS)
        .map(row -> row.get("algorithm") + " " + row.get("verdict") + " " + row.get("sorted_rates"))
        .allMatch(
            row -> row.matches("ml-search optimal 2 2 2 2 2|exact-acyclic short 1 1 1 1 [12]"));
  }

  @Test
  void aFileThatCannotBeImportedIsSkippedWithOneNoteAndMoreFilesMayFollow() throws IOException {
    String sweep = "'parameters': {'receivers': 2}, 'import': {'layerRates': [1, 2], 'layers': 2}";
    Invocation first = run(sweep);
    assertThat(first.exitCode()).as(first.err()).isZero();
    assertThat(first.err()).doesNotContain("unfinished");
    assertThat(first.out()).containsOnlyOnce("Skipped").contains("broken.gml:1: ");
    assertThat(study.resolve("report.html"))
        .content()
        .contains("1 file could not be", "broken.gml");
    Files.writeString(home.resolve("maps/line.txt"), "a b\nb c\n");
    assertThat(run(sweep).out()).contains(4 * DRAWS + " rows");
    assertThat(Files.readAllLines(study.resolve("rows/shard-1-of-1.jsonl"))).hasSize(2 + 5 * DRAWS);
    assertThat(run(sweep.replace("[1, 2]", "[1, 3]")).err()).contains("has changed or is gone");
    Files.writeString(home.resolve("maps/line.txt"), "a b\nb d\n");
    assertThat(run(sweep).err()).contains("s0/line.txt\" has changed");
  }

  @Test
  void aStreamAndAShareMeanWhatTheyMeanToImport() throws IOException {
    Path map = home.resolve("maps/ring.txt");
    Files.writeString(map, "from,to,Bandwidth (Mbps)\na,b,140\nb,c,20\nc,d,\nd,e,1\n");
    String start = "'parameters': {'receivers': 4}, 'import': {'duplex': true, 'share': 10, ";
    String[] sweeps = {
      start + "'defaultCapacity': '140M', 'stream': ['500k', '1.5M', 4e6, '8M']}",
      start + "'defaultCapacity': '140M', 'ladder': '500k,2M,6M,14M'}"
    };
    assertThat(run(sweeps).exitCode()).isZero();
    assertThat(run(sweeps).exitCode()).as("the stored spec is the same study").isZero();
    Path file = home.resolve("net.json");
    for (int i = 0; i < DRAWS; i++) {
      Instance drawn = draws("s0").get(i);
      Invocation.of(
          "import",
          map,
          "--duplex",
          "--share=10",
          "--default-capacity=140M",
          "--all-receivers",
          "--stream=500k,1.5M,4M,8M",
          "--source=" + drawn.source(),
          "-o",
          file);
      Instance imported = InstanceJson.read(file);
      assertThat(drawn.note()).contains("assumed to have 140 Mbit/s");
      assertThat(List.of(drawn, draws("s1").get(i)))
          .map(one -> one.withName("net").withNote(imported.note()))
          .containsOnly(imported);
    }
  }

  @Test
  void anotherSpellingOfARateIsTheSameStudy() throws IOException {
    Files.writeString(home.resolve("maps/ring.txt"), "from,to,bandwidth\na,b,2e9\n");
    String start = "'parameters': {'receivers': 1}, 'import': {'unitRate': ";
    run(start + "1E+9, 'defaultCapacity': 1}");
    assertThat(run(start + "'1G'}").exitCode()).isZero();
    assertThat(run(start + "'2G'}").err()).contains("has changed or is gone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'parameters': {'nodes': 3} | 2 | take one of two",
        "'parameters': {'receivers': 2.5} | 2 | a whole number",
        "'parameters': {'receiver-share': 50} | 2 | at most 1",
        "'parameters': {'receivers': 2}, 'import': {'duplx': true} | 2 | Did you mean",
        "'parameters': {'receivers': 2}, 'import': {'layers': 0} | 2 | spec.json:1: ",
        "'parameters': {'receivers': 2}, 'import': {'share': 5} | 2 | need \"stream\" or",
        "'parameters': {'receivers': 2}, 'import': {'ladder': [2, 1]} | 2 | use \"stream\"",
        "'parameters': {'receivers': 2}, 'import': {'capacity': 'speed'} | 1 | no topology could"
      })
  void aFaultInTheSweepIsNamed(String sweep, int exitCode, String message) throws IOException {
    Invocation run = run(sweep);
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }
}
