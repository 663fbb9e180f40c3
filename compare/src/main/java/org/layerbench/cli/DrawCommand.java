package org.layerbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.layerbench.algorithm.Solution;
import org.layerbench.draw.Drawing;
import org.layerbench.importer.Position;
import org.layerbench.network.Instance;
import org.layerbench.optima.SolutionFile;
import org.layerbench.text.BadInputException;
import org.layerbench.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description = "Draw a network as SVG, with one code or two side by side.",
    footer = {
      "  layerbench draw net.json -o net.svg",
      "  layerbench draw net.json heuristic.json best.json -o both.svg",
      "  layerbench draw net.json best.json --map germany50.xml -o map.svg"
    })
final class DrawCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "SOLUTION",
      description = "Up to two solution files for it.")
  private List<Path> solutionFiles = new ArrayList<>();

  @Option(
      names = "--used-only",
      description =
          "Leave out the edges and interior nodes that no solution uses."
              + " This helps beyond about 50 nodes.")
  private boolean usedOnly;

  @Option(
      names = "--map",
      paramLabel = "TOPOLOGY",
      description = "Place the nodes by their coordinates in the file that was imported.")
  private @Nullable Path topologyFile;

  @Mixin private InputFormatOption input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.svg",
      description = "Where the picture goes (default: standard output).")
  private @Nullable Path output;

  @Override
  public Integer call() {
    requireSensibleArguments();
    requireOutput(output, instanceFile);
    requireOutput(output, solutionFiles.toArray(Path[]::new));
    Instance instance = readInstance(instanceFile);
    List<Solution> solutions = titled(solutionFiles.stream().map(f -> check(f, instance)).toList());
    emit(picture(instance, solutions), output);
    return DONE;
  }

  private String picture(Instance instance, List<Solution> solutions) {
    if (topologyFile == null) {
      return usedOnly
          ? Drawing.svgOfUsedPart(instance, solutions)
          : Drawing.svg(instance, solutions);
    }
    requireOutput(output, topologyFile);
    Topology topology = input.read(topologyFile, this::warn);
    return Drawing.map(instance, solutions, Position.of(topology, instance, this::warn), usedOnly);
  }

  private void requireSensibleArguments() {
    if (solutionFiles.size() > 2) {
      throw new BadInputException(
          "a picture takes at most two solutions, not " + solutionFiles.size() + ".");
    }
    if (usedOnly && solutionFiles.isEmpty()) {
      throw new BadInputException("--used-only needs a solution.");
    }
    if (output != null
        && output.toString().toLowerCase(Locale.ROOT).matches(".*\\.(png|pdf|jpe?g|eps|gif)")) {
      throw BadInputException.in(
          output, "draw writes SVG only. Name an .svg file, and convert it with rsvg-convert.");
    }
  }

  private Solution check(Path file, Instance instance) {
    SolutionFile checked = SolutionFile.check(file, instance, this::warn);
    for (String fault : checked.falseClaims()) {
      warn(file + ": " + fault + " The picture shows the derived rates.");
    }
    return checked.derived();
  }

  /** Where the algorithms' names do not tell the solutions apart, their files' names stand in. */
  private List<Solution> titled(List<Solution> solutions) {
    List<String> names = solutions.stream().map(Solution::algorithm).distinct().toList();
    if (names.size() == solutions.size() && !names.contains("")) {
      return solutions;
    }
    List<Solution> renamed = new ArrayList<>();
    for (Solution old : solutions) {
      String title = solutionFiles.get(renamed.size()).toString();
      renamed.add(Solution.check(old.instance(), title, old.decoding(), old.code()));
    }
    return renamed;
  }
}
