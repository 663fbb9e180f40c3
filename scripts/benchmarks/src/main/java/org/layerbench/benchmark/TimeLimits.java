package org.layerbench.benchmark;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.generate.Families;
import org.layerbench.network.Instance;

/**
 * Whether time limits hold with hundreds of layers, and how soon {@code exact} proves the network
 * that is ML-MaxFlow's worst case. That comes first, while Java is still cold.
 *
 * <p>Argument: the networks (10).
 */
public final class TimeLimits {
  private static final List<String> NAMES =
      List.of(
          "ml-maxflow",
          "min-cut",
          "ml-search",
          "routing-search",
          "exact",
          "exact-sum",
          "exact-decoding",
          "exact-routing",
          "exact-intra-layer");

  private TimeLimits() {}

  public static void main(String[] args) {
    Instance detour =
        Families.named("detour")
            .with(Map.of("layers", BigDecimal.valueOf(18), "receivers", BigDecimal.valueOf(900)))
            .generate(1);
    Solution proved = Solution.solve(new Exact(Goal.FAIR), detour, Settings.unlimited());
    Sheet.header("Network", "Everyone has max-flow", "Seconds");
    Sheet.row(
        detour.name(),
        proved.rates().values().equals(detour.maxLayers()),
        Sheet.number(proved.seconds(), 2));

    List<Instance> networks =
        new NetworkKind(24, 10, 2.5, 300, List.of()).generate(Sheet.argument(args, 0, 10));
    Sheet.header("With a limit of 1 s", "Slowest, s", "Slowest with the checker, s");
    for (Algorithm algorithm : Catalog.builtIn().findAll(NAMES)) {
      double slowest = 0;
      double checked = 0;
      for (Instance network : networks) {
        long start = System.nanoTime();
        Solution run = Solution.solve(algorithm, network, Settings.within(Duration.ofSeconds(1)));
        checked = Math.max(checked, (System.nanoTime() - start) / 1e9);
        slowest = Math.max(slowest, run.seconds());
      }
      Sheet.row("`" + algorithm.name() + "`", Sheet.number(slowest, 2), Sheet.number(checked, 2));
    }
  }
}
