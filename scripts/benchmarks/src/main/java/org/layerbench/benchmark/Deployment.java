package org.layerbench.benchmark;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.batch.InstanceFiles;
import org.layerbench.catalog.Catalog;
import org.layerbench.deployment.CodingNodes;
import org.layerbench.deployment.CoefficientSearch;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;

/**
 * Seeks coefficients for the code of every built-in algorithm, and counts coding nodes before and
 * after the pass. Exits with 1 if some code gets none from GF(2^8) within a second of CPU time.
 *
 * <p>Arguments: the random networks of each kind (100), the milliseconds that an exact algorithm
 * has for a code that needs coefficients (1,000), and the one table to print, 1 or 2 (both).
 */
public final class Deployment {
  private static final String PROSE = "ml-maxflow:search=prose";
  private static final Duration PROOF_LIMIT = Duration.ofSeconds(10);
  private static final Catalog CATALOG = Catalog.builtIn();

  private Deployment() {}

  public static void main(String[] args) {
    int count = Sheet.argument(args, 0, 100);
    Duration limit = Duration.ofMillis(Sheet.argument(args, 1, 1000));
    int table = Sheet.argument(args, 2, 0);
    boolean met = true;
    if (table != 2) {
      Sheet.header("Networks", "Codes", "With GF(2^8)", "Slowest", "Smallest field: codes");
      met &= coefficients("`instances/cases`", folder("instances/cases"), limit);
      met &= coefficients("`instances/hard`", folder("instances/hard"), limit);
      met &= coefficients("160 nodes, 80 receivers", random(80, count), limit);
    }
    if (table != 1) {
      Sheet.header(
          "Receivers",
          "Algorithm",
          "Mean rate",
          "Coding nodes",
          "After the pass",
          "Links",
          "After the pass",
          "Proved",
          "Slowest pass");
      for (int receivers : List.of(10, 40, 80)) {
        for (String name : List.of("ml-maxflow", PROSE, "exact")) {
          codingNodes(name, random(receivers, count));
        }
      }
    }
    System.exit(met ? 0 : 1);
  }

  private static boolean coefficients(String title, List<Instance> instances, Duration limit) {
    List<String> names = new ArrayList<>(CATALOG.names());
    names.add(PROSE);
    int found = 0;
    double slowest = 0;
    Map<Integer, Integer> smallest = new TreeMap<>();
    for (Instance instance : instances) {
      for (String name : names) {
        Settings settings =
            name.startsWith("exact") ? Settings.within(limit) : Settings.unlimited();
        Solution solution = Solution.solve(CATALOG.find(name), instance, settings);
        double start = cpuSeconds();
        var search = new CoefficientSearch(solution);
        found += search.find(8).isPresent() ? 1 : 0;
        slowest = Math.max(slowest, cpuSeconds() - start);
        search.smallest().ifPresent(each -> smallest.merge(each.bits(), 1, Integer::sum));
      }
    }
    int codes = instances.size() * names.size();
    Sheet.row(
        title,
        codes,
        found,
        Sheet.number(slowest, 2) + " s",
        smallest.entrySet().stream()
            .map(each -> "GF(" + (1 << each.getKey()) + "): " + each.getValue())
            .collect(Collectors.joining(", ")));
    return found == codes && slowest < 1;
  }

  private static void codingNodes(String name, List<Instance> instances) {
    double layers = 0;
    double before = 0;
    double after = 0;
    double linksBefore = 0;
    double linksAfter = 0;
    int proved = 0;
    double slowest = 0;
    for (Instance instance : instances) {
      Solution solution =
          Solution.solve(CATALOG.find(name), instance, Settings.within(PROOF_LIMIT));
      layers += solution.rates().total();
      before += CodingNodes.of(solution).size();
      proved += solution.status() == Status.OPTIMAL ? 1 : 0;
      double start = cpuSeconds();
      Solution reduced = CodingNodes.reduce(solution, Deadline.never());
      slowest = Math.max(slowest, cpuSeconds() - start);
      after += CodingNodes.of(reduced).size();
      linksBefore += solution.linksUsed();
      linksAfter += reduced.linksUsed();
    }
    int receivers = instances.get(0).receivers().size();
    Sheet.row(
        receivers,
        "`" + name + "`",
        Sheet.number(layers / receivers / instances.size(), 2),
        Sheet.number(before / instances.size(), 2),
        Sheet.number(after / instances.size(), 2),
        Sheet.number(linksBefore / instances.size(), 0),
        Sheet.number(linksAfter / instances.size(), 0),
        name.equals("exact") ? proved + " of " + instances.size() : "",
        Sheet.number(slowest, 2) + " s");
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static List<Instance> folder(String path) {
    return InstanceFiles.expand(List.of(Workspace.ROOT.resolve(path)), System.err::println).stream()
        .map(InstanceJson::read)
        .toList();
  }

  private static List<Instance> random(int receivers, int count) {
    return LongStream.rangeClosed(1, count)
        .mapToObj(new RandomNetworks(160, receivers, RandomNetworks.PAPER_DENSITY)::generate)
        .toList();
  }
}
