package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final Path TIGHT = Invocation.ROOT.resolve("instances/cases/tight-12-01.json");

  @TempDir Path folder;

  private static JsonNode solve(String seconds) throws IOException {
    Invocation run =
        Invocation.of(
            "solve", TIGHT, "--algorithm", "exact", "--time-limit", seconds, "--format", "json");
    assertThat(run.exitCode()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void anOptimumSaysHowItWasProved() throws IOException {
    JsonNode solution = solve("600");
    assertThat(solution.get("status").asText()).isEqualTo("optimal");
    assertThat(solution.get("proof").asText()).isEqualTo("solver");
    assertThat(solution.get("maxFlow").get("t1").asInt()).isEqualTo(4);
    assertThat(solution.has("upperBound")).isFalse();
  }

  @Test
  void aTimeLimitIsNoErrorAndGivesABound() throws IOException {
    JsonNode solution = solve("0");
    assertThat(solution.get("status").asText()).isEqualTo("feasible");
    assertThat(solution.get("timeLimitReached").asBoolean()).isTrue();
    assertThat(solution.get("upperBound")).hasToString("[1,1,2,2,2,3,4]");
  }

  @Test
  void aGeneratedInstanceIsSolvedVerifiedAndExported() {
    Invocation made =
        Invocation.of(
            "generate",
            "random",
            "--nodes",
            20,
            "--receivers",
            5,
            "--count",
            2,
            "--seed",
            7,
            "-o",
            folder);
    Path instance = folder.resolve("random-20-5-8.json");
    assertThat(made.out().lines()).hasSize(2).endsWith(instance.toString());
    Path solution = folder.resolve("solution.json");
    assertThat(Invocation.of("solve", instance, "-o", solution).out())
        .contains("status: heuristic");
    assertThat(Invocation.of("verify", instance, solution).out()).contains("verified");
    assertThat(Invocation.of("export-model", instance, "-o", folder.resolve("m.LP")).exitCode())
        .isZero();
    assertThat(folder.resolve("m.LP")).content().contains("Maximize");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve missing.json | missing.json: cannot read it: no such file
          solve IN --algorithm exakt | Did you mean "exact"?
          solve IN --time-limit -1 | not a number of seconds
          solve IN -o IN | this is an input
          solve IN --format xml | --format
          export-model IN -o model.txt | must end in .mps or .lp
          generate random --nodes 5 --receivers 4 -o OUT | room for only 4
          generate random --nodes 2000000000 --receivers 4 -o OUT | past the limit
          harden -a min-req --nodes 1 -o OUT | from 3 nodes
          harden -a exact --nodes 9 -o OUT | against itself
          slove IN | Did you mean
          """)
  void badUsageGetsExitTwoAndACause(String words, String message) {
    Invocation run =
        Invocation.of(
            Stream.of(words.split(" "))
                .map(w -> w.equals("IN") ? TIGHT : w.equals("OUT") ? folder : w)
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }
}
