package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study as release 0.2.0 stored it, with a false optimum of {@code exact-intra-layer}. */
class ReleasedStudyTest {
  private static final Path STORED =
      Invocation.ROOT.resolve("compare/src/test/resources/release-0.2.0/study");
  private static final String ADVICE = "--redo exact-intra-layer";

  @TempDir private Path study;

  @BeforeEach
  void copyTheStudy() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = study.resolve(STORED.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private Invocation resume(String... options) {
    return Invocation.of(
        Stream.concat(
                Stream.of("study", "run", study.resolve("stored-spec.json"), "-o", study),
                Stream.of(options))
            .toArray());
  }

  @Test
  void itOpensWholeButTheFalseOptimumCountsNowhere() throws IOException {
    Invocation run = Invocation.of("study", "report", study);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(Csv.ofStudy(study))
        .map(
            row ->
                Stream.of("algorithm", "status", "verdict", "sorted_rates", "optimum_rates")
                    .map(row::get)
                    .collect(Collectors.joining(",")))
        .containsExactly(
            "exact,optimal,optimal,1 3 3,1 3 3",
            "exact-routing,optimal,optimal,1 2 3,1 2 3",
            "exact-intra-layer,feasible,unproved,1 2 3,1 3 3");
    assertThat(study.resolve("tables/coding-gains.csv"))
        .content()
        .contains(
            "intra-layer,routing,0,1,0 to 1,6 to 7,0 to 1,",
            "across layers,intra-layer,0,1,0 to 1,7,0 to 1,");
    assertThat(run.out()).contains("may be wrong", ADVICE);
    assertThat(study.resolve("report.html")).content().contains("may be wrong", ADVICE);
    assertThat(Invocation.of("study", "instance", study, "nets/merged-groups").out())
        .contains("\"receivers\"");
  }

  @Test
  void resumingWarnsUntilTheAdviceIsFollowed() throws IOException {
    Invocation checked = resume("--check");
    assertThat(checked.out()).contains("0 rows to run");
    assertThat(checked.err()).contains("may be wrong", ADVICE);

    Invocation redone = resume(ADVICE.split(" "));
    assertThat(redone.exitCode()).isZero();
    assertThat(redone.out() + redone.err() + resume().err()).doesNotContain("may be wrong");
    assertThat(Csv.ofStudy(study)).hasSize(3).map(row -> row.get("status")).containsOnly("optimal");
    assertThat(study.resolve("results.csv"))
        .content()
        .as("the time of a row that was kept")
        .contains("0.054068");
  }
}
