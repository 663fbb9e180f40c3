package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.catalog.Catalog;
import org.layerbench.json.InstanceJson;
import org.layerbench.spec.Specs;
import org.layerbench.study.Shard;
import org.layerbench.study.StudyRun;

class StudyCommandTest {
  private static final String SPEC =
      """
      {"algorithms": ["ml-maxflow", "min-req"], "runs": 5, "seed": 7, "sweeps": [
        {"family": "random", "parameters": {"nodes": [9, 12], "receivers": 4, "density": 2},
         "fieldBits": [2, 8], "figures": ["rate"]},
        {"name": "=1+1", "folder": "nets", "figures": ["links"]}]}
      """;
  private static final int ROWS = (4 * 5 + 1) * 2;

  @TempDir private Path home;
  private Path specFile;
  private Path study;
  private Path journal;

  @BeforeEach
  void writeSpec() throws IOException {
    specFile = Files.writeString(home.resolve("mine.json"), SPEC);
    Files.copy(
        Invocation.ROOT.resolve("instances/cases/butterfly.json"),
        Files.createDirectory(home.resolve("nets")).resolve("a_b%.json"));
    study = home.resolve("study");
    journal = study.resolve("rows/shard-1-of-1.jsonl");
  }

  private Invocation run(Path folder, Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("study", "run", specFile, "-o", folder), Stream.of(options))
            .toArray());
  }

  private List<Map<String, String>> finish(Path folder, Object... options) throws IOException {
    Invocation run = run(folder, options);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Csv.ofStudy(folder);
  }

  @Test
  void jobsAndShardsGiveTheSameRowsAndFigures() throws IOException {
    List<Map<String, String>> rows = finish(study, "--jobs", 1);
    assertThat(rows).hasSize(ROWS).isEqualTo(finish(home.resolve("jobs"), "--jobs", 3));
    Path sharded = home.resolve("sharded");
    for (int shard : List.of(3, 1, 4)) {
      assertThat(run(sharded, "--shard", shard + "/4").out()).contains("other shards have");
    }
    assertThat(finish(sharded, "--shard", "2/4")).isEqualTo(rows);
    for (String figure : List.of("random-rate-fieldBits=2", "gaps", "worst-min-req")) {
      String file = "figures/" + figure + ".svg";
      assertThat(sharded.resolve(file)).hasSameTextualContentAs(study.resolve(file));
    }
  }

  @Test
  void raisingTheRunsKeepsWhatIsDone() throws IOException {
    finish(study, "--runs", 2);
    String before = Files.readString(journal);
    assertThat(finish(study)).isEqualTo(finish(home.resolve("fresh")));
    assertThat(Files.readString(journal)).startsWith(before).hasLineCount(ROWS + 2);
  }

  @Test
  void aFinishedStudyRunsNothingAndFewerRunsLoseNothing() throws IOException {
    finish(study);
    String before = Files.readString(journal);
    assertThat(finish(study, "--runs", 1)).hasSize(ROWS);
    assertThat(journal).hasContent(before);
    assertThat(study.resolve("report.html")).content().contains("1 to 5 at each setting");
  }

  @Test
  void halfWrittenAndDamagedRowsAreRedone() throws IOException {
    List<Map<String, String>> rows = finish(study, "--jobs", 1);
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    lines.set(3, "\0\0\0\0" + lines.get(3).substring(4));
    lines.set(5, lines.get(5).replaceFirst("\"rates\":\\[\\d+,", "\"rates\":["));
    String text = String.join("\n", lines);
    Files.writeString(journal, text.substring(0, text.length() - 9));
    Invocation report = Invocation.of("study", "report", study);
    assertThat(report.exitCode()).isZero();
    assertThat(report.err()).contains("passing over 2 lines", "3 rows are missing");
    assertThat(study.resolve("report.html")).content().contains("Unfinished", "left out");
    assertThat(finish(study)).isEqualTo(rows);
  }

  @Test
  void everyRowComesBackAsItsInstanceEvenWithoutTheOriginalFolder() throws IOException {
    List<Map<String, String>> rows = finish(study, "--runs", 2);
    Files.delete(home.resolve("nets/a_b%.json"));
    Path file = home.resolve("back.json");
    for (Map<String, String> row : rows) {
      Invocation.of("study", "instance", study, row.get("instance"), "-o", file);
      Invocation again =
          Invocation.of("compare", file, "-a", row.get("algorithm"), "--format", "csv");
      Map<String, String> redone = Csv.rows(again.out()).get(0);
      for (String column : List.of("sorted_rates", "links_used", "links", "max_flow_total")) {
        assertThat(redone.get(column)).isEqualTo(row.get(column));
      }
    }
    assertThat(rows.get(0)).containsEntry("instance", "'=1+1/a_b%");
    assertThat(Invocation.of("study", "instance", study, "nope").err()).contains("no instance");
  }

  @Test
  void aCurveIsTheMeanOfItsCodedRows() throws IOException {
    double mean =
        finish(study).stream()
            .filter(row -> row.get("instance").startsWith("random/nodes=12+fieldBits=2/"))
            .filter(row -> row.get("algorithm").equals("min-req"))
            .mapToDouble(row -> Integer.parseInt(row.get("coded_total")) / 4.0)
            .average()
            .orElseThrow();
    Map<String, String> point =
        Csv.rows(Files.readString(study.resolve("tables/random-rate-fieldBits=2.csv"))).get(1);
    assertThat(point).containsEntry("Nodes", "12").containsEntry("instances", "5");
    assertThat(Double.parseDouble(point.get("min-req"))).isEqualTo(mean);
  }

  @Test
  void aNetworkThatIsRunInTwoFieldsCountsOnceInTheRanking() {
    assertThat(run(study).out()).contains("of 11 instances");
  }

  @Test
  void aDifferentSpecOrChangedInstanceIsRefusedAndNothingIsTouched() throws IOException {
    finish(study, "--runs", 1);
    String stored = Files.readString(study.resolve("stored-spec.json"));
    Invocation run = run(study, "--seed", 8);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("different spec (seed;");
    Path net = home.resolve("nets/a_b%.json");
    InstanceJson.write(InstanceJson.read(net).withName("changed"), net);
    assertThat(run(study).err()).contains("different spec (sweeps;");
    assertThat(study.resolve("stored-spec.json")).hasContent(stored);
  }

  @Test
  void theStoredSpecIsASpecForItsOwnFolder() throws IOException {
    assertThat(run(study, "--check").out()).startsWith(ROWS + " rows to run");
    specFile = study.resolve("stored-spec.json");
    assertThat(finish(study)).hasSize(ROWS);
  }

  @Test
  void someoneElsesResultsAreNotOverwritten() throws IOException {
    Path results = Files.writeString(Files.createDirectory(study).resolve("results.csv"), "mine");
    assertThat(run(study).exitCode()).isEqualTo(2);
    assertThat(results).hasContent("mine");
  }

  @Test
  void onlyAShardWithNoTaskInCommonMayRunAtTheSameTime() {
    try (var held =
        new StudyRun(
            Specs.read(specFile, w -> {}), Catalog.builtIn(), study, new Shard(1, 2), w -> {})) {
      assertThat(held.pending()).isPositive();
      assertThat(run(study, "--shard", "1/2").err()).contains("is writing shard 1 of 2");
      assertThat(run(study).exitCode()).isEqualTo(2);
      assertThat(run(study, "--shard", "2/2").exitCode()).isZero();
    }
    assertThat(run(study).exitCode()).isZero();
  }

  @Test
  void aFailedRunIsRecordedWithItsSeedWhileTheRestGoOn() throws IOException {
    Files.writeString(
        specFile, SPEC.replace("\"links\"]", "\"links\"], \"fieldBits\": 8, \"packets\": 4096"));
    for (int attempt = 0; attempt < 2; attempt++) {
      Invocation run = run(study);
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.err()).contains("min-req failed with seed 7", "8192 packets");
      assertThat(Csv.ofStudy(study))
          .hasSize(ROWS)
          .filteredOn(row -> row.get("status").equals("failed"))
          .map(row -> row.get("seed"))
          .containsExactly("7", "7");
    }
  }

  @Test
  void aReportNeedsNoAlgorithmByNameButARunDoes() throws IOException {
    finish(study, "--runs", 1);
    specFile = study.resolve("stored-spec.json");
    for (Path file : List.of(specFile, journal)) {
      Files.writeString(file, Files.readString(file).replace("\"min-req\"", "\"<b>mine\""));
    }
    assertThat(Invocation.of("study", "report", study).exitCode()).isZero();
    assertThat(study.resolve("report.html"))
        .content()
        .contains("&lt;b&gt;mine")
        .doesNotContain("<b>");
    assertThat(run(home.resolve("other")).err()).contains("unknown algorithm");
    assertThat(home.resolve("other")).doesNotExist();
  }

  @Test
  void aStudyWithoutRowsStillReports() {
    run(study, "--check");
    assertThat(Invocation.of("study", "report", study).exitCode()).isZero();
    assertThat(study.resolve("report.html")).content().contains("No instance has been run");
  }

  @Test
  void badUsageSaysWhatToDo() {
    assertThat(run(study, "--shard", "0/4").err()).contains("counted from 1");
    assertThat(Invocation.of("study", "run", "papre", "-o", study).err())
        .contains("Did you mean \"paper\"?");
    assertThat(Invocation.of("study", "report", home).err()).contains("there is no study here");
  }

  @Test
  void everyBuiltInSpecNamesKnownAlgorithms() {
    for (String name : Specs.BUILT_IN) {
      specFile = Path.of(name);
      assertThat(run(home.resolve(name), "--check").out()).contains("rows to run");
    }
  }

  @Test
  void aProtocolsCostReachesTheRowsAndTheCurves() throws IOException {
    Files.writeString(specFile, SPEC.replace("\"rate\"", "\"messages\", \"simulated-time\""));
    assertThat(finish(study, "--runs", 1, "-a", "min-cut-distributed"))
        .allSatisfy(
            row -> {
              assertThat(Long.parseLong(row.get("messages"))).isPositive();
              assertThat(Long.parseLong(row.get("simulated_time"))).isPositive();
            });
    assertThat(study.resolve("report.html")).content().contains("bound |V|²|E|", "Simulated time");
  }

  @Test
  void thePaperHasAllItsFigures() {
    specFile = Path.of("paper");
    assertThat(run(study, "--runs", 1).exitCode()).isZero();
    assertThat(study.resolve("report.html"))
        .content()
        .contains("10(a)", "10(b)", "10(c)", "10(d)", "Fig. 11", "Fig. 12", "Fig. 13")
        .contains("ml-maxflow:search=prose");
  }
}
