package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example heuristic of the manual, held to the max-flow bound, which no optimum exceeds. */
class GreedyExampleTest {
  private static final String GREEDY =
      "greedy=python3 '" + Invocation.ROOT.resolve("docs/examples/greedy.py") + "'";

  @TempDir private Path folder;

  @BeforeEach
  void requirePython() {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
  }

  private double shareOfMaxFlow(String kind, String algorithm) {
    Invocation run =
        Invocation.of("compare", folder, kind, GREEDY, "-a", algorithm, "--format=csv");
    assertThat(run.exitCode()).as(run.err()).isZero();
    List<List<String>> rows = run.out().lines().map(line -> List.of(line.split(",", -1))).toList();
    return sum(rows, "total") / sum(rows, "max_flow_total");
  }

  private static double sum(List<List<String>> rows, String column) {
    int at = rows.get(0).indexOf(column);
    return rows.stream().skip(1).mapToInt(row -> Integer.parseInt(row.get(at))).sum();
  }

  @Test
  void asAWorkerItDoesWellOnRandomNetworksAndItsOptionMatters() {
    Invocation.of(
        "generate",
        "random",
        "--nodes=40",
        "--receivers=10",
        "--count=8",
        "--seed=700",
        "-o",
        folder);
    assertThat(shareOfMaxFlow("--worker", "greedy"))
        .isGreaterThan(0.85)
        .isGreaterThan(shareOfMaxFlow("--worker", "greedy:price=1"));
  }

  @Test
  void asACommandItDoesSoOnADuplexBackboneWithAStream() {
    Invocation.of(
        "import",
        Invocation.ROOT.resolve("instances/samples/topologies/woodland.graphml"),
        "--source=Hazel",
        "--all-receivers",
        "--duplex",
        "--stream=500k,1.5M,4M",
        "--share=0.05",
        "-o",
        folder.resolve("video.json"));
    assertThat(shareOfMaxFlow("--command", "greedy"))
        .isGreaterThan(0.85)
        .isGreaterThan(shareOfMaxFlow("--command", "greedy:price=1"));
  }
}
