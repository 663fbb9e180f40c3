package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the butterfly, routing reaches 1 2 and any coding 2 2. */
class BaselineYardstickTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");
  private static final String ALGORITHMS =
      "routing:spare=all,routing-search,exact-routing,ml-maxflow";

  @TempDir private Path home;

  private static List<String> grades(List<Map<String, String>> rows) {
    return rows.stream()
        .map(row -> row.get("verdict") + "/" + row.get("optimum_rates") + "/" + row.get("among"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "text; with routing: 1 2 (proved among routings)",
        "markdown; The optimum among routings on 1 instance is the yardstick",
        "latex; What coding adds",
        "html; coding-gains.csv",
        "json; \"optimumWithRouting\"",
        "json; \"codingGains\""
      })
  void everyFormatShowsTheYardstickOnlyWhereItWasSought(String format, String mark) {
    assertThat(Invocation.of("compare", BUTTERFLY, "-a", ALGORITHMS, "--format", format).out())
        .contains(mark);
    assertThat(Invocation.of("compare", BUTTERFLY, "-a", "routing,exact", "--format", format).out())
        .contains("optim")
        .doesNotContain(mark);
  }

  @Test
  void aStudyGradesFromItsJournalAsCompareDoes() throws IOException {
    List<String> expected =
        List.of(
            "optimal/1 2/routing", "optimal/1 2/routing", "optimal/1 2/routing", "optimal/2 2/");
    String csv = Invocation.of("compare", BUTTERFLY, "-a", ALGORITHMS, "--format", "csv").out();
    assertThat(grades(Csv.rows(csv))).isEqualTo(expected);

    Files.copy(BUTTERFLY, Files.createDirectory(home.resolve("nets")).resolve("butterfly.json"));
    Path spec =
        Files.writeString(
            home.resolve("spec.json"),
            """
            {"name": "one", "algorithms": ["routing:spare=all", "routing-search", "exact-routing", "ml-maxflow"],
             "sweeps": [{"name": "files", "folder": "nets"}]}
            """);
    Path study = home.resolve("study");
    assertThat(Invocation.of("study", "run", spec, "-o", study).err()).doesNotContain("error");
    assertThat(Invocation.of("study", "report", study).out())
        .containsPattern("across layers +routing +1 +0 +1 +4 +1 +33.3%");
    assertThat(grades(Csv.ofStudy(study))).isEqualTo(expected);
    assertThat(study.resolve("tables/coding-gains.tex")).content().contains("across layers");
  }

  @Test
  void aStoredRoutingOptimumDoesNotStandInForExact() {
    Object[] compare = {
      "compare", BUTTERFLY, "-a", "exact-routing", "--optima", home, "--format", "csv"
    };
    for (int time = 0; time < 2; time++) {
      List<Map<String, String>> rows = Csv.rows(Invocation.of(compare).out());
      assertThat(grades(rows)).containsExactly("optimal/1 2/routing", "optimal/2 2/");
      assertThat(rows)
          .extracting(it -> it.get("optimum_certified"))
          .containsExactly("false", "true");
    }
  }

  @Test
  void theAcyclicPartCountsOnlyWhereItsOptimumIsProved() throws IOException {
    // Both receivers need the link between them, in opposite directions.
    Path ring =
        Files.writeString(
            home.resolve("ring.json"),
            """
            {"cycles": true, "source": "s", "receivers": ["a", "b"],
             "edges": [{"from": "s", "to": "a"}, {"from": "s", "to": "b"},
                       {"from": "a", "to": "b"}, {"from": "b", "to": "a"}]}
            """);
    assertThat(Invocation.of("compare", ring, "-a", "exact,exact-acyclic").out())
        .containsPattern("across layers +acyclic part +1 +0 +1 +4 +1 +33.3%");
    assertThat(Invocation.of("compare", ring, "-a", "exact-acyclic").out())
        .containsPattern("across layers +acyclic part +0 +1 +0 to 1 +3 to 4 +0 to 1 ");
  }
}
