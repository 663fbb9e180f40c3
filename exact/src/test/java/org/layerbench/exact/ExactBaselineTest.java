package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.baseline.IntraLayer;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

class ExactBaselineTest {
  private static final Algorithm ROUTING = new ExactBaseline(CodeClass.ROUTING);
  private static final Algorithm INTRA_LAYER = new ExactBaseline(CodeClass.INTRA_LAYER);

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }

  static Rates optimum(Algorithm algorithm, Instance instance) {
    Solution solution = solve(algorithm, instance);
    assertThat(solution.status()).as("%s", instance).isEqualTo(Status.OPTIMAL);
    return solution.rates().sorted();
  }

  @Test
  void routingGivesEveryKnownAnswerAndMixesNothing() throws IOException {
    List<String> lines = Files.readAllLines(ExactTest.CASES.resolve("routing.tsv"));
    assertThat(lines).hasSizeGreaterThan(20);
    for (String line : lines.subList(1, lines.size())) {
      String[] known = line.split("\t");
      Solution solution =
          solve(ROUTING, InstanceJson.read(ExactTest.CASES.resolve(known[0] + ".json")));
      assertThat(solution.status()).as(known[0]).isEqualTo(Status.OPTIMAL);
      assertThat(solution.rates().sorted()).as(known[0]).hasToString(known[1]);
      assertThat(solution.code().links()).allMatch(ExactBaselineTest::mixesNothing);
    }
  }

  private static boolean mixesNothing(LinkCode link) {
    return link.layers()
        .map(layers -> layers.first() == layers.last() && link.inputs().isEmpty())
        .orElse(link.inputs().size() == 1);
  }

  @Test
  void theFourOptimaAreInOrderAndNoHeuristicBeatsItsOwn() {
    int[] gains = new int[3];
    List<Instance> instances = new ArrayList<>();
    for (String name : List.of("butterfly", "four-receivers", "tight-20-07")) {
      instances.add(InstanceJson.read(ExactTest.CASES.resolve(name + ".json")));
    }
    for (int seed = 0; seed < 100; seed++) {
      var irregular = new IrregularNetworks(13, seed % 8 >= 4);
      instances.add(
          switch (seed % 4) {
            case 0 -> irregular.generate(seed);
            case 1 -> new CyclicNetworks(irregular).generate(seed);
            case 2 -> ExactTest.coverNetwork(6, 8, seed / 4);
            default -> new RandomNetworks(18, 9, seed % 8 == 3 ? 2.3 : 3.7).generate(seed);
          });
    }
    for (Instance instance : instances) {
      List<Rates> optima = new ArrayList<>();
      for (Algorithm exact : List.of(ROUTING, INTRA_LAYER, new Exact(Goal.FAIR))) {
        optima.add(optimum(exact, instance));
      }
      optima.add(solve(new Exact(Goal.DECODING), instance).rates());
      for (int i = 0; i < gains.length; i++) {
        int gain = optima.get(i + 1).compareFairness(optima.get(i));
        assertThat(gain).as("%s: %s", instance, optima).isNotNegative();
        gains[i] += Integer.signum(gain);
      }
      for (Thrift thrift : Thrift.values()) {
        assertThat(solve(new Routing(thrift), instance).rates().compareFairness(optima.get(0)))
            .isNotPositive();
        assertThat(solve(new IntraLayer(thrift), instance).rates().compareFairness(optima.get(1)))
            .isNotPositive();
      }
    }
    assertThat(gains).doesNotContain(0);
  }

  @Test
  void anOptimumBelowMaxFlowNamesItsClass() {
    Instance butterfly = InstanceJson.read(ExactTest.CASES.resolve("butterfly.json"));
    assertThat(solve(ROUTING, butterfly).among()).isEqualTo(CodeClass.ROUTING);
    assertThat(solve(INTRA_LAYER, butterfly).among()).isEqualTo(CodeClass.ALL);
    assertThat(optimum(ROUTING, butterfly.withLayers(Layers.withRates(List.of(2)))))
        .isEqualTo(Rates.of(0, 1));
  }

  /** Each pair of three relays serves a receiver, so three symbols must cross one edge. */
  @Test
  void aLayerMayHaveMoreTreesThanUnits() {
    List<Edge> edges = new ArrayList<>(List.of(new Edge("s", "hub", 3)));
    for (int i = 0; i < 3; i++) {
      edges.add(new Edge("hub", "v" + i));
      edges.addAll(List.of(new Edge("v" + i, "t" + i), new Edge("v" + (i + 1) % 3, "t" + i)));
    }
    var instance =
        new Instance("pairs", "s", List.of("t0", "t1", "t2"), edges, Layers.withRates(List.of(2)));
    assertThat(optimum(ROUTING, instance)).isEqualTo(Rates.of(1, 1, 1));
  }
}
