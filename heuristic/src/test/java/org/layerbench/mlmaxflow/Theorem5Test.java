package org.layerbench.mlmaxflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Checker;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.pushback.MinReq;

/** The paper's Theorem 5 says that ML-MaxFlow is never less fair than Min-Req. */
class Theorem5Test {
  private static Instance read(String name) {
    return InstanceJson.read(
        Path.of(System.getProperty("layerbench.root"), "instances/hard", name + ".json"));
  }

  private static List<Rates> ratesUnderAllTieBreaks(Instance instance, SearchRule rule) {
    return TieBreaks.codes(Network.of(instance), rule).stream()
        .map(code -> Checker.rates(instance, code, Decoding.RECEIVERS_ONLY))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void theCounterexampleHoldsUnderEveryTieBreak(SearchRule rule) {
    Instance instance = read("theorem-5");
    // There is no tie between receivers.
    assertThat(instance.maxLayers()).containsExactly(2, 3, 4);

    assertThat(Solution.solve(new MinReq(), instance, Settings.unlimited()).rates())
        .isEqualTo(Rates.of(2, 3, 4));
    assertThat(ratesUnderAllTieBreaks(instance, rule)).containsExactly(Rates.of(2, 3, 3));
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void theSmallerExampleDependsOnATie(SearchRule rule) {
    assertThat(ratesUnderAllTieBreaks(read("min-req-beats-ml-maxflow"), rule))
        .containsExactlyInAnyOrder(Rates.of(3, 2, 3), Rates.of(3, 2, 4));
  }

  @ParameterizedTest
  @EnumSource(SearchRule.class)
  void theTieBreaksIncludeTheAlgorithmsOwn(SearchRule rule) {
    int withTies = 0;
    for (int seed = 0; seed < 40; seed++) {
      Network network = Network.of(new RandomNetworks(9, 3, 1.9).generate(seed));
      Set<Code> codes = TieBreaks.codes(network, rule);
      assertThat(codes).contains(MlMaxFlow.code(network, rule));
      withTies += codes.size() > 1 ? 1 : 0;
    }
    assertThat(withTies).isGreaterThan(10);
  }
}
