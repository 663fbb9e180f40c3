package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.exact.Exact;
import org.layerbench.exact.Goal;
import org.layerbench.text.TextFile;

/**
 * Runs {@code exact} on the vertex-cover networks of graphs whose minimum cover is published. Exits
 * with 1 if a result contradicts one.
 *
 * <p>Arguments: a folder, and the limit in seconds (60). The folder holds the graphs and {@code
 * optima.tsv}, which has a header and the columns file, vertices, edges, complement (yes or no) and
 * minimum cover.
 */
public final class Covers {
  private Covers() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("usage: scripts/benchmark Covers FOLDER [SECONDS]");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    Duration limit = Duration.ofSeconds(Sheet.argument(args, 1, 60));
    List<String> lines = Files.readAllLines(folder.resolve("optima.tsv"));
    Sheet.header("Graph", "Vertices", "Edges", "Published cover", "Ours", "Seconds");
    boolean consistent = true;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Path file = folder.resolve(cells[0]);
      Graph read = GraphFile.read(file, warning -> {});
      Graph graph = cells[3].equals("yes") ? read.complement() : read;
      Solution solution =
          Solution.solve(
              new Exact(Goal.FAIR),
              new Reduction(graph, 2).instance(cells[0]),
              Settings.within(limit));
      int vertices = graph.vertices().size();
      int max = vertices - solution.rates().countAtLeast(2);
      int min = vertices - solution.bound().orElseThrow().rates().countAtLeast(2);
      int published = Integer.parseInt(cells[4]);
      consistent &= min <= published && published <= max;
      Sheet.row(
          TextFile.stem(file) + (cells[3].equals("yes") ? ", complement" : ""),
          vertices,
          graph.edges().size(),
          published,
          solution.status() == Status.OPTIMAL ? max + ", proved" : min + " to " + max,
          Sheet.number(solution.seconds(), 2));
    }
    System.exit(consistent ? 0 : 1);
  }
}
