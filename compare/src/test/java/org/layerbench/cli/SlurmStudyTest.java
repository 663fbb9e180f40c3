package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code scripts/slurm-study} with stand-ins for Slurm and for the launcher. */
@DisabledOnOs(OS.WINDOWS)
class SlurmStudyTest {
  /** Records its options, and runs the first and last task of an array, and the last once more. */
  private static final String SBATCH =
      """
      for word; do
        case $word in
          --wrap=*) wrap=${word#*=} ;;
          --array=*) range=${word%%\\%*} && last=${range##*-} && printf '%s ' "$word" ;;
          *) printf '%s ' "$word" ;;
        esac
      done >>submitted
      echo "$SBATCH_ARRAY_INX" >>submitted
      if [ -n "$last" ]; then
        SLURM_ARRAY_TASK_ID=1 sh -c "$wrap"
        SLURM_ARRAY_TASK_ID=$last sh -c "$wrap"
        SLURM_ARRAY_TASK_ID=$last SLURM_RESTART_COUNT=1 sh -c "$wrap"
      fi
      case " $* " in *' --quiet '* | *' --test-only '*) exit ;; esac
      echo "$((100 + $(wc -l <submitted)))$(cat cluster)"
      """;

  @TempDir private Path home;

  @BeforeEach
  void writeStandIns() throws IOException {
    program("sbatch", SBATCH);
    program("scontrol", "exit 1");
    program("layerbench", "echo \"$@\" >>started");
    Files.writeString(home.resolve("cluster"), "");
  }

  private void program(String name, String text) throws IOException {
    Path file = Files.writeString(home.resolve(name), "#!/bin/sh\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** Returns what the script printed. */
  private List<String> submit(String options) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("bash", Invocation.ROOT + "/scripts/slurm-study"));
    command.addAll(List.of(("paper -o out " + options).split(" ")));
    var builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("PATH", home + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("LAYERBENCH", home.resolve("layerbench").toString());
    builder.environment().put("SBATCH_ARRAY_INX", "--array=from-the-environment");
    builder
        .redirectOutput(home.resolve("printed").toFile())
        .redirectError(home.resolve("err").toFile());
    assertThat(builder.start().waitFor()).as("%s", lines("err")).isZero();
    return lines("printed");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(home.resolve(file));
  }

  private List<String> shardsStarted() throws IOException {
    return lines("started").stream()
        .filter(line -> !line.contains("--check"))
        .map(line -> line.replaceAll(".*--shard ", ""))
        .distinct()
        .toList();
  }

  @Test
  void moreShardsThanOneArrayHoldsGoIntoSeveralOnOneCluster() throws Exception {
    Files.writeString(home.resolve("cluster"), ";west");
    assertThat(submit("--shards 2500 --sbatch --clusters=east,west"))
        .containsExactly("array 101", "array 102", "array 103", "report 104", "cluster west");
    assertThat(shardsStarted())
        .isEqualTo(
            IntStream.of(1, 1000, 1001, 2000, 2001, 2500).mapToObj(i -> i + "/2500").toList());
    List<String> jobs = lines("submitted");
    assertThat(jobs).allMatch(job -> job.contains("--open-mode=append"));
    assertThat(jobs.subList(1, 4)).allMatch(job -> job.contains("east,west --clusters=west "));
    assertThat(jobs.subList(0, 3)).noneMatch(job -> job.contains("--dependency"));
    assertThat(jobs.get(3)).contains("--dependency=afterany:101:102:103 ");
  }

  @Test
  void helpAfterTheSpecSubmitsNothing() throws Exception {
    assertThat(submit("--help")).anyMatch(line -> line.contains("--shards"));
    assertThat(home.resolve("submitted")).doesNotExist();
  }

  @Test
  void throttledArraysTakeTurnsAtTheSizeThatTheClusterAllows() throws Exception {
    program("scontrol", "echo 'MaxArraySize            = 5'");
    submit("--shards 6 --throttle 2");
    assertThat(shardsStarted()).containsExactly("1/6", "4/6", "5/6", "6/6");
    assertThat(lines("submitted").get(0)).contains("--array=1-4%2 ");
    assertThat(lines("submitted").get(1)).contains("--array=1-2%2 ", "--dependency=afterany:101 ");
  }

  @Test
  void aUsersArrayGivesItsThrottleAndStaysAwayFromTheReport() throws Exception {
    assertThat(submit("--sbatch --array=1-99%3 --sbatch --time=5"))
        .containsExactly("array 101", "report 102");
    assertThat(lines("submitted").get(0)).containsOnlyOnce("--array").contains("--array=1-10%3 ");
    assertThat(lines("submitted").get(1)).contains("--time=5").doesNotContain("--array");
  }

  @Test
  void quietStillGivesTheReportItsDependency() throws Exception {
    assertThat(submit("--sbatch --quiet")).containsExactly("array 101", "report 102");
    assertThat(lines("submitted").get(1)).contains("--dependency=afterany:101 ");
  }

  @Test
  void aTestOnlySubmissionDependsOnNoJob() throws Exception {
    assertThat(submit("--shards 4 --array-size 2 --throttle 1 --sbatch --test-only")).isEmpty();
    assertThat(lines("submitted")).hasSize(3).noneMatch(job -> job.contains("--dependency"));
  }

  @Test
  void theJobsGetAnAbsoluteFolderAndItsLogsAreEscapedForSlurm() throws Exception {
    submit("-o 5%j");
    submit("-o a\\b%j");
    String top = home.toRealPath().toString();
    assertThat(lines("started")).allMatch(line -> line.contains("-o " + top + "/"));
    assertThat(lines("submitted").get(0)).contains("=" + top + "/5%%j/logs/shard-%A-%a.log ");
    assertThat(lines("submitted").get(2)).contains("=" + top + "/a\\\\b%j/logs/all.log ");
  }

  @Test
  void aRequeuedTaskDoesNotRedoAgain() throws Exception {
    submit("--shards 2 --redo mine");
    assertThat(lines("started"))
        .filteredOn(line -> !line.contains("--check"))
        .map(line -> line.contains("--redo mine"))
        .containsExactly(true, true, false);
  }
}
