package org.layerbench.cli;

import java.nio.file.Path;
import org.layerbench.topology.TopologyExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write an instance as GraphML or DOT, for other graph tools.",
    footer = {
      "  layerbench export net.json -o net.graphml",
      "  layerbench export net.json -o net.dot"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = "An instance file.")
  private Path instanceFile;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write: .graphml, .dot or .gv.")
  private Path output;

  @Override
  public Integer call() {
    requireOutput(output, instanceFile);
    TopologyExport.write(readInstance(instanceFile), output);
    out().println(output);
    return DONE;
  }
}
