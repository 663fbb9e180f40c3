package org.layerbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.layerbench.optima.OptimaFolder;
import picocli.CommandLine.Option;

/** The folder in which optima are kept between runs. */
final class OptimaOption {
  @Option(
      names = "--optima",
      paramLabel = "DIR",
      description =
          "Keep each instance's best code and certificate in DIR, and check and reuse what is"
              + " there in place of running exact.")
  private @Nullable Path folder;

  boolean isGiven() {
    return folder != null;
  }

  Optional<OptimaFolder> open(Consumer<String> warnings) {
    return Optional.ofNullable(folder).map(path -> new OptimaFolder(path, warnings));
  }
}
