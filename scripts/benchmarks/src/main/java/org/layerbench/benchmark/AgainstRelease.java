package org.layerbench.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs {@link Reach}, {@link Covers} or {@link OwnAlgorithm}'s quick worker on another build and on
 * this one, and sets the last two columns of their tables side by side. Single runs of one build
 * differ by a third, so the builds take three turns each, in fresh processes, and each row is that
 * of the quickest turn.
 *
 * <p>Arguments: the other build's folder of jars, the benchmark, and that one's arguments.
 */
public final class AgainstRelease {
  private static final int TURNS = 3;

  private AgainstRelease() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("usage: scripts/benchmark AgainstRelease LIB BENCHMARK [ARGUMENT]...");
      System.exit(2);
    }
    String classes = Workspace.ROOT.resolve("scripts/benchmarks/target/classes").toString();
    List<List<String>> there = new ArrayList<>();
    List<List<String>> here = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      keepQuickest(there, table(classes + File.pathSeparator + args[0] + "/*", args));
      keepQuickest(here, table(System.getProperty("java.class.path"), args));
    }
    for (int i = 0; i < here.size(); i++) {
      List<String> cells = new ArrayList<>(here.get(i));
      List<String> old = there.get(i).subList(cells.size() - 2, cells.size());
      if (i == 0) {
        old.forEach(title -> cells.add(title + " there"));
        cells.add("Time here / there");
        Sheet.header(cells.toArray(String[]::new));
      } else {
        double ratio = seconds(cells) / seconds(old);
        cells.addAll(old);
        cells.add(Sheet.number(ratio, 2));
        Sheet.row(cells.toArray());
      }
    }
  }

  private static void keepQuickest(List<List<String>> kept, List<List<String>> rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (i == kept.size()) {
        kept.add(rows.get(i));
      } else if (i > 0 && seconds(rows.get(i)) < seconds(kept.get(i))) {
        kept.set(i, rows.get(i));
      }
    }
  }

  private static double seconds(List<String> row) {
    return Double.parseDouble(row.get(row.size() - 1));
  }

  private static List<List<String>> table(String classPath, String[] args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", classPath, AgainstRelease.class.getPackageName() + "." + args[1]));
    command.addAll(List.of(args).subList(2, args.length));
    Process run =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<List<String>> rows;
    try (BufferedReader out = run.inputReader(StandardCharsets.UTF_8)) {
      rows =
          out.lines()
              .filter(line -> line.startsWith("| "))
              .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ", -1)))
              .toList();
    }
    if (run.waitFor() != 0) {
      throw new IOException(args[1] + " failed");
    }
    return rows;
  }
}
