package org.layerbench.mlmaxflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Budget;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.code.Rates;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinReq;

class MlMaxFlowTest {
  private static Instance read(String name) {
    return InstanceJson.read(
        Path.of(System.getProperty("layerbench.root"), "instances", name + ".json"));
  }

  private static Solution solve(Algorithm algorithm, Instance instance) {
    return Solution.solve(algorithm, instance, Settings.unlimited());
  }

  private static Stream<Instance> networks(int seeds) {
    return IntStream.range(0, seeds)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    new RandomNetworks(30, 12, 3.7).generate(seed),
                    new IrregularNetworks(25, seed % 2 == 0).generate(seed)));
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void givesThePapersExampleItsMaxFlows(SearchRule rule) {
    assertThat(solve(new MlMaxFlow(rule), read("cases/four-receivers")).rates())
        .isEqualTo(Rates.of(1, 3, 2, 1));
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void codesOnTheButterflysBottleneck(SearchRule rule) {
    Solution solution = solve(new MlMaxFlow(rule), read("cases/butterfly"));
    assertThat(solution.rates()).isEqualTo(Rates.of(2, 2));
    assertThat(solution.code().links())
        .filteredOn(link -> link.inputs().size() > 1)
        .containsExactly(LinkCode.mix(6, List.of(3L, 4L)));
  }

  /**
   * Theorem 3: serving a receiver takes nobody below the layers that it is given. Theorem 4 too.
   */
  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void servingAReceiverOnlyCostsThoseWhoHaveMore(SearchRule rule) {
    int[] lowered = {0};
    networks(400)
        .forEach(
            instance -> {
              Network network = Network.of(instance);
              var layering = new LayeredEdmondsKarp(network, rule.queue(network.nodeCount()));
              int[] had = new int[network.receiverCount()];
              for (int receiver : network.neediestFirst()) {
                int given = layering.serve(receiver, Budget.of(0));
                had[receiver] = given;
                Rates now = Checker.rates(instance, layering.code(), Decoding.RECEIVERS_ONLY);
                for (int i = 0; i < had.length; i++) {
                  if (had[i] > 0) {
                    assertThat(now.get(i))
                        .as("%s", instance)
                        .isGreaterThanOrEqualTo(Math.min(had[i], given))
                        .isGreaterThanOrEqualTo(network.floor());
                    lowered[0] += now.get(i) < had[i] ? 1 : 0;
                    had[i] = now.get(i);
                  }
                }
              }
            });
    assertThat(lowered[0]).isPositive();
  }

  /** Theorem 5 says "never"; {@link Theorem5Test} shows that is false. */
  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void isRarelyLessFairThanMinReq(SearchRule rule) {
    assertThat(networks(500).filter(each -> isLessFairThanMinReq(each, rule)).count())
        .isLessThan(10);
  }

  private static boolean isLessFairThanMinReq(Instance instance, SearchRule rule) {
    Rates minReq = solve(new MinReq(), instance).rates();
    return solve(new MlMaxFlow(rule), instance).rates().compareFairness(minReq) < 0;
  }

  /** The means are those of a separate implementation of the paper, on 1,000 other networks. */
  @ParameterizedTest
  @CsvSource({"20, 10, 3.85", "160, 10, 4.21", "320, 10, 4.28", "160, 1, 5.75", "160, 80, 2.29"})
  void hasTheKnownMeanRate(int nodes, int receivers, double mean) {
    var networks = new RandomNetworks(nodes, receivers, RandomNetworks.PAPER_DENSITY);
    double total =
        IntStream.range(0, 1000)
            .map(seed -> solve(new MlMaxFlow(), networks.generate(seed)).rates().total())
            .sum();
    assertThat(total / 1000 / receivers).isCloseTo(mean, withinPercentage(3));
  }
}
