package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.catalog.Catalog;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.optima.Certification;
import org.layerbench.seed.Seeds;

/**
 * The exact algorithms and the searches on real streams, with capacities, and on 1,000 nodes with
 * 500 receivers. One instance runs at a time.
 *
 * <p>Arguments: the networks in a row (30; a third of that at 1,000 nodes), and any folders of
 * topologies. Those get capacities of 1 to 30, the same in both directions, and four layers.
 */
public final class Streams {
  private static final int LIMIT = 10;
  private static final int MAX_BACKBONE_CAPACITY = 30;
  private static final int LONG_EFFORT = 4;

  private Streams() {}

  public static void main(String[] args) throws IOException {
    int count = Sheet.argument(args, 0, 30);
    var streams =
        new NetworkKind(160, 80, RandomNetworks.PAPER_DENSITY, 20, List.of(1, 3, 8, 15, 20));
    var capacities = new NetworkKind(80, 40, RandomNetworks.PAPER_DENSITY, 20, List.of());
    var large = new NetworkKind(1000, 500);
    Reach.header();
    List<Solution> coded = Reach.row("exact", "Streams", streams.generate(count), LIMIT);
    List<Instance> backbones = backbones(Arrays.stream(args).skip(1).map(Path::of).toList());
    for (String baseline : List.of("exact-routing", "exact-intra-layer")) {
      Reach.row(baseline, "Streams", streams.generate(count), LIMIT);
      if (!backbones.isEmpty()) {
        Reach.row(baseline, "Backbones", backbones, LIMIT);
      }
    }
    Reach.row("exact", capacities.toString(), capacities.generate(count), LIMIT);
    List<Solution> largeRuns =
        Reach.row("exact", large.toString(), large.generate(Math.max(1, count / 3)), LIMIT);

    Sheet.header("Algorithm", "Networks", "Total as a share of", "Share", "Slowest");
    int optimum = coded.stream().mapToInt(run -> run.bound().orElseThrow().rates().total()).sum();
    for (String name : List.of("routing", "routing-search")) {
      row(name, "Streams", "the coded optimum's", solve(name, coded), optimum);
    }
    List<Solution> searched = solve("ml-search", largeRuns);
    List<Solution> longer = solve("ml-search:seed=2:effort=" + LONG_EFFORT, largeRuns);
    int known =
        IntStream.range(0, largeRuns.size())
            .map(
                i ->
                    Stream.of(largeRuns, searched, longer)
                        .mapToInt(runs -> runs.get(i).rates().total())
                        .max()
                        .orElse(0))
            .sum();
    row("routing", large.toString(), "the best known", solve("routing", largeRuns), known);
    row("ml-search", large.toString(), "the best known", searched, known);
    certify(coded);
    Sheet.peakMemory();
  }

  private static List<Instance> backbones(List<Path> folders) throws IOException {
    List<Instance> networks = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : Backbones.files(folder)) {
        long seed = NetworkKind.FIRST_SEED + (long) networks.size();
        Instance unit =
            Backbones.halved(Backbones.read(file, "--capacity=none").orElseThrow(), seed);
        Random random = Seeds.random(seed);
        Map<Set<String>, Integer> capacity = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : unit.edges()) {
          Set<String> ends = Set.copyOf(List.of(edge.from(), edge.to()));
          int drawn =
              capacity.computeIfAbsent(ends, it -> 1 + random.nextInt(MAX_BACKBONE_CAPACITY));
          edges.add(new Edge(edge.from(), edge.to(), drawn));
        }
        networks.add(
            unit.withNetwork(unit.receivers(), edges)
                .withLayers(Layers.withRates(List.of(1, 3, 8, 15))));
      }
    }
    return networks;
  }

  private static List<Solution> solve(String name, List<Solution> others) {
    Algorithm algorithm = Catalog.builtIn().find(name);
    return others.stream()
        .map(other -> Solution.solve(algorithm, other.instance(), Settings.unlimited()))
        .toList();
  }

  private static void row(
      String name, String kind, String reference, List<Solution> runs, int whole) {
    Sheet.row(
        "`" + name + "`",
        kind,
        reference,
        Sheet.percent(runs.stream().mapToInt(run -> run.rates().total()).sum(), whole, 2),
        Sheet.number(runs.stream().mapToDouble(Solution::seconds).max().orElse(0), 2) + " s");
  }

  private static void certify(List<Solution> runs) {
    List<Solution> outcomes =
        runs.stream()
            .filter(run -> run.status() == Status.OPTIMAL)
            .map(
                run ->
                    Certification.attempt(run, Duration.ofSeconds(LIMIT), CodeClass.PATHS)
                        .solution())
            .toList();
    Sheet.header("Optima of `exact` on streams", "Certified", "Of those, among paths");
    Sheet.row(
        outcomes.size(),
        outcomes.stream().filter(Solution::isCertified).count(),
        outcomes.stream().filter(it -> it.isCertified() && it.among().isLimited()).count());
  }
}
