package org.layerbench.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.layerbench.json.InstanceJson;
import org.layerbench.seed.Seeds;
import org.layerbench.topology.TopologyFile;

/**
 * Times the reading of each format at a number of edges and at half and a tenth of it, with four
 * edges a node. Each time, in seconds, is the best of three. Exits with 1 if twice the edges take
 * over 3.5 times as long: linear growth gives 2 and quadratic growth 4. The smallest size fits in
 * the caches, and so is quicker for each edge.
 *
 * <p>Argument: the larger number of edges (1000000).
 */
public final class ReadingTime {
  private static final int DEGREE = 4;
  private static final int RUNS = 3;
  private static final double MAX_DOUBLING = 3.5;
  private static final String INSTANCE = "Instance JSON";
  private static final String METIS = "METIS";

  /** A file's parts. $N and $M stand for the counts, $A and $B for nodes. */
  private record FileLayout(
      String name, String top, String node, String middle, String edge, String end) {}

  private static final List<FileLayout> LAYOUTS =
      List.of(
          new FileLayout(
              INSTANCE,
              "{\"source\": \"1\", \"receivers\": [\"2\"], \"edges\": [",
              "",
              "",
              "{\"from\": \"$A\", \"to\": \"$B\"},",
              "{\"from\": \"1\", \"to\": \"2\"}]}"),
          new FileLayout(
              "GraphML",
              "<graphml><graph edgedefault=\"undirected\">",
              "<node id=\"$A\"/>",
              "",
              "<edge source=\"$A\" target=\"$B\"><data key=\"capacity\">2</data></edge>",
              "</graph></graphml>"),
          new FileLayout(
              "GML",
              "graph [",
              "node [ id $A ]",
              "",
              "edge [ source $A target $B capacity 2 ]",
              "]"),
          new FileLayout("DOT", "graph {", "$A;", "", "$A -- $B [capacity=2];", "}"),
          new FileLayout(
              "Node-link JSON",
              "{\"nodes\": [",
              "{\"id\": $A},",
              "{\"id\": 0}], \"links\": [",
              "{\"source\": $A, \"target\": $B},",
              "{\"source\": 0, \"target\": 1}]}"),
          new FileLayout(
              "SNDlib native",
              "NODES (",
              "$A ( 0 0 )",
              ")\nLINKS (",
              "L ( $A $B ) 2 0 0 0 ( )",
              ")"),
          new FileLayout(
              "SNDlib XML",
              "<network><nodes>",
              "<node id=\"$A\"/>",
              "</nodes><links>",
              "<link><source>$A</source><target>$B</target></link>",
              "</links></network>"),
          new FileLayout("Rocketfuel", "", "", "", "P,+Q$A P,+Q$B 2", ""),
          new FileLayout(
              "BRITE", "Nodes: ( $N )", "$A 0 0", "Edges: ( $M )", "0 $A $B 1.0 1.0 2.0", ""),
          new FileLayout("Inet", "$N $M", "$A 0 0", "", "$A $B 2", ""),
          new FileLayout("Pajek", "*Vertices $N", "$A n$A", "*Edges", "$A $B 2", ""),
          new FileLayout("Adjacency list", "", "", "", "$A: $B", ""),
          new FileLayout("DIMACS", "p edge $N $M", "", "", "e $A $B", ""),
          new FileLayout(METIS, "$N $M", "", "", "", ""),
          new FileLayout("Matrix Market", "$N $N $M", "", "", "$A $B", ""),
          new FileLayout("CSV", "source,target,capacity", "", "", "$A,$B,2", ""),
          new FileLayout("Edge list", "", "", "", "$A $B", ""));

  private ReadingTime() {}

  public static void main(String[] args) throws IOException {
    int edges = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    Sheet.header(
        "Format", edges / 10 + " edges", edges / 2 + " edges", edges + " edges", "Last doubling");
    Path file = Files.createTempFile("reading-time", "");
    boolean linear = true;
    try {
      for (FileLayout layout : LAYOUTS) {
        // The larger file comes first, so that all are timed in a warm JVM.
        double large = seconds(layout, edges, 1, file);
        double half = seconds(layout, edges / 2, 2, file);
        double small = seconds(layout, edges / 10, 10, file);
        linear &= large / half <= MAX_DOUBLING;
        Sheet.row(
            layout.name(),
            Sheet.number(small, 2),
            Sheet.number(half, 2),
            Sheet.number(large, 2),
            Sheet.number(large / half, 1));
      }
    } finally {
      Files.delete(file);
    }
    System.exit(linear ? 0 : 1);
  }

  /** A small file is read several times in a run, so that it pays its share of collections. */
  private static double seconds(FileLayout layout, int edges, int repeats, Path file)
      throws IOException {
    write(layout, edges, file);
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      long start = System.nanoTime();
      for (int i = 0; i < repeats; i++) {
        read(layout, edges, file);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9 / repeats;
  }

  private static void read(FileLayout layout, int edges, Path file) {
    int read =
        layout.name().equals(INSTANCE)
            ? InstanceJson.read(file).edges().size()
            : TopologyFile.read(file, warning -> {}).linkCount();
    if (read < edges || read > edges + 1) {
      throw new IllegalStateException(
          layout.name() + ": read " + read + " of " + edges + " edges.");
    }
  }

  private static void write(FileLayout layout, int edges, Path file) throws IOException {
    int nodes = edges / DEGREE;
    Random random = Seeds.random(edges);
    StringBuilder[] neighbours = new StringBuilder[nodes + 1];
    try (Writer out = Files.newBufferedWriter(file)) {
      line(out, layout.top().replace("$N", "" + nodes).replace("$M", "" + edges));
      for (int node = 1; node <= nodes; node++) {
        neighbours[node] = new StringBuilder();
        line(out, layout.node().replace("$A", "" + node));
      }
      line(out, layout.middle().replace("$M", "" + edges));
      for (int edge = 0; edge < edges; edge++) {
        int to = 2 + edge % (nodes - 1);
        int from = 1 + random.nextInt(to - 1);
        neighbours[from].append(to).append(' ');
        neighbours[to].append(from).append(' ');
        line(out, layout.edge().replace("$A", "" + from).replace("$B", "" + to));
      }
      for (int node = 1; node <= nodes && layout.name().equals(METIS); node++) {
        line(out, neighbours[node].toString());
      }
      line(out, layout.end());
    }
  }

  private static void line(Writer out, String text) throws IOException {
    if (!text.isEmpty()) {
      out.write(text + "\n");
    }
  }
}
