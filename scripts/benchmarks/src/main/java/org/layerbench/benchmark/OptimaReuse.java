package org.layerbench.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times whole {@code compare} commands that grade ML-MaxFlow on random networks of 160 nodes and 80
 * receivers: without {@code --optima}, with an empty folder, and with that folder again.
 *
 * <p>Arguments: the networks (30), the rounds (3) and the jobs (one for each core).
 */
public final class OptimaReuse {
  private OptimaReuse() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int count = Sheet.argument(args, 0, 30);
    int jobs = Sheet.argument(args, 2, Runtime.getRuntime().availableProcessors());
    try (var workspace = new Workspace()) {
      Path nets = workspace.folder().resolve("nets");
      Path log = workspace.folder().resolve("log");
      seconds(
          log,
          "generate",
          "random",
          "--nodes",
          160,
          "--receivers",
          80,
          "--count",
          count,
          "-o",
          nets);
      Sheet.header(
          "Without `--optima`, s",
          "First run, s",
          "Second run, s",
          "Reused",
          "First ÷ second",
          "Without ÷ second");
      for (int round = 0; round < Sheet.argument(args, 1, 3); round++) {
        Path optima = workspace.folder().resolve("optima-" + round);
        double plain = seconds(log, "compare", nets, "-a", "ml-maxflow,exact", "-j", jobs);
        Object[] kept = {"compare", nets, "-a", "ml-maxflow,exact", "-j", jobs, "--optima", optima};
        double first = seconds(log, kept);
        double second = seconds(log, kept);
        Sheet.row(
            Sheet.number(plain, 2),
            Sheet.number(first, 2),
            Sheet.number(second, 2),
            Files.readString(log).replaceFirst("(?s).* (\\d+) reused.*", "$1") + " of " + count,
            Sheet.number(first / second, 1),
            Sheet.number(plain / second, 1));
      }
    }
  }

  /** Runs the launcher, with its standard error in the log. */
  private static double seconds(Path log, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Workspace.ROOT.resolve("scripts/layerbench").toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    var process =
        new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(command + " failed: " + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
