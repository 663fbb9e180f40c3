package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of format 1 as a release stored them. They must never be edited to make this pass. */
class StoredFilesTest {
  private static final Path STORED = Invocation.ROOT.resolve("compare/src/test/resources/format-1");

  @ParameterizedTest
  @CsvSource({"exact, 1 1 2", "min-cut, 1 1 1", "feasible, 1 1 1"})
  void anInstanceAndItsSolutionsVerify(String name, String rates) {
    Invocation run =
        Invocation.of(
            "verify", STORED.resolve("instance.json"), STORED.resolve("stored." + name + ".json"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("sorted rates: " + rates, "gives the stated rates");
  }

  @Test
  void aStudyResumesAndItsRowsStillLeadToTheirInstances(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("rows"));
    for (String file : List.of("stored-spec.json", "rows/shard-1-of-1.jsonl")) {
      Files.copy(STORED.resolve("study").resolve(file), folder.resolve(file));
    }
    Invocation run =
        Invocation.of("study", "run", STORED.resolve("spec.json"), "--runs", 3, "-o", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .hasSize(7)
        .anyMatch(
            row ->
                row.startsWith("size/1,exact,optimal,optimal,1 2 4 5,12,")
                    && row.contains("0.083775"));
    Path instance = folder.resolve("again.json");
    Invocation.of("study", "instance", folder, "size/1", "-o", instance);
    assertThat(Invocation.of("solve", instance, "-a", "min-cut", "--format", "json").out())
        .contains("\"rates\": {\"t1\": 1, \"t2\": 4, \"t3\": 5, \"t4\": 2}");
  }

  @Test
  void aBuiltInStudyKeepsItsRowsAndGainsTheAlgorithmsThatItsSpecHasNow(@TempDir Path folder)
      throws IOException {
    Files.createDirectory(folder.resolve("rows"));
    for (String file : List.of("stored-spec.json", "rows/shard-1-of-15.jsonl")) {
      Files.copy(STORED.resolve("paper-study").resolve(file), folder.resolve(file));
    }
    assertThat(Invocation.of("study", "run", "paper", "--seed", 2, "-o", folder).err())
        .contains("a different spec");
    Invocation run = Invocation.of("study", "run", "paper", "--runs", 1, "-o", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("passing over");
    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(1 + 29 * 4);
    long kept = Files.readAllLines(folder.resolve("rows/shard-1-of-15.jsonl")).size() - 1;
    assertThat(Files.readAllLines(folder.resolve("rows/shard-1-of-1.jsonl")))
        .hasSize((int) (1 + 29 * 4 - kept));
  }
}
