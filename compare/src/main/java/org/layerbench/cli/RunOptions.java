package org.layerbench.cli;

import java.time.Duration;
import java.util.Optional;
import org.layerbench.batch.Runner;
import org.layerbench.optima.OptimaFolder;
import picocli.CommandLine.Option;

/** The options that every single run takes. */
final class RunOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      defaultValue = "60",
      converter = Converters.Seconds.class,
      description = "For each instance and algorithm (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "S",
      defaultValue = "1",
      description = "For algorithms that draw random numbers (default: ${DEFAULT-VALUE}).")
  private long seed;

  Runner runner() {
    return runner(Optional.empty());
  }

  Runner runner(Optional<OptimaFolder> optima) {
    return new Runner(timeLimit, seed, optima);
  }
}
