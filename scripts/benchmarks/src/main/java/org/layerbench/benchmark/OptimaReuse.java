package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;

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
      Launch.of(
          workspace,
          0,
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
        double plain =
            Launch.of(workspace, 0, "compare", nets, "-a", "ml-maxflow,exact", "-j", jobs)
                .seconds();
        Object[] kept = {"compare", nets, "-a", "ml-maxflow,exact", "-j", jobs, "--optima", optima};
        double first = Launch.of(workspace, 0, kept).seconds();
        Launch again = Launch.of(workspace, 0, kept);
        double second = again.seconds();
        Sheet.row(
            Sheet.number(plain, 2),
            Sheet.number(first, 2),
            Sheet.number(second, 2),
            again.err().replaceFirst("(?s).* (\\d+) reused.*", "$1") + " of " + count,
            Sheet.number(first / second, 1),
            Sheet.number(plain / second, 1));
      }
    }
  }
}
