package org.layerbench.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Rates;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.network.Instance;
import org.layerbench.pushback.MinCut;
import org.layerbench.search.MlSearch;

/**
 * How close {@code ml-search} comes to the best known total on large networks and with capacities,
 * and to the max-flow or the optimum on small ones. One instance runs at a time.
 *
 * <p>Arguments: the networks in a row of the first table (30) and of the second (100).
 */
public final class SearchQuality {
  private static final Duration PROOF_LIMIT = Duration.ofSeconds(8);
  private static final Duration SEARCH_LIMIT = Duration.ofSeconds(1);
  private static final int LONG_EFFORT = 5;

  private SearchQuality() {}

  public static void main(String[] args) {
    hardNetworks(Sheet.argument(args, 0, 30));
    smallNetworks(Sheet.argument(args, 1, 100));
  }

  private static void hardNetworks(int count) {
    Sheet.header(
        "Networks",
        "Runs",
        "`ml-search`",
        "At worst",
        "Slowest",
        "`ml-maxflow`",
        "`ml-maxflow:search=prose`",
        "`routing`");
    hardRow(new NetworkKind(1000, 100), count);
    hardRow(new NetworkKind(160, 40), count);
    hardRow(new NetworkKind(80, 40, 3, 8, List.of(1, 3, 10)), count);
    hardRow(new NetworkKind(40, 15, 2.5, 20, List.of()), Math.max(1, count / 5));
  }

  private static void hardRow(NetworkKind kind, int count) {
    List<Instance> networks = kind.generate(count);
    List<Solution> runs =
        networks.stream()
            .map(it -> Solution.solve(new MlSearch(), it, Settings.unlimited()))
            .toList();
    int[] totals = runs.stream().mapToInt(run -> run.rates().total()).toArray();
    int[] known = runs.stream().mapToInt(SearchQuality::bestKnownTotal).toArray();
    int whole = IntStream.of(known).sum();
    double worst =
        IntStream.range(0, count).mapToDouble(i -> (double) totals[i] / known[i]).min().orElse(1);
    Sheet.row(
        kind,
        count,
        Sheet.percent(IntStream.of(totals).sum(), whole, 2),
        Sheet.percent(worst, 1, 1),
        Sheet.number(runs.stream().mapToDouble(Solution::seconds).max().orElse(0), 2) + " s",
        Sheet.percent(total(new MlMaxFlow(), networks, PROOF_LIMIT), whole, 1),
        Sheet.percent(total(new MlMaxFlow(SearchRule.PROSE), networks, PROOF_LIMIT), whole, 1),
        Sheet.percent(total(Catalog.builtIn().find("routing"), networks, PROOF_LIMIT), whole, 1));
  }

  /** The largest total of the run, of {@code exact}, and of a long search with another seed. */
  private static int bestKnownTotal(Solution run) {
    Instance instance = run.instance();
    if (run.rates().values().equals(instance.maxLayers())) {
      return run.rates().total();
    }
    Settings otherSeed = new Settings(Settings.unlimited().seed() + 1, Deadline.never());
    int searched = Solution.solve(new MlSearch(LONG_EFFORT), instance, otherSeed).rates().total();
    int solved = total(new Exact(Goal.FAIR), List.of(instance), PROOF_LIMIT);
    return Math.max(run.rates().total(), Math.max(searched, solved));
  }

  private static void smallNetworks(int count) {
    Sheet.header(
        "Nodes",
        "Receivers",
        "Density",
        "Total as a share of",
        "`ml-search`",
        "`ml-maxflow`",
        "`ml-maxflow:search=prose`",
        "`min-cut`");
    smallRow(new RandomNetworks(160, 10, 3.7), count, false);
    smallRow(new RandomNetworks(320, 10, 3.7), count, false);
    smallRow(new RandomNetworks(160, 80, 3.7), Math.max(1, count / 4), false);
    for (int nodes : List.of(12, 24, 40)) {
      smallRow(new RandomNetworks(nodes, nodes / 2, 2.2), count, true);
    }
    smallRow(new RandomNetworks(40, 20, 3), Math.max(1, count / 2), true);
  }

  private static void smallRow(RandomNetworks family, int count, boolean toOptimum) {
    List<Instance> networks =
        LongStream.range(NetworkKind.FIRST_SEED, NetworkKind.FIRST_SEED + count)
            .mapToObj(family::generate)
            .toList();
    ToIntFunction<Instance> reference =
        toOptimum ? SearchQuality::optimum : it -> new Rates(it.maxLayers()).total();
    int whole = networks.stream().mapToInt(reference).sum();
    Sheet.row(
        family.nodes(),
        family.receivers(),
        family.density(),
        toOptimum ? "the optimum's" : "max-flow",
        Sheet.percent(total(new MlSearch(), networks, SEARCH_LIMIT), whole, 2),
        Sheet.percent(total(new MlMaxFlow(), networks, SEARCH_LIMIT), whole, 1),
        Sheet.percent(total(new MlMaxFlow(SearchRule.PROSE), networks, SEARCH_LIMIT), whole, 1),
        Sheet.percent(total(new MinCut(), networks, SEARCH_LIMIT), whole, 1));
  }

  /** An unproved optimum counts with its bound, which can only lower the shares. */
  private static int optimum(Instance instance) {
    Solution run = Solution.solve(new Exact(Goal.FAIR), instance, Settings.within(PROOF_LIMIT));
    return run.bound().orElseThrow().rates().total();
  }

  private static int total(Algorithm algorithm, List<Instance> networks, Duration limit) {
    return networks.stream()
        .mapToInt(it -> Solution.solve(algorithm, it, Settings.within(limit)).rates().total())
        .sum();
  }
}
