package org.layerbench.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.crosscheck.CostCheck;
import org.layerbench.exact.CheapestExact;
import org.layerbench.exact.Exact;
import org.layerbench.exact.ExactBaseline;
import org.layerbench.exact.Goal;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

class CostStageTest {
  private static final Path CASES =
      Path.of(System.getProperty("layerbench.root"), "instances/cases");

  private static Solution cheapest(Instance instance, CodeClass among) {
    var exact = among == CodeClass.ROUTING ? new ExactBaseline(among) : new Exact(Goal.FAIR);
    return Solution.solve(new CheapestExact(exact, 20), instance, Settings.unlimited());
  }

  private static Solution onPapersNetwork(int nodes, long seed) {
    Instance instance = new RandomNetworks(nodes, 10, RandomNetworks.PAPER_DENSITY).generate(seed);
    return Solution.solve(new MlMaxFlow(), instance, Settings.unlimited());
  }

  private static CostStage.Outcome search(Solution given, double work, Settings settings) {
    return new CostStage(given.instance(), given.rates(), given.cost(), work, settings)
        .amongCodes(Optional.of(given.code()));
  }

  @Test
  void itAgreesWithThePlainModelAlsoWhenItIsCutShort() {
    var check = new CostCheck();
    LongStream.range(6, 106).forEach(check::check);
    assertThat(check.differences()).isEmpty();
    assertThat(check.counts())
        .containsEntry("left unproved", 0L)
        .containsEntry("plain model unsolved", 0L);
    for (String kind :
        List.of("paths cost more than flows", "routing cost more than flows", "cut short")) {
      assertThat(check.counts().get(kind)).as(kind).isPositive();
    }
  }

  @Test
  void itFindsTheKnownFewestLinks() throws IOException {
    List<String> lines = Files.readAllLines(CASES.resolve("cost.tsv"));
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      long[] known = List.of(line.split("\t")).stream().mapToLong(Long::parseLong).toArray();
      Solution given = onPapersNetwork(40, known[0]);
      CostStage.Outcome outcome = search(given, 10, Settings.unlimited());
      assertThat(given.cost()).isEqualTo(known[1]);
      assertThat(outcome.code().orElseThrow().cost(given.instance())).isEqualTo(known[2]);
      assertThat(outcome.boundForAll()).as(line).isEqualTo(known[3]);
      assertThat(outcome.bound())
          .isEqualTo(
              new CostBound(known[2], known[2] == known[3] ? CodeClass.ALL : CodeClass.PATHS));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cost-butterfly, PATHS, 31, ALL",
    "cost-butterfly, ROUTING, 36, ROUTING",
    "cost-parallel, PATHS, 7, ALL",
    "cost-parallel, ROUTING, 7, ALL"
  })
  void itFindsTheKnownCosts(String name, CodeClass among, long cost, CodeClass scope) {
    Solution found = cheapest(InstanceJson.read(CASES.resolve("more/" + name + ".json")), among);
    assertThat(found.cost()).isEqualTo(cost);
    assertThat(found.costBound()).contains(new CostBound(cost, scope));
  }

  /**
   * Each receiver hears two of three relays. Three trees cost 3 dear links, and two would cost 4.
   */
  @Test
  void aRoutingMayHaveMoreTreesThanUnits() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      edges.add(new Edge("s", "v" + i, 2, 1_000_000_000));
      edges.add(new Edge("v" + i, "t" + i, 2, 1));
      edges.add(new Edge("v" + i, "t" + (i + 1) % 3, 2, 1));
    }
    var instance =
        new Instance("three", "s", List.of("t0", "t1", "t2"), edges, Layers.withRates(List.of(2)));
    Solution found = cheapest(instance, CodeClass.ROUTING);
    assertThat(CodeClass.of(instance, found.code())).isEqualTo(CodeClass.ROUTING);
    assertThat(found.cost()).isEqualTo(3_000_000_006L);
    assertThat(found.costBound().orElseThrow().cost()).isEqualTo(found.cost());
  }

  /**
   * Both relays must carry layer 2. So layer 1 alone takes a third link to a, and both layers none.
   */
  @Test
  void aCodeThatGivesMoreLeavesOnlyTheBoundForAllCodes() {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "c", 1, 0)));
    for (String i : List.of("1", "2")) {
      edges.add(new Edge("s", "v" + i, 2, 10));
      edges.add(new Edge("v" + i, "a", 1, 0));
      edges.add(new Edge("v" + i, "b" + i, 1, 0));
      edges.add(new Edge("c", "b" + i, 1, 0));
    }
    var instance = new Instance("more", "s", List.of("a", "b1", "b2", "c"), edges, Layers.upTo(2));
    Solution more = cheapest(instance, CodeClass.PATHS);
    assertThat(more.rates()).isEqualTo(Rates.of(2, 2, 2, 1));
    assertThat(more.cost()).isEqualTo(20);
    Rates less = Rates.of(1, 2, 2, 1);
    assertThat(
            new CostStage(instance, less, 40, 5, Settings.unlimited())
                .amongCodes(Optional.empty())
                .bound())
        .isEqualTo(new CostBound(30, CodeClass.PATHS));
    assertThat(
            new CostStage(instance, less, 20, 5, Settings.unlimited())
                .amongCodes(Optional.of(more.code()))
                .bound())
        .isEqualTo(new CostBound(20, CodeClass.ALL));
  }

  /** Prices are scaled to the links that the search keeps, and the dear one is not among them. */
  @Test
  void theGivenCodeMayCostFarMoreThanAnyUsableLink() {
    var edges =
        List.of(
            new Edge("s", "a", 2, 1),
            new Edge("s", "b", 1, 1),
            new Edge("s", "a", 1, 1_000_000_000));
    var instance = new Instance("dear", "s", List.of("a", "b"), edges, Layers.upTo(2));
    CostStage.Outcome outcome =
        new CostStage(instance, Rates.of(2, 1), 1_000_000_002, 1, Settings.unlimited())
            .amongCodes(Optional.empty());
    assertThat(outcome.code().orElseThrow().cost(instance)).isEqualTo(3);
    assertThat(outcome.bound()).isEqualTo(new CostBound(3, CodeClass.ALL));
  }

  @Test
  void aLimitOnWorkRepeatsAndALimitOnTimeIsReported() {
    Solution given = onPapersNetwork(160, 2);
    CostStage.Outcome outcome = search(given, 0.1, Settings.unlimited());
    assertThat(outcome).isEqualTo(search(given, 0.1, Settings.unlimited()));
    assertThat(outcome.timeLimitReached()).isFalse();
    assertThat(outcome.bound().cost())
        .isBetween(1L, outcome.code().orElseThrow().cost(given.instance()) - 1);
    assertThat(search(given, 100, Settings.within(Duration.ZERO)).timeLimitReached()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 9, 1", "5, 2, 1", "2, 3, 2", "5, 3, 3"})
  void everyTwoTreesOfAPatternShareAReceiver(int units, int receivers, int patterns) {
    var all =
        new TreePatterns(
            Layers.withRates(List.of(units)), new Rates(Collections.nCopies(receivers, 1)));
    assertThat(all.isComplete()).isTrue();
    assertThat(all.patterns()).hasSize(patterns);
    assertThat(all.patterns().get(0)).hasSize(units);
  }
}
