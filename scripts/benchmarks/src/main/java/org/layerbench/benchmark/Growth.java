package org.layerbench.benchmark;

import java.util.List;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Instance;

/**
 * Each heuristic's time at 10,000 and at 100,000 nodes, with 100 receivers, as a mean over seeds.
 * Every code is checked, in the same heap.
 *
 * <p>Arguments: the seeds (3), and the algorithms.
 */
public final class Growth {
  private static final List<String> USUAL =
      List.of("ml-maxflow", "ml-maxflow:search=prose", "min-req", "min-cut", "ml-search");

  private Growth() {}

  public static void main(String[] args) {
    int seeds = Sheet.argument(args, 0, 3);
    List<String> names = args.length > 1 ? List.of(args).subList(1, args.length) : USUAL;
    System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    Sheet.header("Algorithm", "10,000 nodes", "100,000 nodes", "Growth");
    for (Algorithm algorithm : Catalog.builtIn().findAll(names)) {
      seconds(algorithm, 10_000, 2);
      double small = seconds(algorithm, 10_000, seeds);
      double large = seconds(algorithm, 100_000, seeds);
      Sheet.row(
          "`" + algorithm.name() + "`",
          Sheet.number(small, 2) + " s",
          Sheet.number(large, 2) + " s",
          Sheet.number(large / small, 1));
    }
  }

  private static double seconds(Algorithm algorithm, int nodes, int seeds) {
    double seconds = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Instance instance =
          new RandomNetworks(nodes, 100, RandomNetworks.PAPER_DENSITY).generate(seed);
      seconds += Solution.solve(algorithm, instance, Settings.unlimited()).seconds();
    }
    return seconds / seeds;
  }
}
