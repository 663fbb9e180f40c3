package org.layerbench.benchmark;

import java.util.Locale;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.distributed.Delays;
import org.layerbench.distributed.DistributedMlMaxFlow;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Sets the distributed protocol, with link delays of 1 to 10 ticks, against central ML-MaxFlow on
 * the paper's networks. No figure depends on the machine. Exits with 1 if a receiver is below the
 * smallest max-flow, or the total is below 97% of that of either reading.
 *
 * <p>Argument: the networks of each of the five sizes (200).
 */
public final class ProtocolCheck {
  private static final int[] SIZES = {20, 40, 80, 160, 320};
  private static final double TARGET_PERCENT = 97;

  private int networks;
  private int belowFloor;
  private long total;
  private long centralTotal;
  private long proseTotal;
  private long messages;
  private long ticks;

  private ProtocolCheck() {}

  public static void main(String[] args) {
    int runs = Sheet.argument(args, 0, 200);
    Sheet.header(
        "Nodes",
        "Networks",
        "Below Theorem 4",
        "Of `ml-maxflow`",
        "Of `search=prose`",
        "Messages",
        "Ticks");
    var all = new ProtocolCheck();
    for (int nodes : SIZES) {
      var row = new ProtocolCheck();
      for (int seed = 1; seed <= runs; seed++) {
        Instance instance =
            new RandomNetworks(nodes, 10, RandomNetworks.PAPER_DENSITY).generate(seed);
        var settings = new Settings(seed, Deadline.never());
        var protocol =
            Solution.solve(new DistributedMlMaxFlow(new Delays(1, 10)), instance, settings);
        var central = Solution.solve(new MlMaxFlow(), instance, settings);
        var prose = Solution.solve(new MlMaxFlow(SearchRule.PROSE), instance, settings);
        row.add(protocol, central, prose);
        all.add(protocol, central, prose);
      }
      row.print(String.valueOf(nodes));
    }
    all.print("all");
    double percent = all.percentOf(Math.max(all.centralTotal, all.proseTotal));
    System.exit(all.belowFloor == 0 && percent >= TARGET_PERCENT ? 0 : 1);
  }

  private void add(Solution protocol, Solution central, Solution prose) {
    Network network = Network.of(protocol.instance());
    boolean below =
        IntStream.range(0, network.receiverCount())
            .anyMatch(i -> protocol.rates().get(i) < Math.min(network.floor(), network.bound(i)));
    networks++;
    belowFloor += below ? 1 : 0;
    total += protocol.rates().total();
    centralTotal += central.rates().total();
    proseTotal += prose.rates().total();
    messages += protocol.counters().getOrDefault(Result.MESSAGES, 0L);
    ticks += protocol.counters().getOrDefault(Result.SIMULATED_TIME, 0L);
  }

  private double percentOf(long other) {
    return 100.0 * total / other;
  }

  private void print(String label) {
    Sheet.row(
        label,
        grouped(networks),
        belowFloor,
        Sheet.number(percentOf(centralTotal), 1) + "%",
        Sheet.number(percentOf(proseTotal), 1) + "%",
        grouped(messages / networks),
        grouped(ticks / networks));
  }

  private static String grouped(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
