package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.code.Rates;
import org.layerbench.grade.Comparison;
import org.layerbench.grade.Facts;
import org.layerbench.grade.GradeStatistics;
import org.layerbench.grade.Quantity;
import org.layerbench.grade.Run;
import org.layerbench.grade.Runs;
import org.layerbench.grade.Score;
import org.layerbench.grade.Summary;

/** On three stars, "steady" always answers, and "fragile" crashes on the two wide ones. */
class FailedRunsTest {
  private static final Path FILES = Invocation.ROOT.resolve("compare/src/test/resources/failures");

  private static Invocation withBoth(Object... args) {
    assumeTrue(Programs.onPath("python3").isPresent(), "no python3 on the PATH");
    String star = "python3 '" + FILES.resolve("star.py") + "' 3";
    return Invocation.of(
        Stream.concat(
                Stream.of(args),
                Stream.of(
                    "--command", "steady=" + star, "--command", "fragile=" + star + " fragile"))
            .toArray());
  }

  @Test
  void theSummaryOfCompareCountsAFailureAsNothingDelivered() throws IOException {
    Invocation run =
        withBoth("compare", FILES.resolve("stars"), "-a", "steady,fragile,exact", "--summary");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "steady 2.00 33.3% 83.3% 83.3% 66.7% 2.167",
            "fragile 2.67 33.3% 33.3% 33.3% 33.3% 0.333 100.0%",
            Score.FAILURE_RULE,
            "The time of steady and fragile includes starting a process",
            "against wins ties losses\n fragile 2 1 0\n exact 0 1 2\n")
        .doesNotContain("sorted rates");
    String json =
        withBoth("compare", FILES.resolve("stars"), "-a", "fragile", "--format", "json").out();
    assertThat(new ObjectMapper().readTree(json).at("/summary/0/shareOfOptimum").asText())
        .isEqualTo("0.333333");
  }

  @Test
  void aStudyCountsItSoInPairsCurvesAndWorstRuns(@TempDir Path folder) throws IOException {
    assertThat(
            withBoth("study", "run", FILES.resolve("failures-spec.json"), "-o", folder).exitCode())
        .isEqualTo(1);
    Path tables = folder.resolve("tables");
    assertThat(tables.resolve("head-to-head.csv"))
        .content()
        .contains("\nsteady,fragile,2,1,0,", "\nfragile,exact,0,1,2,");
    assertThat(Csv.rows(Files.readString(tables.resolve("stars-optimal.csv"))))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row).containsEntry("instances", "3").containsEntry("fragile", "33.3"));
    assertThat(Files.readAllLines(tables.resolve("runs.csv")).subList(1, 3))
        .containsExactly(
            "stars/medium,fragile,0,0.0%,,,failed,,", "stars/wide,fragile,0,0.0%,,,failed,,");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "</h1>\n<p>This report grades steady, fragile and exact on 3 instances of 3 nodes. In fairness, exact ranks first. Of the heuristics, steady ranks first.",
            "2 runs failed.",
            "The time of steady and fragile includes starting a process");
  }

  @Test
  void theTimeOfAFailedRunIsInNoMean() {
    var facts = new Facts("net", 2, 1, Rates.of(1));
    Summary summary =
        Summary.of(
                List.of(
                    new Comparison(facts, List.of(Runs.heuristic("a", Rates.of(1), 1))),
                    new Comparison(facts, List.of(new Run.Failed("a", "it crashed")))))
            .get(0);
    assertThat(summary.mean(grade -> grade.run().seconds())).isEqualTo(1);
    assertThat(GradeStatistics.of(summary).mean(Quantity.SECONDS)).hasValue(1);
    assertThat(summary.meanRate()).isEqualTo(0.5);
  }
}
