package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.cli.Invocation;
import org.layerbench.cli.Programs;

@EnabledOnOs(OS.LINUX)
class OutsideCommandTest {
  private static final Path BUTTERFLY = Invocation.ROOT.resolve("instances/samples/butterfly.json");
  private static final String ONE_LAYER_TO_T1 =
      "\"links\": [{\"link\": 0, \"layers\": [1, 1]}, {\"link\": 2, \"inputs\": [0]}]";

  @TempDir Path folder;

  private String script(String body) throws IOException {
    return "mine=sh '" + Files.writeString(folder.resolve("my script.sh"), body) + "'";
  }

  private static Invocation compare(String command, String seconds) {
    return Invocation.of(
        "compare",
        BUTTERFLY,
        "--command",
        command,
        "-a",
        "mine,ml-maxflow",
        "--time-limit",
        seconds,
        "--format",
        "csv");
  }

  @Test
  void thePythonExampleIsGraded() {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
    String command = "mine=python3 '" + Invocation.ROOT.resolve("docs/examples/greedy.py") + "'";
    assertThat(compare(command, "60").out()).contains("butterfly,mine,heuristic,optimal,2 2,4,");
  }

  @Test
  void aCommandIsHardenedAndShrunk() throws IOException {
    String command = script("echo '{\"links\": []}'");
    Invocation harden =
        Invocation.of(
            "harden",
            "--command",
            command,
            "-a",
            "mine",
            "--from",
            BUTTERFLY,
            "--nodes",
            8,
            "--steps",
            10,
            "-o",
            folder);
    assertThat(harden.exitCode()).as(harden.err()).isZero();
    Invocation shrink =
        Invocation.of(
            "shrink",
            folder.resolve("worst.json"),
            "--command",
            command,
            "-a",
            "mine",
            "-o",
            folder.resolve("small.json"));
    assertThat(shrink.out()).contains("proved optimal", "No single edge");
    assertThat(folder.resolve("small.svg")).content().contains("mine", "exact");
  }

  @Test
  void aClaimToBeOptimalCountsForNothing() throws IOException {
    String solution = "{\"status\": \"optimal\", \"upperBound\": [0, 1], " + ONE_LAYER_TO_T1 + "}";
    Invocation run = compare(script("echo '" + solution + "'"), "60");
    assertThat(run.out()).contains("butterfly,mine,heuristic,short,0 1,1,");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void filesCanStandInForTheStreamsAndNoShellIsInvolved() throws IOException {
    Path trap = folder.resolve("trap");
    String body =
        "echo chatter; grep -q butterfly \"$1\" && echo '{" + ONE_LAYER_TO_T1 + "}' > \"$2\"";
    Invocation run = compare(script(body) + " {instance} {solution} ; touch " + trap, "60");
    assertThat(run.out()).contains("butterfly,mine,heuristic,short,0 1,1,");
    assertThat(trap).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo oops >&2; exit 3 | exited with code 3. Its last words: oops
          true | wrote no solution
          echo first; echo hello | wrote no solution. It printed "hello"
          echo '{"link": []}' | Did you mean "links"
          echo '{"paths": [["s", "a"]]}' | Give the links on them "labels"
          yes | output limit of 64 MiB
          echo '{"links": [{"link": 6, "inputs": [0]}]}' | its code is illegal
          echo '{"algorithm": "min-cut", "links": [{"link": 0, "layers": [1, 1]}, {"link": 2, "layers": [1, 1]}]}' | may not decode
          echo '{"rates": {"t1": 2, "t2": 2}, "links": []}' | false claim
          """)
  void aFaultIsAFailureOfThatRunAlone(String body, String message) throws IOException {
    Invocation run = compare(script(body), "60");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.out())
        .contains("butterfly,mine,failed", "butterfly,ml-maxflow,heuristic,optimal");
  }

  @ParameterizedTest
  @CsvSource({"sleep 600, did not finish", "true, wrote no solution"})
  void nothingThatItStartedOutlivesARun(String ending, String message) throws Exception {
    Path pid = folder.resolve("pid");
    Invocation run = compare(script("(sleep 600 & echo $! > '" + pid + "'); " + ending), "0.5");
    assertThat(run.err()).contains(message);
    Processes.assertAllEnded(pid);
  }

  @Test
  void countersAreKeptButThoseThatMarkARunAreRenamed() throws IOException {
    String counters =
        "{\"steps\": 7, \"reused\": 1, \"optimalOnPart\": 1, \"linksLeftOut\": 2, \"fromFile\": 1}";
    String command = script("echo '{\"labels\": [], \"counters\": " + counters + "}'");
    assertThat(Invocation.of("solve", BUTTERFLY, "--command", command, "--format", "json").out())
        .contains(
            "\"counters\": {\"statedFromFile\": 1, \"statedLinksLeftOut\": 2, \"statedOptimalOnPart\": 1,"
                + " \"statedReused\": 1, \"steps\": 7}")
        .doesNotContain("acyclicPart");
  }

  @Test
  void aSpecCanNameACommandButNotDefineOne() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
            {"algorithms": ["mine", "exact"], "runs": 2, "sweeps": [{"family": "butterflies"}]}""");
    Invocation refused = Invocation.of("study", "run", spec, "-o", folder.resolve("study"));
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("unknown algorithm \"mine\"");
    Invocation allowed =
        Invocation.of(
            "study",
            "run",
            spec,
            "--command",
            script("echo '{\"links\": []}'"),
            "-o",
            folder.resolve("study"));
    assertThat(allowed.exitCode()).as(allowed.err()).isZero();
    assertThat(folder.resolve("study/results.csv")).content().contains(",mine,heuristic,short,");
  }

  @Test
  void aCommandThatIsDefinedRunsWithoutBeingNamedAgain() throws IOException {
    String command = script("echo '{\"links\": []}'");
    assertThat(Invocation.of("compare", BUTTERFLY, "--command", command, "--format", "csv").out())
        .contains("butterfly,mine,", "butterfly,exact,");
    assertThat(Invocation.of("solve", BUTTERFLY, "--command", command).out()).startsWith("mine on");
  }

  @Test
  void aBuiltInNameCannotBeTaken() {
    Invocation run = compare("exact=true", "60");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("already an algorithm named \"exact\"");
  }
}
