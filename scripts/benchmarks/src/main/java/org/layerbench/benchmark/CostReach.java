package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.layerbench.algorithm.Solution;
import org.layerbench.crosscheck.PlainCost;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/**
 * How far the search for the least cost gets in 10 s on one core.
 *
 * <p>Arguments: the folder of public data, and any of the parts {@code steiner}, {@code backbones},
 * {@code plain} and {@code large} (all).
 */
public final class CostReach {
  private static final List<String> RATES = List.of("ml-maxflow", "exact");

  private CostReach() {}

  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    List<String> parts =
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : List.of("steiner", "backbones", "plain", "large");
    Sheet.header(
        "Networks",
        "Rates of",
        "Proved",
        "Own cost",
        "Found",
        "Bound",
        "Gap",
        "Seconds",
        "Longest");
    List<String> remarks = new ArrayList<>();
    if (parts.contains("steiner")) {
      remarks.add(steiner(data.resolve("steiner")));
    }
    for (String collection :
        parts.contains("backbones") ? List.of("zoo", "sndlib") : List.<String>of()) {
      List<Instance> networks = new ArrayList<>();
      for (Map.Entry<String, String> stream : Backbones.STREAMS) {
        networks.addAll(
            Backbones.withStream(data.resolve("collections/" + collection), stream.getValue()));
      }
      RATES.forEach(algorithm -> row(collection, algorithm, networks));
    }
    for (String algorithm : parts.contains("plain") ? RATES : List.<String>of()) {
      var kind = new NetworkKind(40, 10);
      remarks.add(
          algorithm + ": " + againstPlainModel(row(kind.toString(), algorithm, kind.generate(30))));
    }
    for (int[] size :
        parts.contains("large")
            ? new int[][] {{160, 10, 12}, {320, 10, 4}, {160, 80, 4}}
            : new int[0][]) {
      var kind = new NetworkKind(size[0], size[1]);
      RATES.forEach(algorithm -> row(kind.toString(), algorithm, kind.generate(size[2])));
    }
    System.out.println();
    remarks.forEach(System.out::println);
    Sheet.peakMemory();
  }

  private static List<CostRun> row(String name, String algorithm, List<Instance> networks) {
    List<CostRun> runs =
        Sheet.inParallel(networks, network -> CostRun.of(CostRun.solve(algorithm, network)));
    long found = runs.stream().mapToLong(CostRun::least).sum();
    long bound = runs.stream().mapToLong(CostRun::bound).sum();
    Sheet.row(
        name,
        algorithm,
        runs.stream().filter(CostRun::proved).count() + " of " + runs.size(),
        runs.stream().mapToLong(run -> run.given().cost()).sum(),
        found,
        bound,
        Sheet.percent((double) (found - bound), (double) bound, 2),
        Sheet.number(runs.stream().mapToDouble(CostRun::seconds).sum(), 1),
        Sheet.number(runs.stream().mapToDouble(CostRun::seconds).max().orElse(0), 2));
    return runs;
  }

  private static String steiner(Path folder) throws IOException {
    List<Instance> networks = new ArrayList<>();
    List<Long> published = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("optima.tsv")).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      networks.add(steinerNetwork(folder.resolve(cells[0])));
      published.add(Long.valueOf(cells[cells.length - 1]));
    }
    List<CostRun> runs = row("Steiner", "routing", networks);
    int met = 0;
    int wrong = 0;
    for (int i = 0; i < runs.size(); i++) {
      met += runs.get(i).least() == published.get(i) ? 1 : 0;
      wrong +=
          runs.get(i).bound() > published.get(i) || runs.get(i).least() < published.get(i) ? 1 : 0;
    }
    return "Steiner: the published optimum on %s of %s; a bound above it or a cost below it on %s."
        .formatted(met, runs.size(), wrong);
  }

  /** One layer, from the first terminal to the others, over links both ways. */
  private static Instance steinerNetwork(Path file) throws IOException {
    List<Edge> edges = new ArrayList<>();
    List<String> terminals = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      String[] words = line.strip().split("\\s+", -1);
      if (words[0].equals("E")) {
        edges.add(new Edge(words[1], words[2], 1, Integer.parseInt(words[3])));
        edges.add(new Edge(words[2], words[1], 1, Integer.parseInt(words[3])));
      } else if (words[0].equals("T")) {
        terminals.add(words[1]);
      }
    }
    List<String> receivers = terminals.subList(1, terminals.size());
    return new Instance(
        file.getFileName().toString(), terminals.get(0), receivers, edges, Layers.upTo(1), true);
  }

  private static String againstPlainModel(List<CostRun> runs) {
    record Timed(CostRun run, OptionalLong least, double seconds) {}
    List<Timed> plain =
        Sheet.inParallel(
            runs,
            run -> {
              Solution given = run.given();
              long start = System.nanoTime();
              OptionalLong least =
                  PlainCost.withRatesAsLabels(given.instance(), given.rates(), CostRun.LIMIT);
              return new Timed(run, least, (System.nanoTime() - start) / 1e9);
            });
    double seconds = plain.stream().mapToDouble(Timed::seconds).sum();
    return "the plain model on SCIP proves %s in %s s, which is %s times as long. It disagrees on %s."
        .formatted(
            plain.stream().filter(it -> it.least.isPresent()).count(),
            Sheet.number(seconds, 1),
            Sheet.number(seconds / runs.stream().mapToDouble(CostRun::seconds).sum(), 1),
            plain.stream()
                .filter(
                    it ->
                        it.least.stream()
                            .anyMatch(cost -> cost < it.run.bound() || cost > it.run.least()))
                .count());
  }
}
