package org.layerbench.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Runner;
import org.layerbench.batch.Workers;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.cli.Programs;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

@EnabledOnOs(OS.LINUX)
class OutsideWorkerTest {
  private static final Instance FINE =
      new Instance("fine", "s", List.of("t"), List.of(new Edge("s", "t", 2)));
  private static final Instance ODD = FINE.withName("odd");
  private static final Runner RUNNER = new Runner(Duration.ofSeconds(60), 1);

  /** Notes itself and a detached child, and gives one layer, except on the instance "odd". */
  private static final String SCRIPT =
      """
      cd "$1"; echo $$ >> started; echo $$ >> ids; (sleep 600 & echo $! >> ids)
      ONE='{"links": [{"link": 0, "layers": [1, 1]}]}'
      while read -r line; do
        printf '%%s\\n' "$line" > request
        id=${line##*'"id": '}; id=${id%%%%,*}
        case $line in
          *'"odd"'*) %s ;;
          *) echo earlier >&2; echo $ONE ;;
        esac
      done
      echo $$ >> finished
      """;

  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private OutsideWorker worker(String onOdd) throws IOException {
    Path file = Files.writeString(folder.resolve("worker.sh"), SCRIPT.formatted(onOdd));
    return new OutsideWorker(List.of("sh", file.toString(), folder.toString()), warnings::add);
  }

  private static Algorithm algorithm(OutsideWorker worker) {
    return worker.algorithm("mine", Decoding.RECEIVERS_ONLY);
  }

  private static void assertServes(Algorithm mine, Instance instance) {
    assertThat(RUNNER.solve(mine, instance).rates().values()).containsExactly(1);
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void itStartsOnceForEachJobAndEndsWithItsInput() throws Exception {
    try (var worker = worker("true")) {
      Workers.run(3, 60, run -> assertServes(algorithm(worker), FINE));
    }
    assertThat(lines("started")).hasSizeBetween(1, 3).hasSameElementsAs(lines("finished"));
    Processes.assertAllEnded(folder.resolve("ids"));
  }

  @Test
  void aRequestIsOneLineWithTheInstanceASmallSeedAndTheTime() throws IOException {
    Instance instance = FINE.withNote("two\nlines, é and 100%s");
    try (var worker = worker("true")) {
      new Runner(Duration.ofSeconds(60), (5L << 31) + 7).solve(algorithm(worker), instance);
    }
    String request = lines("request").get(0);
    try (JsonParser json = new JsonFactory().createParser(request)) {
      json.nextToken();
      assertThat(json.nextFieldName()).isEqualTo("instance");
      json.nextToken();
      int start = (int) json.currentTokenLocation().getCharOffset();
      String text =
          request.substring(start, (int) json.skipChildren().currentLocation().getCharOffset());
      assertThat(InstanceJson.parse(text, "request", "", warnings::add)).isEqualTo(instance);
      assertThat(json.nextFieldName()).isEqualTo("seed");
      assertThat(json.nextIntValue(-1)).isEqualTo(7);
      assertThat(json.nextFieldName()).isEqualTo("timeLimitMs");
      assertThat(json.nextIntValue(-1)).isBetween(1, 60_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sleep 600 | 0 | did not finish within the time limit
          echo oops >&2; exit 3 | 60 | exited with code 3. Its last words: oops
          exit 0 | 60 | wrote no solution
          yes 'a line of a log that goes on and on' | 60 | output limit of 64 MiB
          cat /dev/zero | 60 | output limit of 64 MiB
          yes >&2 | 60 | output limit of 64 MiB
          echo None; exit | 60 | It printed "None". (A worker answers each line
          echo '{"links": [{"link": 9, "layers": [1, 1]}]}' | 60 | its code is illegal
          """)
  void aFaultCostsOneRunAndLeavesNoProcess(String fault, int seconds, String message)
      throws Exception {
    try (var worker = worker(fault)) {
      Algorithm mine = algorithm(worker);
      assertServes(mine, FINE);
      assertThatThrownBy(() -> new Runner(Duration.ofSeconds(seconds), 1).solve(mine, ODD))
          .hasMessageContaining(message);
      assertServes(mine, FINE);
    }
    Processes.assertAllEnded(folder.resolve("ids"));
  }

  @Test
  void itsInputStaysOpenWhileItLogsAndSearches() throws IOException {
    String failsIfInputEnds = "echo solving; timeout 1.2 cat; [ $? = 124 ] && echo $ONE";
    try (var worker = worker(failsIfInputEnds)) {
      List.of(ODD, FINE).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(lines("started")).hasSize(1);
  }

  private OutsideWorker script(String body) {
    String one = "ONE='{\"links\": [{\"link\": 0, \"layers\": [1, 1]}]}'; ";
    return new OutsideWorker(List.of("sh", "-c", one + body), warnings::add);
  }

  @Test
  void aShortRequestComesInOnePiece() {
    String body = "while dd bs=4096 count=1 2>/dev/null | grep -q '^{.*}$'; do echo $ONE; done";
    try (var worker = script(body)) {
      List.of(FINE, FINE, FINE).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLongLogAndALongRequestDoNotWaitForEachOther() {
    try (var worker = script("seq 50000; head -n 1 > /dev/null; echo $ONE")) {
      assertServes(algorithm(worker), FINE.withNote("long ".repeat(50_000)));
    }
  }

  @Test
  void aLogInJsonIsPassedOver() {
    String log = "echo '{\"saturated_links\": [], \"links\": 2}'; echo '{\"edges\": ['; ";
    try (var worker = script("while read -r line; do " + log + "echo done: $ONE; done")) {
      List.of(FINE, FINE).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'links': []}", "{\"paths\": [[0]], \"cost\": 1}"})
  void logThatLooksLikeASolutionGetsAWarningAndFailsNoRun(String log) throws IOException {
    Files.writeString(folder.resolve("log"), log + "\n");
    try (var worker = worker("cat log; echo $ONE")) {
      assertServes(algorithm(worker), ODD);
    }
    assertThat(warnings).singleElement().asString().contains(log, "taken for log", "\"labels\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit",
        "sleep 0.1; exit 3",
        "sleep 60",
        "read -r line && echo '{\"links\": [{\"link\": 9, \"layers\": [1, 1]}]}'"
      })
  void noRunIsBlamedForWhatTheOneBeforeLeftBehind(String afterwards) {
    try (var worker = script("read -r line; echo $ONE; " + afterwards)) {
      assertServes(algorithm(worker), FINE);
      Solution second = new Runner(Duration.ofMillis(500), 1).solve(algorithm(worker), FINE);
      assertThat(second.rates().values()).containsExactly(1);
      assertThat(second.timeLimitReached()).isFalse();
    }
    assertThat(warnings).singleElement().asString().contains("a new worker was started");
  }

  @Test
  void afterASolutionBetweenRunsEachRunGetsANewWorker() throws Exception {
    try (var worker = worker("echo $ONE; sleep 0.1; echo '{\"links\": []}'")) {
      assertServes(algorithm(worker), ODD);
      for (int i = 0; i < 1000 && warnings.isEmpty(); i++) {
        Thread.sleep(10);
      }
      List.of(ODD, FINE).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(warnings).singleElement().asString().contains("mine printed several solutions");
    assertThat(lines("started")).hasSize(3);
    Processes.assertAllEnded(folder.resolve("ids"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"$id", "$id.0", "\\\"$id\\\""})
  void aSolutionWithAStaleIdIsPassedOver(String id) throws IOException {
    String stale = "echo \"{\\\"id\\\": $((id - 1)), \\\"links\\\": []}\"; ";
    try (var worker = worker(stale + "echo \"${ONE%?}, \\\"id\\\": " + id + "}\"")) {
      List.of(FINE, ODD, ODD).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(warnings).singleElement().asString().contains("\"id\" is not its request's");
    assertThat(lines("started")).hasSize(1);
  }

  @Test
  void aWorkerThatLogsBetweenRunsIsKept() throws IOException {
    try (var worker = worker("echo $ONE; sleep 0.1; seq 40000")) {
      List.of(ODD, ODD, FINE).forEach(instance -> assertServes(algorithm(worker), instance));
    }
    assertThat(lines("started")).hasSize(1);
  }

  @Test
  void aWorkerMayDecodeInsideTheNetwork() throws IOException {
    try (var worker = worker("true")) {
      Algorithm mine = Catalog.builtIn().with("mine", worker).find("mine:decoding=interior");
      assertThat(RUNNER.solve(mine, FINE).decoding()).isEqualTo(Decoding.INTERIOR);
    }
  }

  @Test
  void aWorkerTakesNoFiles() {
    assertThatThrownBy(() -> new OutsideWorker(List.of("solver", "{instance}"), warnings::add))
        .hasMessageContaining("gets no {instance}. Use --command");
  }

  @Test
  void theExampleFindsTheSameNetworkAsAWorkerAndAsACommand() throws IOException {
    assumeTrue(Programs.onPath("python3").isPresent(), "python3 is not installed");
    assertThat(harden("--worker", 2)).isEqualTo(harden("--command", 1));
  }

  private Instance harden(String option, int jobs) {
    String program = "mine=python3 '" + Invocation.ROOT.resolve("docs/examples/greedy.py") + "'";
    Path out = folder.resolve("jobs" + jobs);
    Invocation run =
        Invocation.of(
            "harden", option, program, "-a", "mine", "--nodes", 8, "--steps", 12, "-j", jobs, "-o",
            out);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return InstanceJson.read(out.resolve("worst.json")).withNote("");
  }
}
