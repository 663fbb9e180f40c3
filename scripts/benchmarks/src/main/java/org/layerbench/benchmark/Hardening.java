package org.layerbench.benchmark;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.layerbench.algorithm.Deadline;
import org.layerbench.batch.Runner;
import org.layerbench.batch.Workers;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.harden.Gap;
import org.layerbench.harden.Hardener;
import org.layerbench.harden.Measure;
import org.layerbench.harden.Trials;
import org.layerbench.mlmaxflow.MlMaxFlow;
import org.layerbench.mlmaxflow.SearchRule;
import org.layerbench.seed.Seeds;

/**
 * The least share of the optimum's total to which {@code harden} brings each reading of ML-MaxFlow
 * on 20 nodes, against random sampling with the same time, jobs and bounds.
 *
 * <p>Arguments: the seeds (10), and the seconds for each search (30).
 */
public final class Hardening {
  private static final int NODES = 20;
  private static final int JOBS = 2;
  private static final Runner RUNNER = new Runner(Duration.ofSeconds(10), 1);

  private Hardening() {}

  public static void main(String[] args) {
    Duration limit = Duration.ofSeconds(Sheet.argument(args, 1, 30));
    for (SearchRule rule : SearchRule.values()) {
      var gap = new Gap(new MlMaxFlow(rule), new Exact(Goal.FAIR), Measure.TOTAL, 0);
      print(gap, Sheet.argument(args, 0, 10), limit);
    }
  }

  private static void print(Gap gap, int seeds, Duration limit) {
    Sheet.header("Seed", "`harden -a " + gap.algorithm().name() + "`", "Random sampling");
    for (int seed = 1; seed <= seeds; seed++) {
      double searched =
          new Hardener(gap, NODES, Long.MAX_VALUE, seed, Optional.empty(), JOBS)
              .search(new Trials(RUNNER, Deadline.after(limit)), (finding, steps) -> {})
              .hardest()
              .orElseThrow()
              .score();
      Sheet.row(
          seed,
          Sheet.percent(1 - searched, 1, 1),
          Sheet.percent(1 - sample(gap, seed, limit), 1, 1));
    }
  }

  private static double sample(Gap gap, long seed, Duration limit) {
    Deadline deadline = Deadline.after(limit);
    var trials = new Trials(RUNNER, deadline);
    var widest = new DoubleAccumulator(Math::max, 0);
    Workers.run(
        JOBS,
        JOBS,
        job -> {
          Random random = Seeds.random(Seeds.derive(seed, job));
          while (!deadline.passed()) {
            gap.judge(Hardener.randomNetwork(NODES, random), widest.get(), trials)
                .ifPresent(finding -> widest.accumulate(finding.score()));
          }
        });
    return widest.get();
  }
}
