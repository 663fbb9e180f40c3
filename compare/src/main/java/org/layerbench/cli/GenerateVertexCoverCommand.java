package org.layerbench.cli;

import java.nio.file.Path;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "vertex-cover",
    description = "The network whose fair optimum is a graph's minimum vertex cover.",
    footer = {
      "  layerbench generate vertex-cover karate.graph -o karate.json",
      "  layerbench generate vertex-cover C125.9.clq --complement --layers 3 -o c125.json"
    })
final class GenerateVertexCoverCommand extends Subcommand {
  @Parameters(
      paramLabel = "GRAPH",
      description =
          "PACE, DIMACS, METIS, Matrix Market, an edge list, or any file that import reads.")
  private Path graphFile;

  @Option(names = "--complement", description = "Use the complement, as for a clique benchmark.")
  private boolean complement;

  @Option(
      names = "--layers",
      paramLabel = "K",
      defaultValue = "2",
      converter = Converters.Positive.class,
      description = "The number of layers, at least 2 (default: ${DEFAULT-VALUE}).")
  private int layers;

  @Mixin private InputFormatOption input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The instance file to write.")
  private Path output;

  @Override
  public Integer call() {
    requireOutput(output, graphFile);
    Graph graph = GraphFile.graph(input.read(graphFile, this::warn), this::warn);
    Instance instance;
    try {
      graph = complement ? graph.complement() : graph;
      instance = new Reduction(graph, layers).instance(TextFile.stem(output));
    } catch (BadInputException e) {
      throw BadInputException.in(graphFile, e.getMessage());
    }
    String note =
        "The vertex-cover network of %s%s: %s vertices, %s edges."
            .formatted(
                complement ? "the complement of " : "",
                graphFile.getFileName(),
                graph.vertices().size(),
                graph.edges().size());
    InstanceJson.write(instance.withNote(note), output);
    err().println(note);
    out().println(output);
    return DONE;
  }
}
