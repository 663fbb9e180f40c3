package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A study that is extended, or whose outside program changes. */
@DisabledOnOs(OS.WINDOWS)
class StudyExtensionTest {
  private static final String SPEC =
      """
      {"algorithms": ["min-req", "exact"], "runs": 2, "sweeps": [
        {"family": "random", "parameters": {%s}, "figures": []},
        {"folder": "nets", "figures": []}]}
      """;
  private static final String SMALL = "\"nodes\": 12, \"receivers\": 4";
  private static final String NOTHING = "echo '{\"links\": []}'";
  private static final String ONE_LINK = "echo '{\"links\": [{\"link\": 0, \"layers\": [1, 1]}]}'";

  @TempDir private Path home;
  private Path study;
  private Path script;

  @BeforeEach
  void setUp() throws IOException {
    study = home.resolve("study");
    script = Files.writeString(home.resolve("mine.sh"), NOTHING);
    Files.createDirectory(home.resolve("nets"));
    addFile("m.json");
    writeSpec(SMALL);
  }

  private void addFile(String name) throws IOException {
    Files.copy(
        Invocation.ROOT.resolve("instances/cases/butterfly.json"), home.resolve("nets/" + name));
  }

  private void writeSpec(String parameters) throws IOException {
    Files.writeString(home.resolve("spec.json"), SPEC.formatted(parameters));
  }

  private Invocation run(Path folder, Object... options) {
    Stream<Object> command =
        Stream.of(
            "study",
            "run",
            home.resolve("spec.json"),
            "-o",
            folder,
            "--command",
            "mine=sh " + script);
    return Invocation.of(Stream.concat(command, Stream.of(options)).toArray());
  }

  private Invocation finish(Object... options) {
    Invocation run = run(study, options);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    return run;
  }

  private long rowsRun(String algorithm) throws IOException {
    long count = 0;
    try (Stream<Path> files = Files.list(study.resolve("rows"))) {
      for (Path file : files.toList()) {
        count +=
            Files.readAllLines(file).stream()
                .filter(line -> line.contains("\"algorithm\":\"" + algorithm + "\""))
                .count();
      }
    }
    return count;
  }

  private List<String> linksUsedByMine() throws IOException {
    return Csv.ofStudy(study).stream()
        .filter(row -> row.get("algorithm").startsWith("mine"))
        .map(row -> row.get("links_used"))
        .toList();
  }

  @Test
  void anExtendedStudyRunsOnlyWhatIsNewAndEqualsAFreshOne() throws IOException {
    finish();
    writeSpec("\"nodes\": [11, 12], \"receivers\": 4");
    addFile("a.json");
    finish("-a", "exact,min-cut,min-req");
    writeSpec("\"density\": [2, 3.7], \"receivers\": 4, \"nodes\": [11, 12]");
    finish("-a", "min-cut,min-req,exact");
    run(home.resolve("fresh"), "-a", "min-cut,min-req,exact");
    assertThat(Csv.ofStudy(study)).hasSize(3 * 10).isEqualTo(Csv.ofStudy(home.resolve("fresh")));
    assertThat(List.of(rowsRun("exact"), rowsRun("min-cut"))).containsOnly(10L);
    assertThat(Invocation.of("study", "instance", study, "random/2").out())
        .isEqualTo(
            Invocation.of("study", "instance", study, "random/density=3.7+nodes=12/2").out());
  }

  @Test
  void aSettingCannotBeChangedOrDropped() throws IOException {
    finish();
    writeSpec("\"nodes\": [12, 13], \"receivers\": 5");
    Invocation run = run(study);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("\"random\" has changed or is gone");
  }

  @Test
  void anAlgorithmThatIsAddedAloneJoinsTheOthersAndIsDrawnBesideTheOptimum() throws IOException {
    finish();
    assertThat(finish("-a", "mine").out()).contains("exact", "mine", "9 rows");
    assertThat(rowsRun("exact")).isEqualTo(3);
    assertThat(study.resolve("figures/worst-mine.svg")).exists();
    Path own = Files.writeString(study.resolve("figures/own.svg"), "");
    Files.writeString(script, "exit 1");
    run(study, "-a", "mine", "--redo", "mine");
    assertThat(study.resolve("figures/worst-mine.svg")).doesNotExist();
    assertThat(own).exists();
  }

  @Test
  void aChangedProgramIsRefusedUntilItsRowsAreRedone() throws IOException {
    finish("-a", "mine,exact");
    String spec = Files.readString(study.resolve("stored-spec.json"));
    Files.writeString(script, ONE_LINK);
    Invocation refused = run(study, "-a", "mine,exact", "--runs", 3);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("--redo mine");
    assertThat(study.resolve("stored-spec.json")).hasContent(spec);
    assertThat(finish("-a", "mine,exact", "--redo", "mine", "--check").out()).startsWith("3 rows");
    finish("-a", "exact");
    assertThat(linksUsedByMine()).containsExactly("0", "0", "0");
    finish("-a", "mine,exact", "--runs", 3, "--redo", "mine");
    finish("-a", "mine,exact", "--runs", 3);
    assertThat(linksUsedByMine()).containsExactly("1", "1", "1", "1");
    assertThat(List.of(rowsRun("mine"), rowsRun("exact"))).containsExactly(7L, 4L);
    assertThat(run(study, "--redo", "mien").err()).contains("names none of the algorithms");
  }

  @Test
  void rowsWithoutADigestAreKeptWithAWarning() throws IOException {
    finish("-a", "mine");
    Path journal = study.resolve("rows/shard-1-of-1.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceAll(",\"(program|machine)\":\"[^\"]*\"", ""));
    Invocation run = run(study, "-a", "mine", "--runs", 3);
    assertThat(run.err()).contains("If it has changed, add --redo mine");
    assertThat(run.out()).contains("do not record their program", "do not record their machine");
    assertThat(rowsRun("mine")).isEqualTo(4);
  }

  @Test
  void everyShardCanBeToldToRedo() throws IOException {
    finish();
    for (int round = 2; round <= 3; round++) {
      assertThat(finish("--redo", "exact", "--shard", "2/2").out()).contains("other shards have");
      assertThat(finish("--redo", "exact", "--shard", "1/2").out()).contains("6 rows");
      assertThat(List.of(rowsRun("exact"), rowsRun("min-req"))).containsExactly(3L * round, 3L);
    }
  }

  @Test
  void aProgramThatOnlyFailedMayChangeFreely() throws IOException {
    Files.writeString(script, "exit 3");
    assertThat(run(study, "-a", "mine").exitCode()).isEqualTo(1);
    Files.writeString(script, NOTHING);
    finish("-a", "mine");
  }

  @Test
  void aProgramThatChangesDuringTheStudyIsReported() throws IOException {
    Files.writeString(script, NOTHING + "\necho '#' >>\"$0\"\n");
    assertThat(finish("-a", "mine", "--jobs", 1).out()).contains("mix 3 versions", "--redo mine");
  }

  @Test
  void oneProgramRunsUnderSeveralSeedsAndIsRedoneAsOne() throws IOException {
    Files.writeString(script, "[ $LAYERBENCH_SEED = 5 ] && " + NOTHING + " || " + ONE_LINK);
    finish("-a", "mine:seed=5,mine:seed=6");
    assertThat(linksUsedByMine()).containsExactly("0", "1", "0", "1", "0", "1");
    Files.writeString(script, NOTHING);
    finish("-a", "mine:seed=5,mine:seed=6", "--redo", "mine");
    assertThat(linksUsedByMine()).hasSize(6).containsOnly("0");
  }

  @Test
  void theReportNamesSeveralVersionsAndMachinesWhileTheirRowsCount() throws IOException {
    assertThat(finish("-a", "exact").out()).doesNotContain("several");
    Path journal = study.resolve("rows/shard-1-of-1.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceAll("(\"(version|machine)\":\")", "$1other "));
    assertThat(run(study).out()).contains("several versions", "several machines");
    assertThat(study.resolve("report.html"))
        .content()
        .contains("several versions", "several machines");
    assertThat(finish("--redo", "exact").out()).doesNotContain("several");
  }
}
