package org.layerbench.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.catalog.Catalog;
import org.layerbench.generate.Families;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.seed.Seeds;

/**
 * Each heuristic's time at 10,000 and at 100,000 nodes, with 100 receivers, as a mean over seeds.
 * Every code is checked, in the same heap.
 *
 * <p>Arguments: the seeds (3), and the algorithms. With {@code import} and a number of nodes
 * (5,000) in their place, it times the whole command {@code import --stream --all-receivers} on
 * scale-free networks of that size and of ten times it.
 */
public final class Growth {
  private static final List<String> USUAL =
      List.of("ml-maxflow", "ml-maxflow:search=prose", "min-req", "min-cut", "ml-search");

  private Growth() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0 && args[0].equals("import")) {
      imports(Sheet.argument(args, 1, 5000));
      return;
    }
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
      for (String speeds : List.of("100M", "2M 10M 100M 1G", "700k 1.25M 2.5M")) {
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

  /** Each link has one of the speeds, drawn evenly. */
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
