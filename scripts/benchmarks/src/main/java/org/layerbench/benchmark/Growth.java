package org.layerbench.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.code.Code;
import org.layerbench.generate.Families;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.search.Incumbent;
import org.layerbench.seed.Seeds;
import org.layerbench.symbol.CodeEvaluation;

/**
 * Each heuristic's time at 10,000 and at 100,000 nodes, with 100 receivers, as a mean over seeds.
 * Every code is checked, in the same heap.
 *
 * <p>Arguments: the seeds (3), and the algorithms. A word in their place chooses another table. It
 * is made for the number of nodes that follows the word, and for ten times it:
 *
 * <ul>
 *   <li>{@code import} (5,000) times the whole command {@code import --stream --all-receivers} on
 *       scale-free networks.
 *   <li>{@code limit} (2,000) times the searches on those networks under a limit of 1 s, beside the
 *       heuristics that they always finish.
 *   <li>{@code fairness} (300) gives {@code exact} twice the time of {@code ml-search}. A further
 *       argument is the number of networks (3).
 *   <li>{@code proofs} (100) counts the proofs within 10 s. A further argument is the number of
 *       networks (5).
 * </ul>
 */
public final class Growth {
  private static final List<String> USUAL =
      List.of("ml-maxflow", "ml-maxflow:search=prose", "min-req", "min-cut", "ml-search");

  private static final List<String> SPEEDS = List.of("100M", "2M 10M 100M 1G", "700k 1.25M 2.5M");

  private Growth() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    switch (args.length > 0 ? args[0] : "") {
      case "import" -> imports(Sheet.argument(args, 1, 5000));
      case "limit" -> limit(Sheet.argument(args, 1, 2000));
      case "fairness" -> fairness(Sheet.argument(args, 1, 300), Sheet.argument(args, 2, 3));
      case "proofs" -> proofs(Sheet.argument(args, 1, 100), Sheet.argument(args, 2, 5));
      default -> heuristics(args);
    }
  }

  private static void heuristics(String[] args) {
    int seeds = Sheet.argument(args, 0, 3);
    List<String> names = args.length > 1 ? List.of(args).subList(1, args.length) : USUAL;
    System.out.println("Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    Sheet.header("Algorithm", "10,000 nodes", "100,000 nodes", "Growth");
    for (Algorithm algorithm : Catalog.builtIn().findAll(names)) {
      seconds(algorithm, 10_000, 2);
      double small = seconds(algorithm, 10_000, seeds);
      double large = seconds(algorithm, 100_000, seeds);
      Sheet.row(
          "`" + algorithm.name() + "`",
          Sheet.number(small, 2) + " s",
          Sheet.number(large, 2) + " s",
          Sheet.number(large / small, 1));
    }
  }

  private static double seconds(Algorithm algorithm, int nodes, int seeds) {
    double seconds = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Instance instance =
          new RandomNetworks(nodes, 100, RandomNetworks.PAPER_DENSITY).generate(seed);
      seconds += Solution.solve(algorithm, instance, Settings.unlimited()).seconds();
    }
    return seconds / seeds;
  }

  private static void imports(int nodes) throws IOException, InterruptedException {
    Sheet.header("Link speeds", "Links", nodes + " nodes", 10 * nodes + " nodes", "Growth");
    try (var workspace = new Workspace()) {
      // The first start may build the program.
      Launch.of(workspace, 0, "--version");
      for (String speeds : SPEEDS) {
        for (boolean duplex : List.of(false, true)) {
          double small = importSeconds(workspace, nodes, speeds.split(" "), duplex);
          double large = importSeconds(workspace, 10 * nodes, speeds.split(" "), duplex);
          Sheet.row(
              speeds,
              duplex ? "duplex" : "oriented",
              Sheet.number(small, 2) + " s",
              Sheet.number(large, 2) + " s",
              Sheet.number(large / small, 1));
        }
      }
    }
  }

  private static void limit(int nodes) throws IOException, InterruptedException {
    List<String> names = List.of("ml-maxflow", "min-req", "ml-search", "exact");
    Sheet.header(
        "Link speeds", "Links", "Nodes", "`ml-maxflow`", "`min-req`", "`ml-search`", "`exact`");
    try (var workspace = new Workspace()) {
      for (String speeds : SPEEDS) {
        for (boolean duplex : List.of(false, true)) {
          for (int size : List.of(nodes, 10 * nodes)) {
            importSeconds(workspace, size, speeds.split(" "), duplex);
            Instance network = InstanceJson.read(workspace.folder().resolve("net.json"));
            List<Object> cells =
                new ArrayList<>(List.of(speeds, duplex ? "duplex" : "oriented", size));
            names.forEach(name -> cells.add(secondsUnderLimit(network, name)));
            Sheet.row(cells.toArray());
          }
        }
      }
    }
  }

  /**
   * A search weighs the codes of the paper's heuristics, so their time includes that. It does not
   * finish ML-MaxFlow where there are many units, so that is then left out.
   */
  private static String secondsUnderLimit(Instance network, String name) {
    if (name.equals("ml-maxflow") && Incumbent.stopsMlMaxFlow(Network.of(network))) {
      return "";
    }
    Algorithm algorithm = Catalog.builtIn().find(name);
    long start = System.nanoTime();
    Code code = algorithm.solve(network, Settings.within(Duration.ofSeconds(1))).code();
    if (name.equals("ml-maxflow") || name.equals("min-req")) {
      new CodeEvaluation(network, code).rates();
    }
    return Sheet.number((System.nanoTime() - start) / 1e9, 2) + " s";
  }

  /** A run's cell lists how many receivers reach each layer. */
  private static void fairness(int nodes, int count) {
    Sheet.header("Network", "Seconds", "`ml-search`", "`exact`, in twice the time", "Less fair");
    Catalog catalog = Catalog.builtIn();
    for (int size : List.of(nodes, 10 * nodes)) {
      for (Instance network : new NetworkKind(size, size / 2).generate(count)) {
        Solution search = Solution.solve(catalog.find("ml-search"), network, Settings.unlimited());
        Duration twice = Duration.ofNanos((long) (2e9 * search.seconds()));
        Solution exact = Solution.solve(catalog.find("exact"), network, Settings.within(twice));
        Sheet.row(
            network.name(),
            Sheet.number(search.seconds(), 2),
            counts(search),
            counts(exact),
            exact.rates().compareFairness(search.rates()) < 0 ? "yes" : "no");
      }
    }
  }

  private static List<Integer> counts(Solution run) {
    return IntStream.iterate(1, layer -> layer + 1)
        .map(run.rates()::countAtLeast)
        .takeWhile(count -> count > 0)
        .boxed()
        .toList();
  }

  private static void proofs(int nodes, int count) {
    Reach.header();
    for (int size : List.of(nodes, 10 * nodes)) {
      Reach.row("exact", new NetworkKind(size, size / 2), count, 10);
    }
  }

  /** Writes net.json. Each link has one of the speeds, drawn evenly. */
  private static double importSeconds(
      Workspace workspace, int nodes, String[] speeds, boolean duplex)
      throws IOException, InterruptedException {
    Random random = Seeds.random(1);
    Instance network =
        Families.named("scale-free")
            .with(Map.of("nodes", BigDecimal.valueOf(nodes), "receivers", BigDecimal.ONE))
            .generate(1);
    List<String> rows = new ArrayList<>(List.of("from,to,bandwidth"));
    for (Edge edge : network.edges()) {
      rows.add(String.join(",", edge.from(), edge.to(), speeds[random.nextInt(speeds.length)]));
    }
    Files.write(workspace.folder().resolve("links.csv"), rows);
    String command =
        "import links.csv --stream 500k,1.5M,4M --all-receivers -o net.json"
            + (duplex ? " --duplex" : "");
    return Launch.of(workspace, 0, (Object[]) command.split(" ")).seconds();
  }
}
