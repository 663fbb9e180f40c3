package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;

/**
 * What coding is worth beside routing, on real backbones with real streams and on the paper's
 * networks. A row gives each algorithm's total as a share of the optimum's across layers, over the
 * networks on which all three optima are proved.
 *
 * <p>Each backbone with link speeds runs at two shares of them: that at which the stream just fits
 * the median receiver's max-flow, and 60% of that.
 *
 * <p>Arguments: the paper's networks in a row (50), and any folders of topologies.
 */
public final class CodingWorth {
  private static final List<String> OPTIMA = List.of("exact-routing", "exact-intra-layer", "exact");
  private static final List<String> HEURISTICS = List.of("ml-maxflow", "ml-maxflow:search=prose");
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private CodingWorth() {}

  public static void main(String[] args) throws IOException {
    Sheet.header(
        "Networks",
        "Proved",
        "Coding is fairer",
        "Best routing",
        "Intra-layer",
        "Across layers",
        "ML-MaxFlow",
        "Its prose");
    for (String folder : List.of(args).subList(Math.min(1, args.length), args.length)) {
      for (Map.Entry<String, String> stream : Backbones.STREAMS) {
        List<Instance> networks = Backbones.withStream(Path.of(folder), stream.getValue());
        row(Path.of(folder).getFileName() + ", " + stream.getKey(), networks);
      }
    }
    int count = Sheet.argument(args, 0, 50);
    for (int[] size : new int[][] {{20, 10}, {80, 10}, {320, 10}, {160, 40}, {160, 80}}) {
      var kind = new NetworkKind(size[0], size[1]);
      row(kind.toString(), kind.generate(count));
    }
  }

  private static void row(String name, List<Instance> networks) {
    List<List<Rates>> proved =
        Sheet.inParallel(networks, CodingWorth::ratesIfProved).stream()
            .filter(rates -> !rates.isEmpty())
            .toList();
    int coded = OPTIMA.size() - 1;
    IntUnaryOperator total = i -> proved.stream().mapToInt(rates -> rates.get(i).total()).sum();
    List<Object> cells = new ArrayList<>(List.of(name, proved.size() + " of " + networks.size()));
    cells.add(proved.stream().filter(it -> it.get(coded).compareFairness(it.get(0)) > 0).count());
    for (int i = 0; i < OPTIMA.size() + HEURISTICS.size(); i++) {
      cells.add(Sheet.percent(total.applyAsInt(i), total.applyAsInt(coded), 1));
    }
    Sheet.row(cells.toArray());
  }

  private static List<Rates> ratesIfProved(Instance network) {
    List<Solution> optima = solve(OPTIMA, network).toList();
    return optima.stream().allMatch(run -> run.status() == Status.OPTIMAL)
        ? Stream.concat(optima.stream(), solve(HEURISTICS, network)).map(Solution::rates).toList()
        : List.of();
  }

  private static Stream<Solution> solve(List<String> names, Instance network) {
    return Catalog.builtIn().findAll(names).stream()
        .map(it -> Solution.solve(it, network, Settings.within(LIMIT)));
  }
}
