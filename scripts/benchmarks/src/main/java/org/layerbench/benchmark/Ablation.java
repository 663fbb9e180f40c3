package org.layerbench.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.batch.Workers;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.exact.ExactRun;
import org.layerbench.exact.Technique;
import org.layerbench.generate.Families;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Instance;

/**
 * Switches each technique off in turn, and no other with it. A cell gives how many networks are
 * proved within a limit on work, and the work spent on all of them, so it does not depend on the
 * machine. The limit must be high enough for CP-SAT to get its turns.
 *
 * <p>Arguments: the networks of each kind (5), and the limit on work (8).
 */
public final class Ablation {
  private static final List<Integer> STREAM = List.of(1, 3, 8, 15, 20);

  private Ablation() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 5);
    int work = Sheet.argument(args, 1, 8);
    var covers =
        Families.named("cover-random")
            .with(Map.of("vertices", BigDecimal.valueOf(100), "edges", BigDecimal.valueOf(300)));
    Map<String, List<Instance>> kinds = new LinkedHashMap<>();
    kinds.put("80 receivers", new NetworkKind(160, 80).generate(count));
    kinds.put("1,000 nodes", new NetworkKind(1000, 100).generate(count));
    kinds.put("Capacities to 20", new NetworkKind(40, 15, 2.5, 20, List.of()).generate(count));
    kinds.put("To 200", new NetworkKind(24, 10, 2.5, 200, List.of()).generate(count));
    kinds.put(
        "Streams",
        new NetworkKind(160, 80, RandomNetworks.PAPER_DENSITY, 20, STREAM).generate(count));
    kinds.put(
        "Vertex covers",
        IntStream.range(0, count)
            .mapToObj(i -> covers.generate(NetworkKind.FIRST_SEED + i))
            .toList());
    table("`exact` without", OptimumKind.ACROSS_LAYERS, kinds, work);
    kinds.keySet().retainAll(List.of("80 receivers", "Capacities to 20", "Streams"));
    table("`exact-routing` without", OptimumKind.ROUTING, kinds, work);
    table("`exact-intra-layer` without", OptimumKind.INTRA_LAYER, kinds, work);
  }

  private static void table(
      String title, OptimumKind problem, Map<String, List<Instance>> kinds, int work) {
    Sheet.header(Stream.concat(Stream.of(title), kinds.keySet().stream()).toArray(String[]::new));
    row(
        "nothing",
        new ExactRun(problem, false, false, work, EnumSet.allOf(Technique.class)),
        kinds);
    for (Technique technique : Technique.values()) {
      if (technique.worksOn(problem)) {
        String name = technique.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        row(
            name,
            new ExactRun(problem, false, false, work, EnumSet.complementOf(EnumSet.of(technique))),
            kinds);
      }
    }
  }

  private static void row(String name, ExactRun run, Map<String, List<Instance>> kinds) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (List<Instance> networks : kinds.values()) {
      var proved = new LongAdder();
      var steps = new LongAdder();
      Workers.run(
          Runtime.getRuntime().availableProcessors(),
          networks.size(),
          task -> {
            Instance network = networks.get((int) task);
            Result result = run.solve(network, Settings.unlimited());
            Rates rates = Checker.rates(network, result.code(), Decoding.RECEIVERS_ONLY);
            proved.add(rates.sorted().equals(result.bound().orElseThrow().rates()) ? 1 : 0);
            steps.add(30 * result.counters().getOrDefault(Result.SOLVER_WORK, 0L));
            steps.add(result.counters().getOrDefault(Result.SEARCH_WORK, 0L));
          });
      cells.add(proved + " in " + Sheet.number(steps.sum() / 30e6, 1));
    }
    Sheet.row(cells.toArray());
  }
}
