package org.layerbench.benchmark;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.time.Duration;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.exact.ModelExport;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.ilp.NativeLibrary;
import org.layerbench.ilp.ProgramFormat;
import org.layerbench.network.Instance;

/**
 * Time to proof at 80 nodes: {@code exact} against the plain model on stock CP-SAT, and against the
 * exported model on SCIP. A run that reaches the limit counts with the limit, which understates its
 * time.
 *
 * <p>Arguments: the networks (50), and the limit in seconds (8).
 */
public final class ProofSpeed {
  private static final long FIRST_SEED = 1_000_000;

  private int proved;
  private double logSeconds;

  private ProofSpeed() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 50);
    Duration limit = Duration.ofSeconds(Sheet.argument(args, 1, 8));
    NativeLibrary.load();
    var fast = new ProofSpeed();
    var plain = new ProofSpeed();
    var scip = new ProofSpeed();
    for (int i = 0; i < count; i++) {
      Instance instance = new RandomNetworks(80, 10, 3.7).generate(FIRST_SEED + i);
      fast.add(Solution.solve(new Exact(Goal.FAIR), instance, Settings.within(limit)));
      plain.add(
          Solution.solve(
              new Exact(Goal.FAIR, true, Double.MAX_VALUE), instance, Settings.within(limit)));
      scip.addScip(instance, limit);
    }
    Sheet.header(
        "Method", "Proved within " + limit.toSeconds() + " s", "Geometric mean", "Times `exact`'s");
    fast.print("`exact`", count, fast);
    plain.print("`exact:model=plain`", count, fast);
    scip.print("`export-model`, solved by SCIP", count, fast);
  }

  private void add(Solution solution) {
    add(solution.status() == Status.OPTIMAL, solution.seconds());
  }

  private void add(boolean optimal, double seconds) {
    proved += optimal ? 1 : 0;
    logSeconds += Math.log(seconds);
  }

  private void addScip(Instance instance, Duration limit) {
    var model = new ModelBuilder();
    if (!model.importFromMpsString(
        new ModelExport(instance, Goal.FAIR, false).write(ProgramFormat.MPS))) {
      throw new IllegalStateException("the model of " + instance + " cannot be read back");
    }
    var solver = new ModelSolver("scip");
    solver.setTimeLimit(limit);
    long start = System.nanoTime();
    add(solver.solve(model) == SolveStatus.OPTIMAL, (System.nanoTime() - start) / 1e9);
  }

  private void print(String method, int count, ProofSpeed fast) {
    Sheet.row(
        method,
        proved + " of " + count,
        Sheet.number(1000 * Math.exp(logSeconds / count), 1) + " ms",
        Sheet.number(Math.exp((logSeconds - fast.logSeconds) / count), 0));
  }
}
