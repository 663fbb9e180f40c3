package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.Batch;
import org.layerbench.batch.Runner;
import org.layerbench.batch.Scripted;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.draw.Drawing;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.harden.Gap;
import org.layerbench.harden.Measure;
import org.layerbench.harden.Trials;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.pushback.MinReq;

/** Whatever limits a claim shows wherever the claim shows. */
class ScopeTest {
  private static final Path LIMITED =
      Invocation.ROOT.resolve("instances/cases/more/repeated-symbol.json");
  private static final Path UNLIMITED = Invocation.ROOT.resolve("instances/cases/tight-12-01.json");
  private static final String PHRASE = "among codes that send no symbol twice";

  @TempDir private Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "solve --format text; " + PHRASE,
        "solve --format json; \"among\": \"generic\"",
        "compare --format text; optimal " + PHRASE,
        "compare --format markdown; | generic (1) |",
        "compare --format latex; generic (1)",
        "compare --format html; holds only " + PHRASE + " on 1 instance.",
        "compare --format json; \"optimumAmong\"",
        "compare --format csv; ,generic"
      })
  void everyFormatMarksALimitedOptimumAndNoOther(String command, String mark) {
    String[] words = command.split(" ");
    assertThat(Invocation.of(words[0], LIMITED, "-a", "exact", words[1], words[2]).out())
        .contains(mark);
    assertThat(Invocation.of(words[0], UNLIMITED, "-a", "exact", words[1], words[2]).out())
        .contains("optim")
        .doesNotContain(mark, "among codes");
  }

  @Test
  void aPictureSaysItInItsTitle() {
    Instance instance = InstanceJson.read(LIMITED);
    Solution optimum = Solution.solve(new Exact(Goal.FAIR), instance, Settings.unlimited());
    assertThat(Drawing.svg(instance, List.of(optimum))).contains("optimal " + PHRASE);
  }

  @ParameterizedTest
  @CsvSource({"ALL, 1", "GENERIC, 1", "PATHS, 0"})
  void beatingABoundIsADefectOnlyInsideItsClass(CodeClass among, int defects) {
    var bound =
        Optional.of(new Bound(Objective.FAIRNESS, Rates.of(0, 0, 0, 0), Bound.Proof.SOLVER, among));
    var exact =
        new Scripted(
            "exact", true, (i, s) -> new Result(new Code(List.of()), bound, false, Map.of()));
    Instance instance = InstanceJson.read(LIMITED);
    var runner = new Runner(Duration.ofMinutes(1), 1);
    assertThat(new Batch(List.of(exact, new MinReq()), runner, 1).compare(instance).problems())
        .hasSize(defects);
    var trials = new Trials(runner, Deadline.never());
    new Gap(new MinReq(), exact, Measure.TOTAL, 0).judge(instance, 0, trials);
    assertThat(trials.failures()).isEqualTo(defects);
  }

  private Path study() throws IOException {
    Path nets = Files.createDirectory(home.resolve("nets"));
    Files.copy(LIMITED, nets.resolve("a.json"));
    Files.copy(UNLIMITED, nets.resolve("b.json"));
    Path spec =
        Files.writeString(
            home.resolve("spec.json"),
            "{\"algorithms\": [\"exact\", \"min-req\"], \"sweeps\": [{\"folder\": \"nets\"}]}");
    Path study = home.resolve("study");
    assertThat(Invocation.of("study", "run", spec, "-o", study).out()).contains(PHRASE);
    return study;
  }

  @Test
  void everyFileOfAStudyThatRestsOnTheOptimumSaysIt() throws IOException {
    Path study = study();
    assertThat(Files.readAllLines(study.resolve("results.csv")).get(0))
        .endsWith(",among,cost,least_cost,cost_bound,cost_among");
    for (String name : List.of("gaps", "nets-rate", "nets-optimal", "nets-of-optimum")) {
      assertThat(study.resolve("figures/" + name + ".svg")).content().contains(PHRASE);
      assertThat(study.resolve("tables/" + name + ".tex")).content().contains("generic (1)");
    }
    assertThat(study.resolve("tables/ranking.md")).content().contains("generic (1)");
    assertThat(study.resolve("tables/runs.csv")).content().contains(",generic");
  }

  @Test
  void aRowThatStatesNoClassIsLimitedExactlyWhereItsInstanceHasLayerRates() throws IOException {
    Path study = study();
    Path journal = study.resolve("rows/shard-1-of-1.jsonl");
    String text = Files.readString(journal);
    assertThat(text).contains("\"solver\",\"among\":\"generic\"", "\"solver\",\"among\":\"all\"");
    Files.writeString(journal, text.replaceAll(",\"among\":\"\\w+\"", ""));
    assertThat(Invocation.of("study", "report", study).err()).isEmpty();
    assertThat(Csv.ofStudy(study))
        .map(row -> row.get("among"))
        .containsExactly("generic", "generic", "", "");
  }
}
