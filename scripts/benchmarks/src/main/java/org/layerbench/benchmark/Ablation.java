package org.layerbench.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.exact.Technique;
import org.layerbench.generate.Families;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;

/**
 * Switches each technique of {@code exact} off in turn. A cell gives how many networks are proved
 * within a limit on work, and the work spent on all of them, so it does not depend on the machine.
 *
 * <p>Arguments: the networks of each kind (5), and the limit on work (2).
 */
public final class Ablation {
  private static final int COMPONENTS = 12;

  private Ablation() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 5);
    var exact = new Exact(Goal.FAIR, false, Sheet.argument(args, 1, 2));
    List<Instance> small = new NetworkKind(40, 20).generate(count * COMPONENTS);
    var covers =
        Families.named("cover-random")
            .with(Map.of("vertices", BigDecimal.valueOf(100), "edges", BigDecimal.valueOf(300)));
    List<List<Instance>> kinds =
        List.of(
            new NetworkKind(160, 80).generate(count),
            new NetworkKind(1000, 30).generate(count),
            new NetworkKind(40, 15, 2.5, 20, List.of()).generate(count),
            new NetworkKind(24, 10, 2.5, 200, List.of()).generate(count),
            IntStream.range(0, count)
                .mapToObj(i -> covers.generate(NetworkKind.FIRST_SEED + i))
                .toList(),
            IntStream.range(0, count)
                .mapToObj(i -> joined(small.subList(i * COMPONENTS, (i + 1) * COMPONENTS)))
                .toList());
    Sheet.header(
        "Without",
        "80 receivers",
        "1,000 nodes",
        "Capacities to 20",
        "To 200",
        "Vertex covers",
        "Components");
    row("nothing", exact, EnumSet.allOf(Technique.class), kinds);
    for (Technique technique : Technique.values()) {
      String name = technique.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      row(name, exact, EnumSet.complementOf(EnumSet.of(technique)), kinds);
    }
  }

  /** The networks side by side, sharing only their source. */
  private static Instance joined(List<Instance> networks) {
    List<Edge> edges = new ArrayList<>();
    List<String> receivers = new ArrayList<>();
    for (Instance network : networks) {
      String prefix = network.name() + ":";
      for (Edge edge : network.edges()) {
        String from = edge.from().equals(network.source()) ? "s" : prefix + edge.from();
        edges.add(new Edge(from, prefix + edge.to(), edge.capacity()));
      }
      network.receivers().forEach(receiver -> receivers.add(prefix + receiver));
    }
    return new Instance("joined", "s", receivers, edges);
  }

  private static void row(
      String name, Exact exact, Set<Technique> techniques, List<List<Instance>> kinds) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (List<Instance> networks : kinds) {
      int proved = 0;
      double work = 0;
      for (Instance network : networks) {
        Result result = exact.solve(network, Settings.unlimited(), techniques);
        var rates = Checker.rates(network, result.code(), Decoding.RECEIVERS_ONLY);
        proved += rates.sorted().equals(result.bound().orElseThrow().rates()) ? 1 : 0;
        work += result.counters().getOrDefault(Result.SOLVER_WORK, 0L) / 1e6;
        work += result.counters().getOrDefault(Result.SEARCH_WORK, 0L) / 30e6;
      }
      cells.add(proved + " in " + Sheet.number(work, 1));
    }
    Sheet.row(cells.toArray());
  }
}
