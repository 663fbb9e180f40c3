package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.batch.Batch;
import org.layerbench.batch.Runner;
import org.layerbench.batch.Scripted;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Code;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.json.InstanceJson;
import org.layerbench.listing.AlgorithmList;
import org.layerbench.listing.Listing;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.report.BatchReport;
import org.layerbench.report.WorstCases;
import org.layerbench.table.TableFormat;

class CompareCommandTest {
  private static final Path CASES = Invocation.ROOT.resolve("instances/cases");
  private static final Path BUTTERFLY = CASES.resolve("butterfly.json");
  private static final Path FOUR = CASES.resolve("four-receivers.json");

  @TempDir private Path folder;

  private static Invocation compare(Object... args) {
    return Invocation.of(
        Stream.concat(Stream.of("compare", "-a", "ml-maxflow,min-req,min-cut"), Stream.of(args))
            .toArray());
  }

  private static Batch batch(Algorithm... algorithms) {
    return new Batch(List.of(algorithms), new Runner(Duration.ofMinutes(1), 1), 1);
  }

  private static Batch.Outcome onButterfly(Batch batch) {
    return batch.compare(List.of(BUTTERFLY), new Batch.Listener() {});
  }

  private Path renamed(String name, String file) {
    Path path = folder.resolve(file);
    InstanceJson.write(InstanceJson.read(FOUR).withName(name), path);
    return path;
  }

  @Test
  void aCodeThatMeetsTheMaxFlowProvesTheOptimumForAll() throws IOException {
    Invocation run = compare(FOUR, "--format", "json");
    JsonNode instance = new ObjectMapper().readTree(run.out()).at("/instances/0");
    assertThat(run.exitCode()).isZero();
    assertThat(instance.get("optimum"))
        .hasToString("{\"proved\":true,\"best\":[1,1,2,3],\"bound\":[1,1,2,3]}");
    assertThat(instance.findValuesAsText("verdict")).containsExactly("optimal", "short", "short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "text; =1+1 <b> a_b%:",
        "csv; '=1+1 <b> a_b%,ml-maxflow,heuristic,optimal,1 1 2 3,7,",
        "json; \"instance\": \"=1+1 <b> a_b%\"",
        "markdown; ## =1+1 &lt;b&gt; a\\_b%",
        "latex; \\subsection*{=1+1 \\textless{}b\\textgreater{} a\\_b\\%",
        "html; <td>=1+1 &lt;b&gt; a_b%</td>"
      })
  void aHostileNameStaysTextInEveryFormat(String format, String expected) {
    Invocation run = compare(renamed("=1+1 <b> a_b%", "net.json"), "--format", format);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains(expected);
  }

  @Test
  void anUnprovedOptimumIsGradedAgainstItsBoundAndCalledSo() {
    Path tight = CASES.resolve("tight-12-01.json");
    assertThat(compare(tight).out()).contains("UNPROVED, graded against the bound", "of bound");
    Map<String, String> row = Csv.rows(compare(tight, "--format", "csv").out()).get(0);
    assertThat(row)
        .containsEntry("verdict", "unproved")
        .containsEntry("optimum_proved", "false")
        .containsEntry("optimum_total", row.get("max_flow_total"));
  }

  @Test
  void anUnreadableFileIsNamedAndTheOthersAreGraded() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.json"), "{\"source\":\n");
    Invocation run = compare(broken, BUTTERFLY, "--format", "csv");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("broken.json:2").hasLineCount(1);
    assertThat(Csv.rows(run.out())).hasSize(3);
  }

  @Test
  void anInstancePastALimitIsRefusedAndIsNoFailedRun() {
    List<Edge> wide =
        IntStream.range(0, 10_000).mapToObj(i -> new Edge("v" + i, "v" + (i + 1), 1024)).toList();
    Path file = folder.resolve("wide.json");
    InstanceJson.write(new Instance("wide", "v0", List.of("v10000"), wide), file);
    Invocation run = Invocation.of("compare", file, BUTTERFLY, "-a", "min-req", "--format", "csv");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("wide.json", "limit").doesNotContain("failed");
    assertThat(Csv.rows(run.out())).map(row -> row.get("status")).containsExactly("heuristic");
  }

  @Test
  void aCrashOrAnIllegalCodeStopsNoOtherAlgorithm() {
    Batch batch =
        batch(
            new Scripted("crash", (instance, settings) -> Result.of(List.<Code>of().get(0))),
            new Scripted("cheat", (i, s) -> Result.of(new Code(List.of(LinkCode.fresh(99, 1, 1))))),
            new MlMaxFlow());
    Batch.Outcome outcome = onButterfly(batch);
    assertThat(outcome.problems())
        .satisfiesExactly(
            first -> assertThat(first).contains("crash failed: it crashed"),
            second -> assertThat(second).contains("cheat failed: its code is illegal"));
    assertThat(outcome.comparisons().get(0).fairest().proved()).isTrue();
    assertThat(BatchReport.of(batch, outcome, new WorstCases(), "").html())
        .contains("cheat failed", "<tr><td>crash</td><td class=\"n\">2.50</td>");
  }

  @Test
  void aCodeThatBeatsAProvedBoundIsADefectAndGivesExitOne() {
    var tooLow = new Bound(Objective.FAIRNESS, Rates.of(0, 0), Bound.Proof.SOLVER);
    var liar =
        new Scripted(
            "liar",
            true,
            (i, s) -> new Result(new Code(List.of()), Optional.of(tooLow), false, Map.of()));
    Batch.Outcome outcome = onButterfly(batch(liar, new MlMaxFlow()));
    assertThat(CompareCommand.exitCode(outcome)).isEqualTo(1);
    assertThat(listing(outcome)).contains("DEFECT");
  }

  @Test
  void theBoundOfAnAlgorithmThatIsNotOursCountsForNothingUnderAnyName() {
    var tooLow = Optional.of(new Bound(Objective.FAIRNESS, Rates.of(0, 0), Bound.Proof.SOLVER));
    var meetsIt =
        new Scripted("exact", (i, s) -> new Result(new Code(List.of()), tooLow, false, Map.of()));
    var beatsIt =
        new Scripted(
            "mine",
            (i, s) -> new Result(new MlMaxFlow().solve(i, s).code(), tooLow, false, Map.of()));
    Batch.Outcome outcome =
        onButterfly(batch(meetsIt, Catalog.builtIn().with(beatsIt).find("mine")));
    assertThat(outcome.problems()).isEmpty();
    assertThat(outcome.comparisons().get(0).grades())
        .extracting(grade -> grade.run().status() + " " + grade.verdict())
        .containsExactly("heuristic short", "heuristic optimal");
  }

  @Test
  void anInterruptKeepsTheRunsThatFinished() {
    Thread caller = Thread.currentThread();
    var slow =
        new Scripted(
            "slow",
            (instance, settings) -> {
              caller.interrupt();
              while (!settings.deadline().passed()) {
                LockSupport.parkNanos(1_000_000);
              }
              return Result.of(new Code(List.of()));
            });
    Batch.Outcome outcome = onButterfly(batch(new MlMaxFlow(), slow));
    assertThat(CompareCommand.exitCode(outcome)).isEqualTo(130);
    assertThat(listing(outcome)).contains("ml-maxflow", "Interrupted").doesNotContain("slow");
  }

  @Test
  void theNumberOfJobsChangesNothing() {
    assertThat(Csv.rows(compare(CASES, "--format", "csv", "--jobs", 5).out()))
        .hasSizeGreaterThan(60)
        .isEqualTo(Csv.rows(compare(CASES, "--format", "csv", "--jobs", 1).out()));
  }

  @Test
  void savedSolutionsVerifyAndStayInTheirFolderUnderClashingNames() {
    Path saved = folder.resolve("saved");
    Invocation run =
        compare(renamed("../x", "a.json"), renamed("../x", "b.json"), "--save-solutions", saved);
    assertThat(run.err()).contains("two instances are named");
    assertThat(saved.toFile().list()).hasSize(6).contains("_._x.min-cut.json");
    for (String name : saved.toFile().list()) {
      assertThat(Invocation.of("verify", FOUR, saved.resolve(name)).exitCode()).isZero();
    }
  }

  @Test
  void figuresAndTablesAreSavedBesideAnyFormat() {
    assertThat(compare(FOUR, BUTTERFLY, "--save-figures", folder).out()).contains("Summary");
    assertThat(folder.resolve("figures").toFile().list())
        .contains("rate.svg", "gaps.svg", "profile-rate.svg", "worst-min-req.svg");
    assertThat(folder.resolve("tables").toFile().list())
        .contains("ranking.csv", "ranking.md", "head-to-head.tex");
  }

  @Test
  void anInputIsNeverOverwritten() {
    Path file = renamed("net", "net.json");
    assertThat(compare(file, "-o", file).exitCode()).isEqualTo(2);
    assertThat(InstanceJson.read(file).name()).isEqualTo("net");
  }

  private static String listing(Batch.Outcome outcome) {
    var contents =
        new Listing.Contents(
            AlgorithmList.named(List.of()), true, Optional.empty(), Optional.empty());
    return Listing.write(outcome, TableFormat.TEXT, contents);
  }
}
