package org.layerbench.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.Workers;
import org.layerbench.code.Rates;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.generate.Families;
import org.layerbench.generate.Generator;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Instance;

/**
 * Holds {@code exact} to the plain model, and the bounds that both give at tiny limits to the
 * optimum. Exits with 1 at any difference.
 *
 * <p>Argument: the networks (5,000).
 */
public final class CrossCheck {
  private static final List<Generator> GENERATORS =
      List.of(
          new RandomNetworks(14, 7, 2),
          new RandomNetworks(20, 10, 3.7),
          new RandomNetworks(24, 14, 2.2),
          new RandomNetworks(36, 20, 2.4),
          new IrregularNetworks(20, false),
          new IrregularNetworks(12, true),
          new IrregularNetworks(14, false)::generateWithCycles,
          new SizedNetworks(new RandomNetworks(12, 6, 1.9), 1, 4, List.of()),
          Families.named("layered").with(Map.of()),
          Families.named("cover-random").with(Map.of()));

  private final AtomicInteger belowMaxFlow = new AtomicInteger();
  private final AtomicInteger cutShort = new AtomicInteger();
  private final AtomicInteger faults = new AtomicInteger();

  private CrossCheck() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 5000);
    var check = new CrossCheck();
    Workers.run(
        Runtime.getRuntime().availableProcessors(),
        count,
        seed -> check.check(GENERATORS.get((int) (seed % GENERATORS.size())).generate(seed)));
    Sheet.header("Networks", "Optimum below max-flow", "Runs cut short", "Differences");
    Sheet.row(count, check.belowMaxFlow, check.cutShort, check.faults);
    System.exit(check.faults.get() == 0 ? 0 : 1);
  }

  private void check(Instance instance) {
    var fast = new Exact(Goal.FAIR);
    var plain = new Exact(Goal.FAIR, true, Double.MAX_VALUE);
    Solution reference = Solution.solve(plain, instance, Settings.unlimited());
    Solution proved = Solution.solve(fast, instance, Settings.unlimited());
    Rates optimum = reference.rates().sorted();
    boolean agree =
        reference.status() == Status.OPTIMAL
            && proved.status() == Status.OPTIMAL
            && proved.rates().sorted().equals(optimum);
    belowMaxFlow.addAndGet(optimum.total() < new Rates(instance.maxLayers()).total() ? 1 : 0);
    for (Exact exact : List.of(fast, plain)) {
      for (int millis : List.of(1, 10)) {
        Solution early =
            Solution.solve(exact, instance, Settings.within(Duration.ofMillis(millis)));
        Rates bound = early.bound().orElseThrow().rates();
        agree &= IntStream.range(0, bound.size()).allMatch(i -> bound.get(i) >= optimum.get(i));
        cutShort.addAndGet(early.status() == Status.FEASIBLE ? 1 : 0);
      }
    }
    if (!agree) {
      faults.incrementAndGet();
      System.out.println("Difference on " + instance);
    }
  }
}
