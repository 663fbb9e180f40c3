package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a study's figures and tables must be like to go into a paper. */
class PaperOutputTest {
  @TempDir private Path folder;

  private Invocation study(String algorithms, Object... options) throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
        {"algorithms": [%s], "runs": 3, "sweeps": [{"name": "s", "family": "random",
         "parameters": {"nodes": [12, 16], "receivers": 4}, "figures": ["rate", "seconds"]}]}
        """
                .formatted(algorithms));
    return Invocation.of(
        Stream.concat(
                Stream.of("study", "run", spec, "-o", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  private String file(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  @Test
  void aLabelIsShownToReadersAndCanChangeWithoutNewRuns() throws IOException {
    study("\"min-req\", \"exact\"");
    String rows = file("rows/shard-1-of-1.jsonl");
    assertThat(study("{\"name\": \"min-req\", \"label\": \"Min & <Req>\"}, \"exact\"").out())
        .contains("Min & <Req>");
    assertThat(file("rows/shard-1-of-1.jsonl")).isEqualTo(rows);

    assertThat(study("\"exact\"").exitCode()).isZero();
    assertThat(file("results.csv")).contains(",min-req,").doesNotContain("Req>");
    assertThat(file("figures/s-rate.svg"))
        .contains(">Min &amp; &lt;Req&gt;<", ">optimum (exact)<")
        .doesNotContain(">exact<", ">optimum<");
    for (String table :
        List.of("ranking", "runs", "head-to-head", "gaps", "profile-rate", "s-rate")) {
      assertThat(file("tables/" + table + ".csv"))
          .contains("Min & <Req>")
          .doesNotContain("min-req");
    }
    assertThat(file("tables/s-rate.tex"))
        .containsPattern("& \\d\\.\\d{3}\\$\\\\pm\\$\\d\\.\\d{3} ");
    assertThat(file("tables/s-rate.csv")).contains("exact ±");
  }

  @Test
  void twoAlgorithmsAreNeverShownAlike() throws IOException {
    Invocation run = study("{\"name\": \"min-req\", \"label\": \"exact\"}, \"exact\"");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("spec.json:1", "would both be shown as \"exact\"");
    assertThat(study("{\"label\": \"x\"}").err()).contains("\"name\"");
  }

  @Test
  void theCheckOfAReusedOptimumIsNotTabledAsItsTime() throws IOException {
    Path optima = folder.resolve("optima");
    study("\"min-req\", \"exact\"", "--optima", optima);
    assertThat(file("figures/s-seconds.svg")).contains(">exact<");

    Invocation again = study("\"min-req\", \"exact\"", "--optima", optima, "--redo", "exact");
    assertThat(again.out()).contains("Times leave out the optima that were reused");
    assertThat(seconds("tables/ranking.csv", "exact")).containsExactly("");
    assertThat(seconds("results.csv", "exact")).containsOnly("");
    assertThat(seconds("tables/runs.csv", "exact")).containsOnly("reused");
    assertThat(seconds("results.csv", "min-req")).hasSize(6).doesNotContain("");
    assertThat(file("figures/s-seconds.svg") + file("figures/profile-time.svg"))
        .doesNotContain(">exact<");
  }

  private List<String> seconds(String name, String algorithm) throws IOException {
    try (CSVParser rows =
        CSVParser.parse(file(name), CSVFormat.RFC4180.builder().setHeader().get())) {
      return rows.stream()
          .filter(row -> row.get("algorithm").equals(algorithm))
          .map(row -> row.get("seconds"))
          .toList();
    }
  }
}
