package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.cli.Invocation;
import org.layerbench.cli.Programs;

/** Commands that improve their code, run into the limit, keep files and crash, as solvers do. */
@EnabledOnOs(OS.LINUX)
class SolverHabitsTest {
  private static final Path FILES =
      Invocation.ROOT.resolve("compare/src/test/resources/org/layerbench/outside");
  private static final Path FORK = FILES.resolve("fork.json");
  private static final String ONE_EACH = "\"rates\": {\"x\": 1, \"y\": 1}";
  private static final String LIMITED = "\"timeLimitReached\": true";

  /** Sets GOOD to a code that gives both receivers one layer, and BAD to an illegal one. */
  private static final String CODES =
      """
      GOOD='{"links": [{"link": 0, "layers": [1, 1]}, {"link": 2, "layers": [1, 1]}]}'
      BAD='{"links": [{"link": 99, "layers": [1, 1]}]}'
      """;

  @TempDir Path folder;

  private String script(String body) throws IOException {
    return "mine=sh '" + Files.writeString(folder.resolve("mine.sh"), CODES + body) + "'";
  }

  private static String shipped(String name) {
    return "mine=sh '" + FILES.resolve(name) + "'";
  }

  private static Invocation solve(String command, Object seconds) {
    return Invocation.of(
        "solve", FORK, "--command", command, "--time-limit", seconds, "--format", "json");
  }

  @Test
  void theLastOfSeveralCodesCounts() {
    assertThat(solve(shipped("improving.sh"), 60).out())
        .contains("\"rates\": {\"x\": 1, \"y\": 2}")
        .doesNotContain(LIMITED, "solutionsRejected");
  }

  @Test
  void faultySolutionsAfterALegalOneAreCountedAndPassedOver() throws IOException {
    String body = "echo '{\"links\": []}'; echo $GOOD; echo $BAD; echo '{\"links\": [{\"li'";
    assertThat(solve(script(body), 60).out()).contains(ONE_EACH, "\"solutionsRejected\": 2");
  }

  @Test
  void withoutALegalCodeTheLastFaultIsShown() throws IOException {
    assertThat(solve(script("echo '{\"links\": [7]}'; echo $BAD"), 60).err())
        .contains("its code is illegal", "link 99");
  }

  @Test
  void aCrashFailsTheRunThoughACodeWasPrinted() throws IOException {
    assertThat(solve(script("echo $GOOD; exit 4"), 60).err()).contains("exited with code 4");
  }

  @Test
  void aCodePrintedOnSigtermCounts() {
    assertThat(solve(shipped("on-term.sh"), 0.5).out()).contains(ONE_EACH, LIMITED);
  }

  @Test
  void aCodeSavedBeforeTheLimitCounts() {
    assertThat(solve(shipped("best-so-far.sh") + " {solution}", 0.3).out())
        .contains(ONE_EACH, LIMITED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // The shell runs its trap only once its child has ended.
        "trap 'echo $GOOD; exit 143' TERM; sleep 60",
        // The solver handles the signal, and the script around it does not.
        "code=$(trap 'echo $GOOD; exit' TERM; sleep 60 >/dev/null & wait); echo $code",
        "trap '' TERM; echo $GOOD; sleep 60",
        // A filter passes the code on.
        "(trap 'echo $GOOD; exit' TERM; sleep 60 >/dev/null & wait) | cat",
        // The script exits on the signal, and its solver then writes in several steps.
        "trap exit TERM; (trap 'echo bye; sleep 0.1; echo $GOOD; exit' TERM; sleep 60 & wait) & wait",
        // As Java and Node do, it catches the signal only to exit, and it answers just after the
        // limit.
        "trap 'exit 143' TERM; echo '{\"links\": []}'; sleep 0.25 & wait; echo $GOOD",
        // It uses all the time that it was given, and knows nothing of signals.
        "sleep 0.25; echo $GOOD",
        "echo $GOOD > $1; sleep 0.4; echo $BAD > $1; sleep 60",
        // It is killed while it writes its file anew.
        "echo $GOOD > $1; sleep 0.5; printf '{\"links\": [' > $1; sleep 60",
      })
  void aProgramAtItsLimitKeepsItsCode(String body) throws IOException {
    Invocation run = solve(script(body) + " {solution}", 0.2);
    assertThat(run.out()).as(run.err()).contains(ONE_EACH, LIMITED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo banner; echo $GOOD > /dev/stdout; echo finished",
        "echo $GOOD; echo finished > /dev/stdout",
        "printf 'PK\\003\\004\\000\\n'; echo $GOOD",
        "echo $GOOD | tr ' ' '\\n'",
        "seq 50000; echo '{\"labels\": [{\"link\": 0, \"label\": 1}, {\"link\": 2, \"label\": 1}]}'",
      })
  void theCodeIsFoundHoweverItIsPrinted(String body) throws IOException {
    Invocation run = solve(script(body), 60);
    assertThat(run.out()).as(run.err()).contains(ONE_EACH).doesNotContain(LIMITED);
  }

  @Test
  void nodeLosesNothingWhenItExitsRightAfterALongOutput() throws IOException {
    assumeTrue(Programs.onPath("node").isPresent(), "node is not installed");
    String program = "console.log(\".\".repeat(1e6), process.argv[1]); process.exit()";
    assertThat(solve(script("node -e '" + program + "' \"$GOOD\""), 60).out()).contains(ONE_EACH);
  }

  @Test
  void aStudysSeedsFitIn31BitsAndARowRepeatsFromItsSeed() throws IOException {
    Path seeds = folder.resolve("seeds");
    String command = script("echo $LAYERBENCH_SEED >> '" + seeds + "'; echo '{\"links\": []}'");
    Path study = folder.resolve("study");
    Path spec = FILES.resolve("seed-spec.json");
    Invocation run = Invocation.of("study", "run", spec, "-o", study, "--command", command);
    assertThat(run.exitCode()).as(run.err()).isZero();
    List<String> given = Files.readAllLines(seeds);
    assertThat(given).hasSize(4).doesNotHaveDuplicates().allMatch(s -> Integer.parseInt(s) >= 0);

    Files.delete(seeds);
    List<String> rows = Files.readAllLines(study.resolve("results.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf("seed");
    for (String row : rows.subList(1, rows.size())) {
      Invocation.of("solve", FORK, "--command", command, "--seed", row.split(",")[column]);
    }
    assertThat(Files.readAllLines(seeds)).hasSameElementsAs(given);
  }

  @Test
  void runsAtOnceHaveScratchFoldersOfTheirOwnWhichAreThenRemoved() throws IOException {
    Path kept = Files.createDirectory(folder.resolve("kept"));
    Files.writeString(kept.resolve("data"), "");
    String body =
        """
        cd "$LAYERBENCH_SCRATCH" && [ -z "$(ls -A)" ] || exit 1
        pwd >> "$1/used"; mkdir deep; echo $$ > deep/plan; ln -s "$1" link
        until [ "$(wc -l < "$1/used")" = 2 ]; do sleep 0.02; done
        [ "$(cat deep/plan)" = $$ ] && echo '{"links": []}'
        """;
    Path other = Files.copy(FORK, folder.resolve("other.json"));
    String command = script(body) + " '" + kept + "'";
    Invocation run =
        Invocation.of("compare", FORK, other, "-j", 2, "--command", command, "-a", "mine");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(kept.resolve("used")))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allSatisfy(scratch -> assertThat(Path.of(scratch).getParent()).doesNotExist());
    assertThat(kept.resolve("data")).exists();
  }

  @Test
  void aCrashShowsItsLineAfterALongLog() throws IOException {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
    String program =
        """
        import json, sys
        def plan():
            json.loads("[")
        print("working\\n" * 9000, file=sys.stderr)
        plan()
        """;
    Path file = Files.writeString(folder.resolve("mine.py"), program);
    assertThat(solve("mine=python3 '" + file + "'", 60).err())
        .contains("mine.py\", line 3, in plan", "JSONDecodeError")
        .hasLineCount(1)
        .hasSizeLessThan(2000);
  }
}
