package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.optima.OptimaFolder;

/** {@code --optima} in {@code compare} and {@code study run}. */
class OptimaTest {
  private static final Path KITE = Invocation.ROOT.resolve("instances/samples/kite-cover.json");
  private static final Path CASES = Invocation.ROOT.resolve("instances/cases");
  private static final Path SLOW = CASES.resolve("more/slow-proof-1.json");

  @TempDir private Path folder;

  private Path optima() {
    return folder.resolve("optima");
  }

  private Invocation compare(Path instance, String algorithms) {
    Invocation run =
        Invocation.of(
            "compare", instance, "-a", algorithms, "--optima", optima(), "--format", "csv");
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private List<Path> stored(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(optima())) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static Solution solve(String algorithm, Instance instance) {
    Algorithm found = Catalog.builtIn().find(algorithm);
    return Solution.solve(found, instance, Settings.unlimited());
  }

  @Test
  void theSecondRunReusesTheOptimumAndGivesTheSameRows() {
    Invocation first = compare(KITE, "ml-maxflow");
    Invocation second = compare(KITE, "ml-maxflow");
    assertThat(first.err()).contains("0 reused, 1 newly certified").doesNotContain("warning");
    assertThat(second.err()).contains("1 reused, 0 newly certified").doesNotContain("warning");
    assertThat(Csv.rows(second.out()))
        .isEqualTo(Csv.rows(first.out()))
        .hasSize(2)
        .allMatch(row -> row.get("optimum_certified").equals("true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "text; (proved, certified)",
        "markdown; certified on 1",
        "latex; certified on 1",
        "json; \"certified\": true",
        "html; It is certified on 1"
      })
  void everyFormatMarksOnlyACertifiedOptimum(String format, String mark) {
    assertThat(Invocation.of("compare", KITE, "-a", "exact", "--format", format).out())
        .doesNotContain(mark);
    assertThat(
            Invocation.of("compare", KITE, "-a", "exact", "--format", format, "--optima", optima())
                .out())
        .contains(mark);
  }

  @Test
  void theKeyIsTheProblemAndNotItsNames() throws IOException {
    String text = Files.readString(CASES.resolve("butterfly.json"));
    Path file = Files.writeString(folder.resolve("net.json"), text);
    compare(file, "exact");
    Files.writeString(file, text.replace("butterfly", "other").replace("\"s\"", "\"origin\""));
    assertThat(compare(file, "exact").err()).contains("1 reused");
    Files.writeString(file, text.replaceFirst("\\{", "{\"layers\": 1, "));
    Invocation changed = compare(file, "exact");
    assertThat(changed.err()).contains("0 reused");
    assertThat(Csv.rows(changed.out()).get(0)).containsEntry("optimum_rates", "1 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        ".gz; garbage",
        ".gz; 'layerbench certificate 1\nend'",
        ".json; {",
        ".json; {\"links\": [{\"link\": 999, \"layers\": [1, 1]}]}",
        ".json; {\"status\": \"optimal\", \"certified\": true, \"links\": []}"
      })
  void aDamagedEntryIsProvedAnewAndMended(String ending, String damage) throws IOException {
    List<Map<String, String>> sound = Csv.rows(compare(KITE, "exact").out());
    Path file = stored(ending).get(0);
    Files.writeString(file, damage);
    Invocation run = compare(KITE, "exact");
    assertThat(run.err()).contains("warning: " + file.getParent(), "0 reused, 1 newly certified");
    assertThat(Csv.rows(run.out())).isEqualTo(sound);
    assertThat(compare(KITE, "exact").err()).contains("1 reused").doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact-sum", "exact-decoding", "exact:model=plain"})
  void otherExactAlgorithmsRunAsWithoutTheFolder(String algorithm) {
    Path file = Invocation.ROOT.resolve("instances/hard/fair-is-not-largest.json");
    compare(file, "exact");
    Invocation alone = Invocation.of("compare", file, "-a", algorithm, "--format", "csv");
    Invocation run = compare(file, algorithm);
    assertThat(run.err()).contains("1 reused, 0 newly certified, 0 without");
    assertThat(Csv.rows(run.out()).get(0).get("sorted_rates"))
        .isEqualTo(Csv.rows(alone.out()).get(0).get("sorted_rates"));
  }

  @Test
  void anUnprovedRunNeverReportsAWorseCodeThanTheStoredOne() throws IOException {
    Map<String, String> weak = Csv.rows(compare(SLOW, "exact:work=0").out()).get(0);
    assertThat(weak)
        .containsEntry("status", "feasible")
        .containsEntry("optimum_certified", "false");
    String better =
        Csv.rows(compare(SLOW, "exact:work=0,ml-search").out()).get(1).get("sorted_rates");
    assertThat(better).isGreaterThan(weak.get("sorted_rates"));
    assertThat(Csv.rows(compare(SLOW, "exact:work=0").out()).get(0))
        .containsEntry("sorted_rates", better)
        .containsEntry("status", "feasible");
    assertThat(stored(".json")).hasSize(1);
    assertThat(stored(".gz")).isEmpty();
  }

  @Test
  void writersAtOnceLeaveTheFairestCode() throws IOException {
    Instance instance = InstanceJson.read(SLOW);
    List<Solution> codes =
        Stream.of("min-req", "ml-search", "routing", "ml-maxflow")
            .map(name -> solve(name, instance))
            .toList();
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            i ->
                new OptimaFolder(optima(), warning -> {})
                    .offer(List.of(codes.get(i % codes.size()))));
    assertThat(Csv.rows(compare(SLOW, "exact:work=0").out()).get(0))
        .containsEntry("sorted_rates", codes.get(1).rates().sorted().toString());
  }

  @Test
  void anOptimumWithoutACertificateIsKeptButProvedEachTime() throws IOException {
    for (int run = 0; run < 2; run++) {
      Invocation limited = compare(CASES.resolve("more/repeated-symbol.json"), "exact");
      assertThat(limited.err()).contains("0 reused, 0 newly certified, 1 without");
      assertThat(Csv.rows(limited.out()).get(0))
          .containsEntry("optimum_proved", "true")
          .containsEntry("optimum_certified", "false");
    }
    assertThat(stored(".json")).hasSize(1);
  }

  @Test
  void studiesShareTheFolderAndKeepTheMarkInTheirRows() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
            {"name": "small", "algorithms": ["ml-maxflow", "exact:work=5"], "runs": 4, "sweeps": [
              {"name": "one", "family": "random", "parameters": {"nodes": 14, "receivers": 6}}]}
            """);
    for (String shard : List.of("1/2", "2/2")) {
      Invocation.of(
          "study", "run", spec, "-o", folder.resolve("a"), "--shard", shard, "--optima", optima());
    }
    Invocation again =
        Invocation.of("study", "run", spec, "-o", folder.resolve("b"), "--optima", optima());
    assertThat(again.err()).contains("4 reused");
    assertThat(Csv.ofStudy(folder.resolve("b")))
        .isEqualTo(Csv.ofStudy(folder.resolve("a")))
        .hasSize(8)
        .allMatch(row -> row.get("optimum_certified").equals("true"));
  }

  @Test
  void aFileIsNoFolderOfOptima() throws IOException {
    Files.writeString(optima(), "mine");
    Invocation run = Invocation.of("compare", KITE, "--optima", optima());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("optima: this is a file");
  }
}
