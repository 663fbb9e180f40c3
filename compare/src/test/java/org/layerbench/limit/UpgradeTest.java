package org.layerbench.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.fixture.RandomCodes;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

class UpgradeTest {
  @Test
  void theCheckerConfirmsEveryUpgradeThatIsTakenWithoutIt() {
    int harmless = 0;
    int doubtful = 0;
    for (int seed = 0; seed < 150; seed++) {
      for (Solution solution : solutions(seed)) {
        var holders = new LinkHolders(solution);
        var network = new ReverseNetwork(solution.instance());
        for (int receiver = 0; receiver < solution.rates().size(); receiver++) {
          int bound = solution.instance().maxLayers().get(receiver);
          for (int target = solution.rates().get(receiver) + 1; target <= bound; target++) {
            Optional<Upgrade> found = Upgrade.find(holders, network, receiver, target);
            if (found.filter(Upgrade::mayHarm).isPresent()) {
              doubtful++;
            } else if (found.isPresent()) {
              harmless++;
              assertServes(found.get(), solution, receiver, target);
            }
          }
        }
      }
    }
    assertThat(harmless).isGreaterThan(500);
    assertThat(doubtful).isPositive();
  }

  private static void assertServes(Upgrade upgrade, Solution before, int receiver, int target) {
    Rates rates = Checker.rates(before.instance(), upgrade.code(), before.decoding());
    for (int i = 0; i < rates.size(); i++) {
      assertThat(rates.get(i))
          .as("%s on %s", before.algorithm(), before.instance())
          .isGreaterThanOrEqualTo(i == receiver ? target : before.rates().get(i));
    }
  }

  private static List<Solution> solutions(int seed) {
    Instance instance =
        switch (seed % 3) {
          case 0 -> new RandomNetworks(20, 9, RandomNetworks.PAPER_DENSITY).generate(seed);
          case 1 -> new IrregularNetworks(10, seed % 2 == 1).generate(seed);
          default -> new CyclicNetworks(new IrregularNetworks(10, seed % 2 == 1)).generate(seed);
        };
    List<Solution> solutions = new ArrayList<>();
    for (String name : List.of("ml-maxflow", "min-req", "min-cut", "routing:spare=all")) {
      solutions.add(Solution.solve(Catalog.builtIn().find(name), instance, Settings.unlimited()));
    }
    Random random = Seeds.random(seed);
    for (int i = 0; i < 5 && !instance.hasCycles(); i++) {
      solutions.add(
          Solution.check(
              instance, "any", Decoding.RECEIVERS_ONLY, RandomCodes.of(instance, random)));
    }
    return solutions;
  }
}
