package org.layerbench.harden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.json.InstanceJson;

class HardSetTest {
  private static final Path HARD = Invocation.ROOT.resolve("instances/hard");

  private static Solution solve(String algorithm, String name) {
    return Solution.solve(
        Catalog.builtIn().find(algorithm),
        InstanceJson.read(HARD.resolve(name + ".json")),
        Settings.unlimited());
  }

  @Test
  void everyOptimumInTheIndexIsProvedAgainBothWays() throws IOException {
    List<String> lines = Files.readAllLines(HARD.resolve("index.tsv"));
    assertThat(HARD.toFile().list((folder, name) -> name.endsWith(".json")))
        .hasSize(lines.size() - 1)
        .hasSizeGreaterThan(35);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      for (String algorithm : List.of("exact", "exact:model=plain")) {
        Solution solution = solve(algorithm, cells[0]);
        assertThat(solution.status()).as(cells[0]).isEqualTo(Status.OPTIMAL);
        assertThat(solution.rates().sorted()).as(cells[0]).hasToString(cells[1]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ml-maxflow-not-optimal, exact, ml-maxflow, FAIRNESS",
    "min-cut-beats-ml-maxflow, min-cut, ml-maxflow, FAIRNESS",
    "ml-maxflow-beats-min-cut, ml-maxflow, min-cut, FAIRNESS",
    "min-req-beats-ml-maxflow, min-req, ml-maxflow, FAIRNESS",
    "theorem-5, min-req, ml-maxflow, FAIRNESS",
    "theorem-5, min-req, ml-maxflow:search=prose, FAIRNESS",
    "ml-maxflow-not-optimal, exact, ml-maxflow:search=prose, FAIRNESS",
    "min-cut-beats-ml-maxflow, min-cut, ml-maxflow:search=prose, FAIRNESS",
    "ml-maxflow-beats-min-cut, ml-maxflow:search=prose, min-cut, FAIRNESS",
    "decoding-raises-the-optimum, exact-decoding, exact, FAIRNESS",
    "fair-is-not-largest, exact-sum, exact, TOTAL",
    "ml-search-not-optimal, exact, ml-search, FAIRNESS"
  })
  void eachSmallestExampleShowsWhatTheDocsSay(
      String name, String winner, String loser, Objective objective) {
    assertThat(objective.compare(solve(winner, name).rates(), solve(loser, name).rates()))
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "coding-gain-links, 10, 14, 14",
    "coding-gain-layer-rates, 5, 5, 8",
    "coding-gain-across-layers, 4, 4, 5"
  })
  void codingGainsWhatTheDocsSay(String name, int routing, int intraLayer, int acrossLayers) {
    assertThat(List.of("exact-routing", "exact-intra-layer", "exact"))
        .map(algorithm -> solve(algorithm, name).rates().total())
        .containsExactly(routing, intraLayer, acrossLayers);
  }
}
