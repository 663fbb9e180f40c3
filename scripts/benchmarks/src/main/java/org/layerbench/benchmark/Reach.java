package org.layerbench.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.catalog.Catalog;
import org.layerbench.network.Instance;

/**
 * How often each exact algorithm has its proof within a time limit. One instance runs at a time.
 *
 * <p>Argument: the networks in most rows (100). Rows of easy networks have ten times as many, and
 * those of hard ones a share.
 */
public final class Reach {
  private Reach() {}

  public static void main(String[] args) throws IOException {
    int count = Sheet.argument(args, 0, 100);
    int few = Math.max(1, count * 3 / 10);
    int fewest = Math.max(1, count / 10);
    header();
    for (int receivers : List.of(20, 40, 80)) {
      row("exact", new NetworkKind(160, receivers), count, 10);
    }
    row("exact", new NetworkKind(320, 10), 10 * count, 1);
    row("exact", new NetworkKind(1000, 100), fewest, 10);
    row("exact", new NetworkKind(40, 15, 2.5, 20, List.of()), few, 10);
    row("exact", new NetworkKind(24, 10, 2.5, 200, List.of()), fewest, 10);
    row("exact", new NetworkKind(80, 40, 3, 8, List.of(1, 3, 10)), count, 10);
    row("exact", new NetworkKind(80, 40, 3, 4, List.of(3, 2, 3, 3)), count, 10);
    for (String other : List.of("sum", "decoding", "routing", "intra-layer")) {
      row("exact-" + other, new NetworkKind(80, 40), fewest, 10);
    }
    Sheet.peakMemory();
  }

  static void header() {
    Sheet.header(
        "Algorithm",
        "Networks",
        "Runs",
        "Limit",
        "Below max-flow",
        "Median",
        "Proved",
        "Seconds in all");
  }

  static void row(String name, NetworkKind kind, int count, int limit) {
    row(name, kind.toString(), kind.generate(count), limit);
  }

  /** Prints a row, and returns its runs. */
  static List<Solution> row(String name, String kind, List<Instance> networks, int limit) {
    Algorithm algorithm = Catalog.builtIn().find(name);
    List<Solution> runs =
        networks.stream()
            .map(it -> Solution.solve(algorithm, it, Settings.within(Duration.ofSeconds(limit))))
            .toList();
    Predicate<Solution> proved = run -> run.status() == Status.OPTIMAL && run.seconds() <= limit;
    double[] seconds = runs.stream().mapToDouble(Solution::seconds).sorted().toArray();
    Sheet.row(
        "`" + name + "`",
        kind,
        runs.size(),
        limit + " s",
        share(runs, proved.and(run -> run.bound().orElseThrow().proof() == Bound.Proof.SOLVER)),
        Sheet.number(seconds[seconds.length / 2], 3) + " s",
        share(runs, proved),
        Sheet.number(Arrays.stream(seconds).sum(), 2));
    return runs;
  }

  private static String share(List<Solution> runs, Predicate<Solution> test) {
    return Sheet.percent((double) runs.stream().filter(test).count(), runs.size(), 1);
  }
}
