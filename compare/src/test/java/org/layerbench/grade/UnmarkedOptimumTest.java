package org.layerbench.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.cli.Invocation;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * A wide edge before the source, or a node in the middle of each edge, allows no new linear code,
 * but lets the checker see more of them. So neither may beat an optimum among all codes.
 */
class UnmarkedOptimumTest {
  private static final Instance REPEATED_SYMBOL =
      InstanceJson.read(Invocation.ROOT.resolve("instances/cases/more/repeated-symbol.json"));
  private static final List<Layers> STREAMS =
      List.of(
          Layers.unlimited(),
          Layers.withRates(List.of(1, 2)),
          Layers.withRates(List.of(1, 1, 2)),
          Layers.withRates(List.of(2, 1, 1)));

  private static Solution solve(String algorithm, Instance instance) {
    return Solution.solve(Catalog.builtIn().find(algorithm), instance, Settings.unlimited());
  }

  private static Instance behindAWideEdge(Instance instance) {
    List<Edge> edges = new ArrayList<>(instance.edges());
    int width =
        edges.stream()
            .filter(e -> e.from().equals(instance.source()))
            .mapToInt(Edge::capacity)
            .sum();
    edges.add(new Edge("before", instance.source(), width));
    return new Instance("wide", "before", instance.receivers(), edges, instance.layers());
  }

  private static Instance subdivided(Instance instance) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : instance.edges()) {
      String middle = "middle" + edges.size();
      edges.add(new Edge(edge.from(), middle, edge.capacity()));
      edges.add(new Edge(middle, edge.to(), edge.capacity()));
    }
    return new Instance("long", instance.source(), instance.receivers(), edges, instance.layers());
  }

  /** Random networks seldom gain by a repeated symbol, but those near this one often do. */
  private static Instance nearRepeatedSymbol(int seed) {
    var random = new Random(seed);
    List<Edge> edges = new ArrayList<>(REPEATED_SYMBOL.edges());
    List<String> tails = List.of("s", "a", "a2", "b", "c", "e");
    List<String> receivers = REPEATED_SYMBOL.receivers();
    edges.add(new Edge(tails.get(random.nextInt(6)), receivers.get(random.nextInt(4))));
    return new Instance("near", "s", receivers, edges, REPEATED_SYMBOL.layers());
  }

  @Test
  void theOptimumThatARepeatedSymbolBeatsIsMarked() {
    Solution optimum = solve("exact", REPEATED_SYMBOL);
    assertThat(optimum.rates().sorted()).hasToString("1 1 1 2");
    assertThat(optimum.among()).isEqualTo(CodeClass.GENERIC);
    assertThat(solve("exact:among=generic", behindAWideEdge(REPEATED_SYMBOL)).rates().sorted())
        .hasToString("1 1 2 2");
  }

  @Test
  void noRewritingBeatsAnUnmarkedOptimum() {
    int unmarkedBelowMaxFlow = 0;
    int withLayerRates = 0;
    int markedAndBeaten = 0;
    for (int seed = 0; seed < 400; seed++) {
      Instance instance =
          seed < 6
              ? nearRepeatedSymbol(seed)
              : new RandomNetworks(14, 9, 2.3).generate(seed).withLayers(STREAMS.get(seed % 4));
      Solution optimum = solve("exact", instance);
      if (optimum.rates().values().equals(instance.maxLayers())) {
        continue;
      }
      boolean beaten =
          Stream.of(behindAWideEdge(instance), subdivided(instance))
              .map(rewritten -> solve("exact:among=generic:work=0.1", rewritten).rates())
              .anyMatch(rates -> rates.compareFairness(optimum.rates()) > 0);
      if (optimum.among().isLimited()) {
        markedAndBeaten += beaten ? 1 : 0;
      } else {
        assertThat(beaten).as("seed %s", seed).isFalse();
        unmarkedBelowMaxFlow++;
        withLayerRates += instance.layers().isUnlimited() ? 0 : 1;
      }
    }
    assertThat(withLayerRates).isPositive();
    assertThat(unmarkedBelowMaxFlow).isGreaterThan(10);
    assertThat(markedAndBeaten).isPositive();
  }
}
