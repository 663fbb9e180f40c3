package org.layerbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.outside.OutsideWorker;
import org.layerbench.text.Shell;

/**
 * How quickly the author of a heuristic gets an answer, with the Python example and whole commands.
 *
 * <p>The first table counts the networks that {@code harden} judges in a fixed time, with the
 * example as a command and as a worker. The second times the step from an edit to the list of
 * regressions, on 50 networks of 40 nodes with stored optima, against the same for ML-MaxFlow.
 *
 * <p>Arguments: the rounds (3), and the seconds for each search (15).
 *
 * <p>With the arguments {@code worker} and a number of runs (5,000), it times a worker that answers
 * at once instead. That uses only the interface of 0.3.0, so {@link AgainstRelease} can run it.
 */
public final class OwnAlgorithm {
  private static final String COMMAND = "--command 'greedy=python3 greedy.py'";
  private static final String WORKER = "--worker 'greedy=python3 greedy.py'";
  private static final String COMPARE = "compare nets --optima optima --summary ";

  /** An edit that makes some runs worse. */
  private static final String BEFORE_EDIT = "price: str = \"4\"";

  private static final String AFTER_EDIT = "price: str = \"0\"";

  private static final String QUICK_WORKER =
      """
      import sys
      for line in sys.stdin.buffer:
          sys.stdout.write('{"links": [{"link": 0, "layers": [1, 1]}]}\\n')
      """;

  private final Workspace workspace;

  private OwnAlgorithm(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 0 && args[0].equals("worker")) {
      quickWorker(Sheet.argument(args, 1, 5_000));
      return;
    }
    try (var workspace = new Workspace()) {
      Files.copy(
          Workspace.ROOT.resolve("docs/examples/greedy.py"),
          workspace.folder().resolve("greedy.py"));
      var benchmark = new OwnAlgorithm(workspace);
      // This also lets the launcher build, before anything is timed.
      benchmark.run(0, "generate random --nodes 40 --receivers 20 --count 50 -o nets");
      benchmark.hardening(Sheet.argument(args, 0, 3), Sheet.argument(args, 1, 15));
      benchmark.regressions(Sheet.argument(args, 0, 3));
    }
  }

  private static void quickWorker(int runs) {
    Consumer<String> warnings = System.err::println;
    Sheet.header("Edges", "Runs", "Seconds");
    try (var worker = new OutsideWorker(List.of("python3", "-c", QUICK_WORKER), warnings)) {
      Algorithm quick = worker.algorithm("quick", Decoding.RECEIVERS_ONLY);
      for (int size : List.of(10, 100)) {
        List<Edge> edges = IntStream.range(0, size).mapToObj(i -> new Edge("s", "n" + i)).toList();
        var star = new Instance("star", "s", List.of("n0"), edges);
        // The first pass starts the worker, and lets Java compile.
        seconds(quick, star, runs);
        Sheet.row(size, runs, Sheet.number(seconds(quick, star, runs), 3));
      }
    }
  }

  private static double seconds(Algorithm algorithm, Instance instance, int runs) {
    long start = System.nanoTime();
    for (int run = 0; run < runs; run++) {
      Solution.solve(algorithm, instance, Settings.unlimited());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private void hardening(int rounds, int seconds) throws IOException, InterruptedException {
    Sheet.header("Seed", "Networks with `--command`", "With `--worker`", "Worker ÷ command");
    for (int seed = 1; seed <= rounds; seed++) {
      String harden =
          "harden -a greedy --nodes 12 --time-limit %s --seed %s -o hard ".formatted(seconds, seed);
      long command = judged(run(0, harden + COMMAND));
      long worker = judged(run(0, harden + WORKER));
      Sheet.row(seed, command, worker, Sheet.number((double) worker / command, 1));
    }
  }

  private static long judged(Launch harden) {
    return Long.parseLong(harden.out().replaceFirst("(?s).*judged (\\d+) networks.*", "$1"));
  }

  private void regressions(int rounds) throws IOException, InterruptedException {
    String grade = COMPARE + WORKER + " -a greedy,exact ";
    run(0, grade + "--format csv -o before.csv");
    Path example = workspace.folder().resolve("greedy.py");
    Files.writeString(example, Files.readString(example).replace(BEFORE_EDIT, AFTER_EDIT));
    Sheet.header("`ml-maxflow`, s", "Edited worker, s", "Worker ÷ `ml-maxflow`", "Lines printed");
    for (int round = 0; round < rounds; round++) {
      Launch builtIn = run(0, COMPARE + "-a ml-maxflow,exact");
      Launch edited = run(1, grade + "--baseline before.csv --fail-on-regression");
      if (edited.err().contains("greedy failed")) {
        throw new IOException(edited.err());
      }
      Sheet.row(
          Sheet.number(builtIn.seconds(), 2),
          Sheet.number(edited.seconds(), 2),
          Sheet.number(edited.seconds() / builtIn.seconds(), 2),
          (edited.out() + edited.err()).lines().count());
    }
  }

  private Launch run(int exitCode, String arguments) throws IOException, InterruptedException {
    return Launch.of(workspace, exitCode, Shell.split(arguments).toArray());
  }
}
