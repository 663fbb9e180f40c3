package org.layerbench.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

class DistributedMlMaxFlowTest {
  private static final Delays UNEVEN = new Delays(1, 10);
  private static final RandomNetworks SMALL = new RandomNetworks(20, 10, 3.7);

  @Test
  void solvesThePapersExamples() {
    assertThat(solve(sample("four-receivers"), Delays.UNIT, 1).rates())
        .isEqualTo(Rates.of(1, 3, 2, 1));
    for (int seed = 0; seed < 20; seed++) {
      assertThat(solve(sample("butterfly"), UNEVEN, seed).rates()).isEqualTo(Rates.of(2, 2));
    }
  }

  @Test
  void keepsTheoremFourAndComesCloseToTheCentralTotal() {
    int distributed = 0;
    int central = 0;
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = SMALL.generate(seed);
      Solution solution = solve(instance, UNEVEN, seed);
      assertFloor(solution);
      distributed += solution.rates().total();
      central += Solution.solve(new MlMaxFlow(), instance, Settings.unlimited()).rates().total();
    }
    assertThat(100 * distributed).isGreaterThanOrEqualTo(97 * central);
  }

  @Test
  void keepsTheoremFourOnIrregularNetworksWithWildDelays() {
    for (int seed = 0; seed < 400; seed++) {
      Instance instance = new IrregularNetworks(24, seed % 2 == 0).generate(seed);
      assertFloor(solve(instance, new Delays(1, 1000), seed));
    }
  }

  @Test
  void handlesThePapersLargestSizeAndALongChain() {
    assertFloor(solve(new RandomNetworks(320, 10, 3.7).generate(1), UNEVEN, 1));
    var chain = IntStream.range(0, 5000).mapToObj(i -> new Edge("n" + i, "n" + (i + 1))).toList();
    assertThat(solve(new Instance("chain", "n0", List.of("n5000"), chain), UNEVEN, 1).rates())
        .isEqualTo(Rates.of(1));
  }

  /**
   * Each of these is acknowledged: the call, the round, twice a probe, a request for a trace and
   * the trace, then asking for the turn and giving it back, the claim, a request for pilots and the
   * pilot, and the verdict up and down. That is 15.
   */
  @Test
  void countsEveryMessageOnOneLink() {
    var instance = new Instance("link", "s", List.of("t"), List.of(new Edge("s", "t")));
    assertThat(solve(instance, Delays.UNIT, 1).counters()).containsEntry(Result.MESSAGES, 30L);
  }

  @Test
  void evenDelaysOnlyStretchTime() {
    Map<String, Long> fast = solve(SMALL.generate(1), Delays.UNIT, 1).counters();
    assertThat(solve(SMALL.generate(1), new Delays(7, 7), 2).counters())
        .containsEntry(Result.MESSAGES, fast.get(Result.MESSAGES))
        .containsEntry(Result.SIMULATED_TIME, 7 * fast.get(Result.SIMULATED_TIME));
  }

  @Test
  void theSeedFixesTheRun() {
    Solution first = solve(SMALL.generate(1), UNEVEN, 5);
    Solution again = solve(SMALL.generate(1), UNEVEN, 5);
    assertThat(again.code()).isEqualTo(first.code());
    assertThat(again.counters()).isEqualTo(first.counters());
    assertThat(solve(SMALL.generate(1), UNEVEN, 6).counters()).isNotEqualTo(first.counters());
  }

  @Test
  void receiversOfOneRoundSearchAtTheSameTime() {
    long one = solve(star(1), Delays.UNIT, 1).counters().get(Result.SIMULATED_TIME);
    long ten = solve(star(10), Delays.UNIT, 1).counters().get(Result.SIMULATED_TIME);
    // A turn is the grant, 2 ticks of claim, 4 each of pilots and verdict, and giving it back.
    assertThat(ten - one).isEqualTo(9 * 12);
  }

  @Test
  void aRunThatIsCutShortSaysSoAndStillGivesTheFloor() {
    Solution solution =
        Solution.solve(
            new DistributedMlMaxFlow(UNEVEN), SMALL.generate(1), Settings.within(Duration.ZERO));
    assertThat(solution.timeLimitReached()).isTrue();
    assertThat(solution.counters()).isEmpty();
    assertFloor(solution);
  }

  private static Instance star(int size) {
    List<String> receivers = IntStream.range(0, size).mapToObj(i -> "t" + i).toList();
    return new Instance(
        "star", "s", receivers, receivers.stream().map(t -> new Edge("s", t)).toList());
  }

  private static void assertFloor(Solution solution) {
    Network network = Network.of(solution.instance());
    for (int i = 0; i < network.receiverCount(); i++) {
      assertThat(solution.rates().get(i))
          .as(solution.instance().name())
          .isBetween(Math.min(network.floor(), network.bound(i)), network.bound(i));
    }
  }

  private static Solution solve(Instance instance, Delays delays, long seed) {
    return Solution.solve(
        new DistributedMlMaxFlow(delays), instance, new Settings(seed, Deadline.never()));
  }

  private static Instance sample(String name) {
    return InstanceJson.read(
        Path.of(System.getProperty("layerbench.root"), "instances/samples", name + ".json"));
  }
}
