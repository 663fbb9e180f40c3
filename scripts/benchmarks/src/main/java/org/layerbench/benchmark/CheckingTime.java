package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.layerbench.algorithm.Solution;
import org.layerbench.cli.Main;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.LinkCode;
import org.layerbench.json.InstanceJson;
import org.layerbench.json.SolutionJson;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;
import org.layerbench.seed.Seeds;

/**
 * The time of {@code verify}, as a new process, on codes of many layers in tiny networks. Each edge
 * has a link for each layer, and every node but the source is a receiver.
 *
 * <p>Arguments: the layers (1000).
 */
public final class CheckingTime {
  /** Whether a node's i-th leaving link on an edge mixes its j-th entering link on another. */
  private interface Mixing {
    boolean mixes(int i, int j);
  }

  private final int layers;
  private final Path folder;

  private CheckingTime(int layers, Path folder) {
    this.layers = layers;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("layerbench");
    var benchmark = new CheckingTime(Sheet.argument(args, 0, 1000), folder);
    Random random = Seeds.random(1);
    String chain = "s-a a-b b-c c-d";
    Sheet.header("Code", "Inputs", "Total rate", "Checker", "`verify`");
    benchmark.row("One edge", "s-a", (i, j) -> true);
    benchmark.row("Chain of 4, forwarding", chain, (i, j) -> i == j);
    benchmark.row(
        "Chain of 4, 5 random inputs", chain, (i, j) -> i == j || random.nextInt(250) == 0);
    benchmark.row("Chain of 4, all lower inputs", chain, (i, j) -> j <= i);
    benchmark.row("Chain of 4, all inputs", chain, (i, j) -> true);
    benchmark.row("Chain of 4, all inputs but one", chain, (i, j) -> j > 0);
    benchmark.row("Diamond, all inputs", "s-a s-b a-c b-c c-d", (i, j) -> true);
    benchmark.row("Loop, all inputs", "s-a a-b b-a", (i, j) -> true);
    Files.delete(folder);
  }

  private void row(String title, String pairs, Mixing mixing)
      throws IOException, InterruptedException {
    List<Edge> edges = new ArrayList<>();
    for (String pair : pairs.split(" ", -1)) {
      edges.add(new Edge(pair.substring(0, 1), pair.substring(2), layers));
    }
    List<String> receivers = edges.stream().map(Edge::to).distinct().toList();
    var instance = new Instance("tiny", "s", receivers, edges, Layers.upTo(layers), true);
    Code code = code(edges, mixing);
    long start = System.nanoTime();
    Solution solution = Solution.check(instance, "given", Decoding.RECEIVERS_ONLY, code);
    double checker = (System.nanoTime() - start) / 1e9;
    Sheet.row(
        title,
        code.links().stream().mapToLong(link -> link.inputs().size()).sum(),
        solution.rates().total(),
        Sheet.number(checker, 2) + " s",
        Sheet.number(verify(solution), 2) + " s");
  }

  private Code code(List<Edge> edges, Mixing mixing) {
    List<LinkCode> links = new ArrayList<>();
    for (Edge edge : edges) {
      for (int i = 0; i < layers; i++) {
        List<Long> inputs = new ArrayList<>();
        for (int input = 0; input < edges.size() * layers; input++) {
          if (edges.get(input / layers).to().equals(edge.from())
              && mixing.mixes(i, input % layers)) {
            inputs.add((long) input);
          }
        }
        links.add(
            inputs.isEmpty()
                ? LinkCode.fresh(links.size(), 1, layers)
                : LinkCode.mix(links.size(), inputs));
      }
    }
    return new Code(links);
  }

  private double verify(Solution solution) throws IOException, InterruptedException {
    Path instanceFile = folder.resolve("instance.json");
    Path solutionFile = folder.resolve("solution.json");
    InstanceJson.write(solution.instance(), instanceFile);
    SolutionJson.write(solution, solutionFile);
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "verify",
            instanceFile.toString(),
            solutionFile.toString());
    long start = System.nanoTime();
    int exitCode =
        command
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    Files.delete(instanceFile);
    Files.delete(solutionFile);
    if (exitCode != 0) {
      throw new IllegalStateException("verify ended with exit " + exitCode);
    }
    return seconds;
  }
}
