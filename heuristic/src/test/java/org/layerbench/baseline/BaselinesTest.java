package org.layerbench.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.LayerRange;
import org.layerbench.code.Rates;
import org.layerbench.code.Wiring;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.network.Network;

class BaselinesTest {
  private static final Algorithm INTRA = new IntraLayer(Thrift.SOURCE_FIRST);
  private static final Algorithm ROUTING = new Routing(Thrift.SOURCE_FIRST);
  private static final Instance BUTTERFLY =
      InstanceJson.read(
          Path.of(System.getProperty("layerbench.root"), "instances/samples/butterfly.json"));

  @Test
  void onTheButterflyRoutingTotalsThreeAndCodingFour() {
    for (Thrift thrift : Thrift.values()) {
      assertThat(solve(new Routing(thrift), BUTTERFLY).rates().sorted()).isEqualTo(Rates.of(1, 2));
      assertThat(solve(new IntraLayer(thrift), BUTTERFLY).rates()).isEqualTo(Rates.of(2, 2));
    }
  }

  @Test
  void aBaseLayerOfTwoUnitsCrossesTheButterflyOnlyWithCoding() {
    Instance wide = BUTTERFLY.withLayers(Layers.withRates(List.of(2)));
    assertThat(solve(ROUTING, wide).rates().sorted()).isEqualTo(Rates.of(0, 1));
    assertThat(solve(INTRA, wide).rates()).isEqualTo(Rates.of(1, 1));
  }

  @Test
  void intraLayerGivesTheFloorAndNeverMixesGroups() {
    for (Instance instance : instances()) {
      for (Thrift thrift : Thrift.values()) {
        Solution solution = solve(new IntraLayer(thrift), instance);
        assertAtLeast(Network.of(instance).floor(), solution);
        var wiring = new Wiring(instance, solution.code());
        for (int at = 0; at < wiring.size(); at++) {
          assertThat(Arrays.stream(wiring.inputs(at)).map(wiring::highestLayer).boxed())
              .isSubsetOf(wiring.highestLayer(at));
        }
        assertThat(groups(solution).flatMapToInt(g -> IntStream.rangeClosed(g.first(), g.last())))
            .doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void routingGivesTheBaseLayerAndNeverCodes() {
    for (Instance instance : instances()) {
      for (Thrift thrift : Thrift.values()) {
        Solution solution = solve(new Routing(thrift), instance);
        assertAtLeast(1, solution);
        assertThat(solution.code().links()).allMatch(link -> link.inputs().size() <= 1);
        assertThat(groups(solution)).allMatch(group -> group.first() == group.last());
      }
    }
  }

  @Test
  void aLoneReceiverGetsItsMaxFlow() {
    for (Instance many : instances()) {
      var lone =
          new Instance(
              many.name(),
              many.source(),
              many.receivers().subList(0, 1),
              many.edges(),
              many.layers());
      assertThat(solve(ROUTING, lone).rates().values()).isEqualTo(lone.maxLayers());
      assertThat(solve(INTRA, lone).rates().values()).isEqualTo(lone.maxLayers());
    }
  }

  @Test
  void intraLayerFindsTheSharedRouteThatJoiningOneByOneMisses() {
    Instance instance = network("t u", "s>a a>t s>b b>t b>u").withLayers(Layers.upTo(1));
    assertThat(solve(INTRA, instance).linksUsed()).isEqualTo(3);
  }

  @Test
  void sparingTheSourceTakesMoreLinksButLeavesCapacityForALayer() {
    Instance instance = network("t u", "s>t s>u t>a a>u");
    assertThat(solve(INTRA, instance).rates()).isEqualTo(Rates.of(1, 2));
    Solution fewest = solve(new IntraLayer(Thrift.ALL_ALIKE), instance);
    assertThat(fewest.rates()).isEqualTo(Rates.of(1, 1));
    assertThat(fewest.linksUsed()).isEqualTo(2);
  }

  @Test
  void withNoTimeTheFirstGroupOrLayerIsStillServed() {
    Instance instance = new RandomNetworks(40, 10, 3.7).generate(1);
    Solution intra = Solution.solve(INTRA, instance, Settings.within(Duration.ZERO));
    Solution routing = Solution.solve(ROUTING, instance, Settings.within(Duration.ZERO));
    assertThat(List.of(intra, routing)).allMatch(Solution::timeLimitReached);
    assertAtLeast(Network.of(instance).floor(), intra);
    assertAtLeast(1, routing);
  }

  private static Stream<LayerRange> groups(Solution solution) {
    return solution.code().links().stream().flatMap(link -> link.layers().stream()).distinct();
  }

  private static void assertAtLeast(int layers, Solution solution) {
    List<Integer> bounds = solution.instance().maxLayers();
    for (int i = 0; i < bounds.size(); i++) {
      assertThat(solution.rates().get(i))
          .as(solution.instance().name())
          .isGreaterThanOrEqualTo(Math.min(layers, bounds.get(i)));
    }
  }

  private static List<Instance> instances() {
    return IntStream.range(0, 300)
        .mapToObj(
            seed ->
                seed % 6 == 1
                    ? new RandomNetworks(30, 10, 3.7).generate(seed)
                    : new IrregularNetworks(24, seed % 2 == 0).generate(seed))
        .toList();
  }

  private static Instance network(String receivers, String edges) {
    return new Instance(
        "small",
        "s",
        List.of(receivers.split(" ")),
        Arrays.stream(edges.split(" "))
            .map(e -> new Edge(e.substring(0, 1), e.substring(2)))
            .toList());
  }

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }
}
