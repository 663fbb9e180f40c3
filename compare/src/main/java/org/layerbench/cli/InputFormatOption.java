package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.topology.Topology;
import org.layerbench.topology.TopologyFile;
import org.layerbench.topology.TopologyFormat;
import picocli.CommandLine.Option;

/** The option of every command that reads a topology or a graph. */
final class InputFormatOption {
  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES} (default: told from the content).")
  private @Nullable TopologyFormat format;

  Topology read(Path file, Consumer<String> warnings) {
    return TopologyFile.read(file, Optional.ofNullable(format), warnings);
  }
}
