package org.layerbench.benchmark;

import java.util.BitSet;
import java.util.List;
import org.layerbench.code.Code;
import org.layerbench.code.Wiring;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Prints ML-MaxFlow's share of the links, under each reading, at the six settings for which the
 * paper states it, for docs/measurements.md. The argument is the number of networks at each
 * (default 200).
 */
public final class LinkUse {
  private static final List<RandomNetworks> SETTINGS =
      List.of(
          new RandomNetworks(20, 10, 3.7),
          new RandomNetworks(320, 10, 3.7),
          new RandomNetworks(160, 1, 3.7),
          new RandomNetworks(160, 80, 3.7),
          new RandomNetworks(160, 10, 1.3),
          new RandomNetworks(160, 10, 6.3));

  private LinkUse() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 200);
    for (SearchRule rule : SearchRule.values()) {
      Sheet.header(
          "nodes",
          "receivers",
          "density",
          new MlMaxFlow(rule).name(),
          "with a link to each idle node");
      SETTINGS.forEach(setting -> printRow(setting, rule, count));
    }
  }

  private static void printRow(RandomNetworks setting, SearchRule rule, int count) {
    double used = 0;
    double withIdle = 0;
    for (int seed = 1; seed <= count; seed++) {
      Instance instance = setting.generate(seed);
      Code code = MlMaxFlow.code(Network.of(instance), rule);
      var wiring = new Wiring(instance, code);
      var fed = new BitSet();
      for (int link = 0; link < wiring.size(); link++) {
        fed.set(wiring.head(link));
      }
      int idle = setting.nodes() - 1 - fed.cardinality();
      used += (double) wiring.size() / instance.linkCount();
      withIdle += (double) (wiring.size() + idle) / instance.linkCount();
    }
    Sheet.row(
        setting.nodes(),
        setting.receivers(),
        Sheet.number(setting.density(), 1),
        Sheet.percent(used, count, 1),
        Sheet.percent(withIdle, count, 1));
  }
}
