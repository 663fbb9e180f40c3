package org.layerbench.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.baseline.Routing;
import org.layerbench.baseline.Thrift;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.search.RoutingSearch;

class RoutingSearchTest {
  private static Instance network(int seed) {
    return switch (seed % 3) {
      case 0 -> new IrregularNetworks(14, seed % 2 == 0).generate(seed);
      case 1 -> new CyclicNetworks(new IrregularNetworks(14, seed % 2 == 0)).generate(seed);
      default ->
          new SizedNetworks(new RandomNetworks(40, 20, 3.7), 1, 6, List.of(1, 2, 3, 3))
              .generate(seed);
    };
  }

  @Test
  void itsCodesNeverMixAndAreOftenFairerThanRoutings() {
    int fairer = 0;
    for (int seed = 0; seed < 90; seed++) {
      Instance instance = network(seed);
      Solution found = Solution.solve(new RoutingSearch(0.2), instance, Settings.unlimited());
      Solution greedy =
          Solution.solve(new Routing(Thrift.SOURCE_FIRST), instance, Settings.unlimited());
      assertThat(CodeClass.of(instance, found.code())).isEqualTo(CodeClass.ROUTING);
      assertThat(found.rates().compareFairness(greedy.rates())).isNotNegative();
      fairer += Integer.signum(found.rates().compareFairness(greedy.rates()));
    }
    assertThat(fairer).isGreaterThan(10);
  }

  @Test
  void aForestGivesItsRatesAndAPauseChangesNothing() {
    for (int seed = 0; seed < 60; seed++) {
      Network network = Network.of(network(seed));
      var whole = new TreeSearch(network, seed);
      var paused = new TreeSearch(network, seed);
      for (int slice = 0; slice < 20; slice++) {
        paused.improve(1000, Deadline.never());
      }
      whole.improve(paused.work(), Deadline.never());
      Forest forest = whole.best();
      assertThat(paused.best().code()).isEqualTo(forest.code());
      Rates rates = Checker.rates(network.instance(), forest.code(), Decoding.RECEIVERS_ONLY);
      assertThat(IntStream.range(0, rates.size()))
          .allMatch(i -> rates.get(i) >= forest.rates().get(i));
    }
  }
}
