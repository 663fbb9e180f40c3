package org.layerbench.cli;

import picocli.CommandLine.Option;

/** How many things run at once. */
final class JobsOption {
  private static final int MAX_JOBS = 1024;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Jobs that run at once (default: one for each core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  int count() {
    return Math.min(jobs, MAX_JOBS);
  }
}
