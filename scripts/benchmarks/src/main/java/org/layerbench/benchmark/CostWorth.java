package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.layerbench.algorithm.Solution;
import org.layerbench.network.Instance;

/**
 * How much more ML-MaxFlow's code costs than its rates need, and how much coding saves over the
 * cheapest routing for the rates of {@code exact-routing}. Costs are summed over a row's networks,
 * and a range covers what was not proved. By distance, only backbones with all coordinates count.
 *
 * <p>Arguments: the paper's networks in a row (10), and any folders of topologies.
 */
public final class CostWorth {
  private static final String STREAM = Backbones.STREAMS.get(2).getValue();

  private record Costs(CostRun heuristic, CostRun routing, CostRun coded) {
    /** A routing is a code too. */
    long leastCoded() {
      return Math.min(coded.least(), routing.least());
    }
  }

  private CostWorth() {}

  public static void main(String[] args) throws IOException {
    Sheet.header(
        "Networks",
        "Count",
        "ML-MaxFlow above its least",
        "Coding saves",
        "Proved to save on",
        "Most on one",
        "Open");
    for (String name : List.of(args).subList(Math.min(1, args.length), args.length)) {
      Path folder = Path.of(name);
      row(folder.getFileName() + ", by hops", Backbones.withStream(folder, STREAM));
      row(
          folder.getFileName() + ", by distance",
          Backbones.withStream(folder, STREAM, "--cost=distance").stream()
              .filter(network -> !network.note().contains("estimated"))
              .toList());
    }
    for (int nodes : new int[] {20, 40, 160}) {
      var kind = new NetworkKind(nodes, 10);
      row(kind.toString(), kind.generate(Sheet.argument(args, 0, 10)));
    }
  }

  private static void row(String name, List<Instance> networks) {
    List<Costs> all =
        Sheet.inParallel(
            networks,
            network -> {
              Solution routing = CostRun.solve("exact-routing", network);
              return new Costs(
                  CostRun.of(CostRun.solve("ml-maxflow", network)),
                  CostRun.keepingItsClass(routing),
                  CostRun.of(routing));
            });
    double own = sum(all, it -> it.heuristic.given().cost());
    Sheet.row(
        name,
        all.size(),
        range(
            own / sum(all, it -> it.heuristic.least()) - 1,
            own / sum(all, it -> it.heuristic.bound()) - 1,
            1),
        range(
            1
                - sum(all, it -> Math.min(it.leastCoded(), it.routing.bound()))
                    / sum(all, it -> it.routing.bound()),
            1 - sum(all, it -> it.coded.bound()) / sum(all, it -> it.routing.least()),
            2),
        all.stream().filter(it -> it.leastCoded() < it.routing.bound()).count(),
        Sheet.percent(
            all.stream()
                .filter(it -> it.leastCoded() < it.routing.bound())
                .mapToDouble(it -> 1 - (double) it.leastCoded() / it.routing.bound())
                .max()
                .orElse(0),
            1,
            1),
        all.stream()
            .filter(it -> !it.routing.proved() || it.coded.bound() < it.leastCoded())
            .count());
  }

  private static double sum(List<Costs> all, ToLongFunction<Costs> cost) {
    return (double) all.stream().mapToLong(cost).sum();
  }

  private static String range(double low, double high, int places) {
    String from = Sheet.percent(low, 1, places);
    String to = Sheet.percent(high, 1, places);
    return from.equals(to) ? from : from + " to " + to;
  }
}
