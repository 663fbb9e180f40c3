package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a second process can show: locks, signals and a disk that fills. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class StudyProcessTest {
  private static final int ENDLESS_RUNS = 1_000_000;

  @TempDir private Path home;
  private Path specFile;
  private Path study;
  private Path journal;
  private Process process;

  @BeforeEach
  void writeSpec() throws IOException {
    specFile =
        Files.writeString(
            home.resolve("spec.json"),
            """
            {"algorithms": ["ml-maxflow", "min-cut"], "sweeps": [{"family": "random",
              "parameters": {"nodes": 6, "receivers": 1, "density": 2}, "fieldBits": 2}]}
            """);
    study = home.resolve("study");
    journal = study.resolve("rows/shard-1-of-1.jsonl");
  }

  @AfterEach
  void endProcess() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void startEndless(String shellSetup) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", shellSetup + "exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("study", "run", specFile.toString(), "-o", study.toString()));
    command.addAll(List.of("--runs", Integer.toString(ENDLESS_RUNS), "--jobs", "2"));
    process = new ProcessBuilder(command).redirectError(home.resolve("err").toFile()).start();
  }

  private void awaitRows() throws InterruptedException {
    while (journal.toFile().length() < 5000) {
      assertThat(process.isAlive()).isTrue();
      Thread.sleep(5);
    }
  }

  private Invocation run(Path folder, long runs) {
    return Invocation.of("study", "run", specFile, "-o", folder, "--runs", runs);
  }

  private void assertResumesToThePlainRows() throws IOException {
    String text = Files.readString(journal);
    String whole = text.substring(0, text.lastIndexOf('\n') + 1);
    long runs = whole.lines().count() / 2 + 5;
    assertThat(run(study, runs).exitCode()).isZero();
    assertThat(Files.readString(journal)).startsWith(whole);
    List<Map<String, String>> resumed = Csv.ofStudy(study);
    run(home.resolve("plain"), runs);
    assertThat(resumed).hasSize((int) (2 * runs)).isEqualTo(Csv.ofStudy(home.resolve("plain")));
  }

  @Test
  void aSecondWriterIsRefusedAndAKilledStudyResumes() throws Exception {
    startEndless("");
    awaitRows();
    Invocation second = run(study, 1);
    process.destroyForcibly().waitFor();
    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains("another process is writing this study");
    assertResumesToThePlainRows();
  }

  @Test
  void aSignalToStopEndsItInOrder() throws Exception {
    startEndless("");
    awaitRows();
    process.destroy();
    process.waitFor();
    assertThat(home.resolve("err")).content().contains("Interrupted after");
    assertThat(Files.readString(journal)).endsWith("}\n").doesNotContain("error");
  }

  @Test
  void aFullDiskIsOneClearErrorAndLosesNoFinishedRow() throws Exception {
    startEndless("ulimit -f 40; ");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(home.resolve("err"))
        .content()
        .containsOnlyOnce("error: ")
        .contains("shard-1-of-1.jsonl: cannot write it", "rows stored so far are safe");
    assertResumesToThePlainRows();
  }
}
