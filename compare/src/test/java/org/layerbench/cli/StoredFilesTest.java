package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of format 1 as a release stored them. They must never be edited to make this pass. */
class StoredFilesTest {
  private static final Path STORED = Invocation.ROOT.resolve("compare/src/test/resources/format-1");
  private static final Path RELEASE_2 = STORED.resolveSibling("release-0.2.0");

  private static final Path RELEASE_3 = STORED.resolveSibling("release-0.3.0");

  static Path copy(Path stored, Path folder) throws IOException {
    Path copy = folder.resolve(stored.getFileName());
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file)));
      }
    }
    return copy;
  }

  @Test
  void aCertificateAmongPathsHolds() {
    Invocation run =
        Invocation.of(
            "verify",
            RELEASE_3.resolve("nets/repeated-symbol.json"),
            RELEASE_3.resolve("repeated-symbol.exact.json"),
            "--certificate",
            RELEASE_3.resolve("repeated-symbol.cert"),
            "--among",
            "paths");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("certified", "made of paths");
  }

  @Test
  void theOptimaAndTheBaselineOfRelease3StillMatch(@TempDir Path folder) throws IOException {
    Invocation run =
        Invocation.of(
            "compare",
            RELEASE_3.resolve("nets"),
            "-a",
            "ml-maxflow,min-req,exact",
            "--optima",
            copy(RELEASE_3.resolve("optima"), folder),
            "--baseline",
            RELEASE_3.resolve("baseline.csv"),
            "--fail-on-regression",
            "--format",
            "csv");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("2 reused, 0 newly certified");
    assertThat(Csv.rows(run.out())).hasSize(9).map(row -> row.get("change")).containsOnly("same");
  }

  @Test
  void aStudyOfRelease3NeedsNoRowAgain(@TempDir Path folder) throws IOException {
    Path study = copy(RELEASE_3.resolve("study"), folder);
    Invocation run = Invocation.of("study", "run", study.resolve("stored-spec.json"), "-o", study);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Csv.ofStudy(study)).hasSize(6);
    assertThat(study.resolve("results.csv")).content().contains("0.013172", "0.051948");
  }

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
  void aCertificateHolds() {
    Path instance = RELEASE_2.resolve("kite-cover.json");
    Path solution = RELEASE_2.resolve("kite-cover.exact.json");
    Path certificate = RELEASE_2.resolve("kite-cover.cert");
    Invocation run = Invocation.of("verify", instance, solution, "--certificate", certificate);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("certified: no linear code");
  }

  @Test
  void anOptimaFolderIsReused(@TempDir Path folder) throws IOException {
    copy(RELEASE_2.resolve("optima"), folder);
    Path instance = RELEASE_2.resolve("kite-cover.json");
    Invocation run =
        Invocation.of("compare", instance, "-a", "exact", "--optima", folder.resolve("optima"));
    assertThat(run.err()).contains("1 reused, 0 newly certified").doesNotContain("warning");
  }

  @Test
  void coefficientsVerify() {
    Invocation run =
        Invocation.of(
            "verify",
            RELEASE_2.resolve("butterfly.json"),
            RELEASE_2.resolve("butterfly.coefficients.json"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("sorted rates: 2 2", "GF(2^4)");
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
