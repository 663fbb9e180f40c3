package org.layerbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Budget;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.network.Network;

class LabelRangesTest {
  @Test
  void rangesAreThoseDerivedFromScratchAndNeverConflict() {
    int[] losses = {0};
    for (int seed = 0; seed < 120; seed++) {
      var family = new IrregularNetworks(20, seed % 4 == 1);
      Network network =
          Network.of(
              seed % 3 == 0 ? family.generate(seed) : new CyclicNetworks(family).generate(seed));
      var random = new Random(seed);
      Budget budget = Budget.of(0);
      var ranges = new LabelRanges(network, budget);
      var router =
          new Router(network, ranges, new HistoryCosts(network), budget, random, it -> losses[0]++);

      for (int change = 0; change < 40; change++) {
        int receiver = random.nextInt(network.receiverCount());
        int above = network.bound(receiver) - network.floor();
        if (above >= 0 && network.floor() > 0) {
          ranges.setRate(receiver, network.floor() + random.nextInt(above + 1));
          router.repair(receiver);
          check(network, ranges);
        }
      }
    }
    assertThat(losses[0]).isGreaterThan(100);
  }

  private static void check(Network network, LabelRanges ranges) {
    int[] low = new int[network.linkCount()];
    int[] high = new int[network.linkCount()];
    Arrays.fill(high, network.top());
    int before;
    do {
      before = Arrays.stream(low).sum() - Arrays.stream(high).sum();
      for (int receiver = 0; receiver < network.receiverCount(); receiver++) {
        for (int unit = 0; unit < ranges.units(receiver); unit++) {
          int[] path = ranges.path(receiver, unit);
          int min = ranges.need(unit);
          int max = ranges.rate(receiver);
          for (int i = 0, j = path.length - 1; j >= 0; i++, j--) {
            min = Math.max(min, low[path[i]]);
            low[path[i]] = min;
            max = Math.min(max, high[path[j]]);
            high[path[j]] = max;
          }
        }
      }
    } while (before != Arrays.stream(low).sum() - Arrays.stream(high).sum());
    int[] kept = new int[low.length];
    Arrays.setAll(kept, ranges::low);
    assertThat(kept).isEqualTo(low);
    Arrays.setAll(kept, ranges::high);
    assertThat(kept).isEqualTo(high);
    Arrays.setAll(kept, link -> Math.min(low[link], high[link]));
    assertThat(kept).isEqualTo(low);
  }
}
