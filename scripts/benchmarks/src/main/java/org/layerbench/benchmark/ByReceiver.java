package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code compare --by-receiver} costs, at a size and at ten times it: the time of whole
 * commands with and without it on one large network, and the smallest heap in which its HTML report
 * on many small networks is written.
 *
 * <p>Arguments: the nodes of the smaller network (500), and the smaller number of networks (200).
 */
public final class ByReceiver {
  private static final List<Integer> HEAPS_MB = List.of(32, 64, 128, 256, 512, 1024);

  private ByReceiver() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int nodes = Sheet.argument(args, 0, 500);
    int count = Sheet.argument(args, 1, 200);
    try (var workspace = new Workspace()) {
      Sheet.header(
          "Nodes", "Receivers", "Algorithm", "Without, s", "With, s", "With ÷ without", "CSV, MB");
      for (int size : List.of(nodes, 10 * nodes)) {
        times(workspace, size);
      }
      Sheet.header("Networks", "Heap without, MB", "Heap with, MB", "Page, MB");
      for (int size : List.of(count, 10 * count)) {
        Path nets = generate(workspace, 20, size);
        String without = smallestHeap(workspace, nets);
        String with = smallestHeap(workspace, nets, "--by-receiver");
        Sheet.row(size, without, with, megabytes(workspace.folder().resolve("page.html")));
      }
    }
  }

  private static void times(Workspace workspace, int nodes)
      throws IOException, InterruptedException {
    Path net = generate(workspace, nodes, 1);
    Path csv = workspace.folder().resolve("rows.csv");
    for (String algorithm : List.of("min-req", "ml-maxflow", "min-cut")) {
      Object[] plain = {"compare", net, "-a", algorithm, "--format", "csv", "-o", csv};
      double without = Launch.of(workspace, 0, plain).seconds();
      double with = Launch.of(workspace, 0, joined(plain, "--by-receiver")).seconds();
      Sheet.row(
          nodes,
          nodes / 2,
          algorithm,
          Sheet.number(without, 2),
          Sheet.number(with, 2),
          Sheet.number(with / without, 1),
          megabytes(csv));
    }
  }

  private static Path generate(Workspace workspace, int nodes, int count)
      throws IOException, InterruptedException {
    Path nets = workspace.folder().resolve("nets-" + nodes + "-" + count);
    Launch.of(
        workspace,
        0,
        "generate",
        "random",
        "--nodes",
        nodes,
        "--receivers",
        nodes / 2,
        "--count",
        count,
        "-o",
        nets);
    return nets;
  }

  private static String smallestHeap(Workspace workspace, Path nets, Object... options)
      throws IOException, InterruptedException {
    Object[] report = {"compare", nets, "--format", "html", "-o", "page.html"};
    for (int heap : HEAPS_MB) {
      if (Launch.succeedsInHeap(workspace, heap, joined(report, options))) {
        return Integer.toString(heap);
      }
    }
    return "over " + HEAPS_MB.get(HEAPS_MB.size() - 1);
  }

  private static Object[] joined(Object[] first, Object... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
  }

  private static String megabytes(Path file) throws IOException {
    return Sheet.number(Files.size(file) / 1e6, 1);
  }
}
