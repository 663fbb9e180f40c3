package org.layerbench.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;

/**
 * Time to proof against another build, on the networks where that needs over a second. Each build
 * runs all networks in one Java process, one at a time. A run that reaches the limit counts with
 * its time until then. Exits with 1 if the two prove different optima.
 *
 * <p>Arguments: the other build's launcher, the networks of each kind (30), and the limit in
 * seconds (10).
 */
public final class AgainstRelease {
  private AgainstRelease() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0) {
      System.err.println("usage: scripts/benchmark AgainstRelease LAUNCHER [NETWORKS [SECONDS]]");
      System.exit(2);
    }
    int count = Sheet.argument(args, 1, 30);
    int limit = Sheet.argument(args, 2, 10);
    Sheet.header(
        "Networks", "Over 1 s there", "Proved there", "Proved here", "There", "Here", "Ratio");
    boolean agree = true;
    for (NetworkKind kind : List.of(new NetworkKind(160, 40), new NetworkKind(160, 80))) {
      List<Instance> networks = kind.generate(count);
      agree &= row(kind, networks, runOther(args[0], networks, limit), limit);
    }
    System.exit(agree ? 0 : 1);
  }

  private static Map<String, JsonNode> runOther(String launcher, List<Instance> networks, int limit)
      throws IOException, InterruptedException {
    try (var workspace = new Workspace()) {
      Path folder = workspace.folder();
      networks.forEach(it -> InstanceJson.write(it, folder.resolve(it.name() + ".json")));
      Process other =
          new ProcessBuilder(
                  launcher,
                  "compare",
                  folder.toString(),
                  "--algorithms=exact",
                  "--jobs=1",
                  "--time-limit=" + limit,
                  "--format=json")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      Map<String, JsonNode> results = new HashMap<>();
      for (JsonNode each : new ObjectMapper().readTree(other.getInputStream()).path("instances")) {
        results.put(each.path("instance").asText(), each.path("results").path(0));
      }
      if (other.waitFor() != 0) {
        throw new IOException(launcher + " failed");
      }
      return results;
    }
  }

  private static boolean row(
      NetworkKind kind, List<Instance> networks, Map<String, JsonNode> others, int limit) {
    int slow = 0;
    int provedThere = 0;
    int provedHere = 0;
    double logThere = 0;
    double logHere = 0;
    boolean agree = true;
    for (Instance network : networks) {
      JsonNode other = Objects.requireNonNull(others.get(network.name()));
      Solution ours =
          Solution.solve(new Exact(Goal.FAIR), network, Settings.within(Duration.ofSeconds(limit)));
      boolean there = other.path("status").asText().equals("optimal");
      boolean here = ours.status() == Status.OPTIMAL;
      List<Integer> rates = other.path("sortedRates").valueStream().map(JsonNode::asInt).toList();
      agree &= !(there && here) || rates.equals(ours.rates().sorted().values());
      if (other.path("seconds").asDouble() > 1) {
        slow++;
        provedThere += there ? 1 : 0;
        provedHere += here ? 1 : 0;
        logThere += Math.log(other.path("seconds").asDouble());
        logHere += Math.log(ours.seconds());
      }
    }
    Sheet.row(
        kind,
        slow + " of " + networks.size(),
        provedThere,
        provedHere,
        Sheet.number(Math.exp(logThere / slow), 2) + " s",
        Sheet.number(Math.exp(logHere / slow), 3) + " s",
        Sheet.number(Math.exp((logThere - logHere) / slow), 0));
    return agree;
  }
}
