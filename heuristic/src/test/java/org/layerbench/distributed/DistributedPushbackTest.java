package org.layerbench.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.pushback.MinCut;
import org.layerbench.pushback.MinReq;

class DistributedPushbackTest {
  @Test
  void bothGiveTheCentralCodeAndRates() {
    var delays = new Delays(1, 50);
    for (int seed = 0; seed < 300; seed++) {
      Instance instance =
          seed % 6 == 1
              ? new RandomNetworks(30, 10, 3.7).generate(seed)
              : new IrregularNetworks(24, seed % 2 == 0).generate(seed);
      assertSame(new DistributedMinReq(delays), new MinReq(), instance, seed);
      assertSame(new DistributedMinCut(delays), new MinCut(), instance, seed);
    }
  }

  /** A max-flow run d links down a chain is a probe, a request and a trace, all acknowledged. */
  @Test
  void minCutPaysForEveryNodesMaxFlow() {
    int links = 10;
    var edges = IntStream.range(0, links).mapToObj(i -> new Edge("n" + i, "n" + (i + 1))).toList();
    var chain = new Instance("chain", "n0", List.of("n" + links), edges);
    long callAndRequests = 3 * links;
    long allRuns = IntStream.rangeClosed(1, links).map(depth -> 6 * depth).sum();
    assertThat(new DistributedMinReq(Delays.UNIT).solve(chain, Settings.unlimited()).counters())
        .containsEntry(Result.MESSAGES, callAndRequests + 6 * links);
    assertThat(new DistributedMinCut(Delays.UNIT).solve(chain, Settings.unlimited()).counters())
        .containsEntry(Result.MESSAGES, callAndRequests + allRuns + links);
  }

  private static void assertSame(Algorithm protocol, Algorithm central, Instance on, long seed) {
    var settings = new Settings(seed, Deadline.never());
    Solution actual = Solution.solve(protocol, on, settings);
    Solution expected = Solution.solve(central, on, settings);
    assertThat(actual.rates()).as(on.name()).isEqualTo(expected.rates());
    assertThat(actual.code()).as(on.name()).isEqualTo(expected.code());
  }
}
