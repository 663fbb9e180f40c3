package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Instance;

/**
 * How often {@code exact} has its proof within 8 s on the paper's networks. One instance runs at a
 * time.
 *
 * <p>Arguments: the networks of each size (200), and the first seed (1,000,000).
 */
public final class Reach {
  private static final Duration PROOF_LIMIT = Duration.ofSeconds(8);

  private final int count;
  private final long firstSeed;

  private Reach(int count, long firstSeed) {
    this.count = count;
    this.firstSeed = firstSeed;
  }

  public static void main(String[] args) throws IOException {
    var reach = new Reach(Sheet.argument(args, 0, 200), Sheet.argument(args, 1, 1_000_000));
    reach.proofs();
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .forEach(line -> System.out.println("\nPeak resident memory, " + line));
    }
  }

  private void proofs() {
    Sheet.header("Nodes", "Proved within 8 s", "Bound met", "By the solver", "Median", "Slowest");
    for (int nodes : List.of(20, 40, 80, 160, 320)) {
      List<Solution> runs = run(new Exact(Goal.FAIR), networks(nodes, 10, 3.7, count), PROOF_LIMIT);
      Predicate<Solution> proved =
          run -> run.status() == Status.OPTIMAL && run.seconds() <= PROOF_LIMIT.toSeconds();
      Predicate<Solution> met = run -> run.bound().orElseThrow().proof() == Bound.Proof.BOUND_MET;
      double[] seconds = runs.stream().mapToDouble(Solution::seconds).sorted().toArray();
      Sheet.row(
          nodes,
          share(runs, proved),
          share(runs, proved.and(met)),
          share(runs, proved.and(met.negate())),
          Sheet.number(1000 * seconds[count / 2], 1) + " ms",
          Sheet.number(seconds[count - 1], 2) + " s");
    }
  }

  private List<Instance> networks(int nodes, int receivers, double density, int many) {
    return LongStream.range(firstSeed, firstSeed + many)
        .mapToObj(new RandomNetworks(nodes, receivers, density)::generate)
        .toList();
  }

  private static List<Solution> run(Algorithm algorithm, List<Instance> networks, Duration limit) {
    return networks.stream()
        .map(it -> Solution.solve(algorithm, it, Settings.within(limit)))
        .toList();
  }

  private static String share(List<Solution> runs, Predicate<Solution> test) {
    return Sheet.percent((double) runs.stream().filter(test).count(), runs.size(), 1);
  }
}
