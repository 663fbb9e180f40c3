package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Map;
import org.layerbench.cover.Graph;
import org.layerbench.cover.GraphFile;
import org.layerbench.cover.Reduction;
import org.layerbench.generate.RandomCosts;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.network.SizeLimit;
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

  @Option(
      names = "--complement",
      description =
          "Use the complement, whose minimum cover is what lies outside a largest clique.")
  private boolean complement;

  @Option(
      names = "--layers",
      paramLabel = "K",
      defaultValue = "2",
      converter = Converters.Positive.class,
      description = "The number of layers, at least 2 (default: ${DEFAULT-VALUE}).")
  private int layers;

  @Option(
      names = "--max-cost",
      paramLabel = "C",
      defaultValue = "1",
      converter = Converters.Positive.class,
      description = "Draw each edge's cost from 1 to C (default: ${DEFAULT-VALUE}).")
  private int maxCost;

  @Option(
      names = "--seed",
      paramLabel = "S",
      defaultValue = "1",
      description = "The seed of the costs (default: ${DEFAULT-VALUE}).")
  private long seed;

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
    var costs = new RandomCosts(maxCost);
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
    InstanceJson.write(costs.addTo(instance, seed).withNote(note), output);
    SizeLimit.passedBy(instance)
        .flatMap(limit -> GenerateFamilyCommand.warning(Map.of(output, limit)))
        .ifPresent(this::warn);
    err().println(note);
    out().println(output);
    return DONE;
  }
}
