package org.layerbench.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Limits;
import org.layerbench.network.Network;
import org.layerbench.orientation.AcyclicPart;

/** What every algorithm must do. Each solution here has been through the checker. */
class ContractTest {
  private static final List<Solution> OPTIMA =
      IntStream.range(0, 150)
          .mapToObj(
              seed ->
                  seed % 3 == 0
                      ? new RandomNetworks(16, 8, 2.3).generate(seed)
                      : new IrregularNetworks(13, seed % 3 == 1).generate(seed))
          .map(instance -> solve("exact", instance))
          .toList();

  static List<String> names() {
    List<String> names = new ArrayList<>(Catalog.builtIn().names());
    names.add("ml-maxflow:search=prose");
    return names;
  }

  private static Solution solve(String name, Instance instance) {
    return Solution.solve(Catalog.builtIn().find(name), instance, Settings.unlimited());
  }

  @ParameterizedTest
  @MethodSource("names")
  void staysBetweenTheFloorAndTheOptimum(String name) {
    for (Solution optimum : OPTIMA) {
      Instance instance = optimum.instance();
      Solution solution = solve(name, instance);
      int min = guaranteed(name, Network.of(instance));
      for (int i = 0; i < instance.receivers().size(); i++) {
        int bound = instance.maxLayers().get(i);
        assertThat(solution.rates().get(i))
            .as("%s", instance)
            .isBetween(Math.min(min, bound), bound);
      }
      assertThat(optimum.status()).isEqualTo(Status.OPTIMAL);
      if (solution.decoding() == Decoding.RECEIVERS_ONLY) {
        assertThat(solution.rates().compareFairness(optimum.rates()))
            .as("%s", instance)
            .isNotPositive();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void declaresThatItProvesBoundsIfItReturnsOne(String name) {
    Algorithm algorithm = Catalog.builtIn().find(name);
    assertThat(algorithm.solve(OPTIMA.get(0).instance(), Settings.unlimited()).bound().isPresent())
        .isEqualTo(algorithm.provesBounds());
  }

  private static int guaranteed(String name, Network network) {
    if (name.equals("routing")) {
      return network.layers().units(1) == 1 ? 1 : 0;
    }
    // A Min-Cut node asks for its own max-flow, and may then get too little to decode any of it.
    return name.startsWith("min-cut") ? 0 : network.floor();
  }

  @ParameterizedTest
  @MethodSource("names")
  void repeatsOnAnyThreadAndSurvivesItsFile(String name) {
    Algorithm algorithm = Catalog.builtIn().find(name);
    OPTIMA.subList(0, 24).parallelStream()
        .map(Solution::instance)
        .forEach(
            instance -> {
              Solution solution = Solution.solve(algorithm, instance, Settings.unlimited());
              StatedSolution read = SolutionJson.parse(SolutionJson.text(solution), "file");
              assertThat(read.code()).isEqualTo(solve(name, instance).code());
              assertThat(read.falseClaims(read.check(instance))).isEmpty();
              assertThat(solution.timeLimitReached()).isFalse();
            });
  }

  @ParameterizedTest
  @MethodSource("names")
  void givesALegalCodeWithNoTimeAtAll(String name) {
    Instance instance = new RandomNetworks(40, 10, 3.7).generate(1);
    Solution solution =
        Solution.solve(Catalog.builtIn().find(name), instance, Settings.within(Duration.ZERO));
    assertThat(solution.rates().total()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("names")
  void spareCapacityCostsNothing(String name) {
    List<Edge> edges =
        List.of(
            new Edge("s", "a", Limits.CAPACITY),
            new Edge("a", "b", Limits.CAPACITY),
            new Edge("a", "b", Limits.CAPACITY),
            new Edge("b", "t", 3));
    Solution solution = solve(name, new Instance("wide", "s", List.of("t"), edges));
    assertThat(solution.rates()).isEqualTo(Rates.of(3));
    assertThat(solution.linksUsed()).isEqualTo(9);
  }

  @ParameterizedTest
  @MethodSource("names")
  void countsWholeLayersAndGivesTheUnreachableNothing(String name) {
    List<Edge> edges =
        List.of(
            new Edge("s", "t", 6),
            new Edge("s", "thin", 1),
            new Edge("x", "lost"),
            new Edge("x", "s"));
    Layers layers = Layers.withRates(List.of(2, 3, 2));
    assertThat(
            solve(name, new Instance("i", "s", List.of("t", "thin", "lost"), edges, layers))
                .rates())
        .isEqualTo(Rates.of(2, 0, 0));
    assertThat(solve(name, new Instance("i", "s", List.of("lost"), edges)).rates())
        .isEqualTo(Rates.of(0));
  }

  @ParameterizedTest
  @MethodSource("names")
  void doesNotRecurseAsDeepAsTheNetwork(String name) {
    // Min-Cut's protocol runs a max-flow for each node, which is quadratic on a chain.
    int length = name.equals("min-cut-distributed") ? 300 : 20_000;
    List<Edge> edges = new ArrayList<>();
    IntStream.range(0, length).forEach(i -> edges.add(new Edge("v" + i, "v" + (i + 1))));
    assertThat(solve(name, new Instance("chain", "v0", List.of("v" + length), edges)).rates())
        .isEqualTo(Rates.of(1));
  }

  @ParameterizedTest
  @MethodSource("names")
  void handlesCyclesOrIsMarkedAsRunningOnAnAcyclicPart(String name) {
    boolean needsDag =
        name.startsWith("ml-maxflow") || name.startsWith("min-") || name.equals("exact-acyclic");
    for (int seed = 0; seed < 40; seed++) {
      Instance instance =
          new CyclicNetworks(new IrregularNetworks(10, seed % 3 == 1)).generate(seed);
      Solution solution = solve(name, instance);
      assertThat(solution.onAcyclicPart()).isEqualTo(needsDag && instance.hasCycles());
      Instance used = needsDag ? AcyclicPart.of(instance).instance() : instance;
      int min = guaranteed(name, Network.of(used));
      for (int i = 0; i < instance.receivers().size(); i++) {
        int bound = used.maxLayers().get(i);
        assertThat(solution.rates().get(i))
            .as("%s", instance)
            .isBetween(Math.min(min, bound), bound);
        assertThat(used.maxFlows().get(i) > 0).isEqualTo(instance.maxFlows().get(i) > 0);
      }
      if (needsDag) {
        assertThat(solution.rates()).isEqualTo(solve(name, used).rates());
      }
      StatedSolution read = SolutionJson.parse(SolutionJson.text(solution), "file");
      assertThat(read.falseClaims(read.check(instance))).isEmpty();
    }
  }

  @Test
  void aWrongNameOrOptionIsExplained() {
    Catalog catalog = Catalog.builtIn();
    assertThatThrownBy(() -> catalog.find("ml-maxflo"))
        .hasMessageContaining("Did you mean \"ml-maxflow\"?");
    assertThatThrownBy(() -> catalog.find("exact:modle=plain"))
        .hasMessageContaining("Its options: model, work");
    assertThatThrownBy(() -> catalog.find("exact:work=-1")).hasMessageContaining("at least 0");
  }
}
