package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.batch.CostReducer;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

class LeastCostTest {
  private static final Path BUTTERFLY =
      Invocation.ROOT.resolve("instances/cases/more/cost-butterfly.json");
  private static final Path RELEASED =
      Invocation.ROOT.resolve("compare/src/test/resources/release-0.3.0/study");

  @TempDir private Path folder;

  private static String costs(Map<String, String> row) {
    return Stream.of("cost", "least_cost", "cost_bound", "cost_among")
        .map(row::get)
        .collect(Collectors.joining(","));
  }

  private Path networks(int nodes, int count) {
    Path nets = folder.resolve("nets");
    Invocation.of(
        "generate", "random", "--nodes", nodes, "--receivers", 10, "--count", count, "-o", nets);
    return nets;
  }

  @Test
  void compareGradesEachRunForItsOwnRatesAtAnyNumberOfJobs() {
    Path nets = networks(40, 3);
    Invocation run =
        Invocation.of(
            "compare", nets, "-a", "ml-maxflow", "--least-cost", "--format", "csv", "-j", 1);
    assertThat(run.out()).contains("instance_digest,cost,least_cost,cost_bound,cost_among");
    assertThat(Csv.rows(run.out()))
        .map(LeastCostTest::costs)
        .containsExactly("90,84,84,paths", "68,63,63,", "58,55,55,paths");
    assertThat(
            Csv.rows(
                Invocation.of(
                        "compare",
                        nets,
                        "-a",
                        "ml-maxflow",
                        "--least-cost",
                        "--format",
                        "csv",
                        "-j",
                        3)
                    .out()))
        .isEqualTo(Csv.rows(run.out()));
    assertThat(
            Invocation.of("compare", nets, "-a", "ml-maxflow", "--least-cost", "--summary").out())
        .containsPattern("ml-maxflow +3 +3 +216 +202 +6.9% +paths \\(2\\)");
  }

  @Test
  void withoutTheOptionOnlyAnAlgorithmsOwnBoundIsShown() {
    String algorithms = "exact:cost=least,exact-routing:cost=least,ml-maxflow";
    assertThat(
            Csv.rows(
                Invocation.of("compare", BUTTERFLY, "-a", algorithms, "--format", "csv").out()))
        .map(LeastCostTest::costs)
        .containsExactly("31,,31,", "36,,36,routing", "44,,,");
    assertThat(
            Csv.rows(
                Invocation.of(
                        "compare", BUTTERFLY, "-a", algorithms, "--least-cost", "--format", "csv")
                    .out()))
        .map(LeastCostTest::costs)
        .containsExactly("31,31,31,", "36,31,31,", "44,31,31,");
  }

  @Test
  void whatIsNotProvedIsARangeAndTheClockIsReported() {
    Path nets = networks(160, 1);
    assertThat(
            Invocation.of("compare", nets, "-a", "ml-maxflow", "--least-cost", "--cost-work", 0.02)
                .out())
        .containsPattern("\\d+ to \\d+ +[\\d.]+% to [\\d.]+%")
        .contains("--cost-work can narrow it")
        .doesNotContain("time limit");
    Invocation stopped =
        Invocation.of(
            "compare", nets, "-a", "min-req", "--least-cost", "--time-limit", 0, "--format", "csv");
    assertThat(Csv.rows(stopped.out()).get(0))
        .containsEntry("time_limit_reached", "true")
        .containsEntry("cost_bound", "0");
  }

  /** Layer 1 alone takes a third dear link to a, and both layers take none. */
  @Test
  void aCheaperCodeThatGivesMoreReplacesTheBoundAmongPaths() throws IOException {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "c", 1, 0)));
    List<String> labels = new ArrayList<>(List.of("s c 1", "s a 1"));
    edges.add(new Edge("s", "a", 1, 50));
    for (String i : List.of("1", "2")) {
      edges.addAll(
          List.of(
              new Edge("s", "v" + i, 1, 10),
              new Edge("v" + i, "a", 1, 0),
              new Edge("v" + i, "b" + i, 1, 0),
              new Edge("c", "b" + i, 1, 0)));
      labels.addAll(List.of("s v" + i + " 2", "v" + i + " b" + i + " 2", "c b" + i + " 1"));
    }
    Path file = folder.resolve("more.json");
    InstanceJson.write(
        new Instance("more", "s", List.of("a", "b1", "b2", "c"), edges, Layers.upTo(2)), file);
    Path saved = Files.createDirectory(folder.resolve("saved"));
    Files.writeString(
        saved.resolve("more.json"),
        labels.stream()
            .map(
                it ->
                    "{\"from\": \"%s\", \"to\": \"%s\", \"label\": %s}"
                        .formatted((Object[]) it.split(" ")))
            .collect(Collectors.joining(",", "{\"labels\": [", "]}")));
    List<String> rows = new ArrayList<>();
    for (String algorithms : List.of("mine", "mine,exact:cost=least")) {
      Invocation run =
          Invocation.of(
              "compare",
              file,
              "--solutions",
              "mine=" + saved,
              "-a",
              algorithms,
              "--least-cost",
              "--format",
              "csv");
      rows.add(costs(Csv.rows(run.out()).get(0)));
    }
    assertThat(rows).containsExactly("70,70,70,paths", "70,20,20,");
  }

  @Test
  void aLimitWithoutTheOptionIsRefused() throws IOException {
    Invocation run = Invocation.of("compare", BUTTERFLY, "--cost-work", 1);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--least-cost");
    assertThat(Invocation.of("compare", BUTTERFLY, "--least-cost", "--cost-work", "-1").err())
        .contains("not an amount of work");
    assertThat(
            Invocation.of(
                    "shrink",
                    BUTTERFLY,
                    "-a",
                    "min-req",
                    "--cost-work",
                    1,
                    "-o",
                    folder.resolve("small.json"))
                .err())
        .contains("--goal cost");
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            "{\"algorithms\": [\"min-req\"], \"costWork\": 9, \"sweeps\": [{\"family\": \"butterflies\"}]}");
    assertThat(
            Invocation.of("study", "run", spec, "-o", folder.resolve("study"), "--least-cost")
                .err())
        .contains("spec.json:1", "\"leastCost\"");
  }

  @Test
  void anExactAlgorithmSaysWhetherItSoughtFewLinks() {
    for (String format : List.of("text", "markdown", "latex", "html")) {
      assertThat(Invocation.of("compare", BUTTERFLY, "-a", "exact", "--format", format).out())
          .contains("did not seek few links");
      assertThat(
              Invocation.of("compare", BUTTERFLY, "-a", "exact:cost=least", "--format", format)
                  .out())
          .doesNotContain("did not seek");
    }
    assertThat(Invocation.of("solve", BUTTERFLY, "-a", "exact").out())
        .contains("did not seek few links");
  }

  @Test
  void aPictureMarksOnlyTheBuiltInExactAlgorithmsThatSoughtNoFewLinks() throws IOException {
    Catalog catalog = Catalog.builtIn();
    Map<String, Boolean> marked = new HashMap<>();
    catalog.names().forEach(name -> marked.put(name, catalog.find(name).provesBounds()));
    marked.putAll(Map.of("exact-mine", false, "exact:cost=least", false, "exact:cost=any", true));
    Path code = folder.resolve("code.json");
    for (String name : marked.keySet()) {
      Files.writeString(code, "{\"algorithm\": \"%s\", \"links\": []}".formatted(name));
      String picture = Invocation.of("draw", BUTTERFLY, code).out();
      assertThat(picture).contains(name);
      assertThat(picture.contains("few links not sought")).as(name).isEqualTo(marked.get(name));
    }
  }

  @Test
  void aCheapestCodeIsSavedWithItsBoundAndNoStoredOptimumStandsInForIt() throws IOException {
    Path code = folder.resolve("code.json");
    Invocation.of(
        "solve",
        BUTTERFLY,
        "-a",
        "exact-routing:cost=least",
        "-o",
        code,
        "--certificate",
        folder.resolve("cert"));
    assertThat(Files.readString(code))
        .contains("\"cost\": 36", "\"costBound\": 36", "\"costAmong\": \"routing\"");
    assertThat(Invocation.of("verify", BUTTERFLY, code).exitCode()).isZero();
    for (int turn = 0; turn < 2; turn++) {
      Invocation run =
          Invocation.of(
              "compare",
              BUTTERFLY,
              "-a",
              "exact,exact:cost=least",
              "--optima",
              folder.resolve("optima"),
              "--format",
              "csv");
      assertThat(costs(Csv.rows(run.out()).get(1))).isEqualTo("31,,31,");
    }
  }

  @Test
  void aFinishedStudyGainsItsCostsWithoutRunningAnythingAgain() throws IOException {
    Path study = StoredFilesTest.copy(RELEASED, folder);
    Path spec = Files.copy(study.resolve("stored-spec.json"), folder.resolve("spec.json"));
    assertThat(Invocation.of("study", "run", spec, "-o", study, "--least-cost", "--check").out())
        .contains("0 rows to run, and the costs of 2 instances to grade");
    assertThat(Invocation.of("study", "report", study).err()).contains("unfinished");
    Invocation run = Invocation.of("study", "run", spec, "-o", study);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("above least");
    assertThat(study.resolve("results.csv")).content().contains("0.051948");
    assertThat(Files.readAllLines(study.resolve("rows/shard-1-of-1.jsonl")))
        .filteredOn(line -> line.contains("leastCost"))
        .as("three algorithms have the same rates on each network")
        .hasSize(2);
    assertThat(Invocation.of("study", "run", spec, "-o", study, "--check").out())
        .contains("0 rows to run.");

    Path fresh = folder.resolve("fresh");
    Invocation.of("study", "run", spec, "-o", fresh, "--least-cost");
    assertThat(Csv.ofStudy(study))
        .allSatisfy(
            row -> assertThat(row.get("least_cost")).isEqualTo(row.get("cost_bound")).isNotEmpty());
    assertThat(Csv.ofStudy(fresh))
        .map(LeastCostTest::costs)
        .isEqualTo(Csv.ofStudy(study).stream().map(LeastCostTest::costs).toList());
  }

  @Test
  void moreWorkNarrowsAStudysRangesAndItsFiguresShowTheLeast() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
            {"algorithms": ["ml-maxflow"], "runs": 1, "leastCost": true, "costWork": 0,
             "sweeps": [{"name": "size", "family": "random", "parameters": {"nodes": [20, 30], "receivers": 5}}]}
            """);
    Path study = folder.resolve("study");
    Invocation.of("study", "run", spec, "-o", study);
    assertThat(Csv.ofStudy(study)).map(row -> row.get("cost_bound")).containsOnly("0");
    Invocation.of("study", "run", spec, "-o", study, "--cost-work", 3);
    assertThat(Csv.ofStudy(study))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.get("cost_bound")).isEqualTo(row.get("least_cost")));
    assertThat(study.resolve("tables/size-links.csv")).content().contains("least for ml-maxflow");
    assertThat(study.resolve("figures/size-cost.svg")).content().contains("Cost (% of least)");
  }

  @Test
  void hardenAndShrinkKeepACostGapThatCompareConfirms() {
    Path hard = folder.resolve("hard");
    Path small = folder.resolve("small.json");
    Invocation.of(
        "harden", "-a", "ml-maxflow", "--goal", "cost", "--nodes", 8, "--steps", 600, "-o", hard);
    Invocation shrunk =
        Invocation.of(
            "shrink",
            hard.resolve("worst.json"),
            "-a",
            "ml-maxflow",
            "--goal",
            "cost",
            "-o",
            small);
    Map<String, String> row =
        Csv.rows(
                Invocation.of(
                        "compare", small, "-a", "ml-maxflow", "--least-cost", "--format", "csv")
                    .out())
            .get(0);
    assertThat(Long.valueOf(row.get("cost"))).isGreaterThan(Long.valueOf(row.get("least_cost")));
    assertThat(shrunk.out())
        .contains("at a cost of " + row.get("cost"), "those rates is " + row.get("least_cost"));
  }

  @Test
  void shrinkingKeepsTheEdgesCosts() {
    Path small = folder.resolve("small.json");
    assertThat(
            Invocation.of(
                    "shrink",
                    BUTTERFLY,
                    "-a",
                    "ml-maxflow",
                    "--goal",
                    "cost",
                    "--whole-gap",
                    "-o",
                    small)
                .exitCode())
        .isZero();
    assertThat(InstanceJson.read(small).hasCosts()).isTrue();
  }

  /** The one cheap link to b is behind a, which so gets the layer too. */
  @Test
  void theReducerBoundsTheRatesOfACheaperCodeThatGivesMore() {
    var edges =
        List.of(new Edge("s", "b", 1, 9), new Edge("s", "a", 1, 1), new Edge("a", "b", 1, 1));
    var instance = new Instance("behind", "s", List.of("a", "b"), edges, Layers.upTo(1));
    Code direct = SolutionJson.parse("{\"links\": [{\"link\": 0, \"layers\": [1, 1]}]}", "").code();
    Solution given = Solution.check(instance, "mine", Decoding.RECEIVERS_ONLY, direct);
    assertThat(given.rates()).isEqualTo(Rates.of(0, 1));
    for (boolean cutShort : new boolean[] {false, true}) {
      Solution cheapest =
          new CostReducer(1).reduce(given.withCode(direct, cutShort), Settings.unlimited());
      assertThat(cheapest.rates()).isEqualTo(Rates.of(1, 1));
      assertThat(cheapest.cost()).isEqualTo(2);
      assertThat(cheapest.costBound()).contains(new CostBound(2, CodeClass.ALL));
      assertThat(cheapest.timeLimitReached()).isEqualTo(cutShort);
    }
    assertThat(new CostReducer(1).reduce(given, Settings.within(Duration.ZERO)).timeLimitReached())
        .isTrue();
  }

  @Test
  void theReducerKeepsARoutingARouting() {
    Instance instance = InstanceJson.read(BUTTERFLY);
    Solution routing =
        Solution.solve(Catalog.builtIn().find("routing"), instance, Settings.unlimited());
    Solution cheapest = new CostReducer(5).reduce(routing, Settings.unlimited());
    assertThat(CodeClass.of(instance, cheapest.code())).isEqualTo(CodeClass.ROUTING);
    assertThat(cheapest.cost()).isEqualTo(36);
    assertThat(cheapest.costBound()).contains(new CostBound(36, CodeClass.ROUTING));
  }
}
