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
 * Runs {@link Reach} or {@link Covers} on another build and then on this one, each in a process of
 * its own, and sets the last two columns of their tables side by side.
 *
 * <p>Arguments: the other build's folder of jars, the benchmark, and that one's arguments.
 */
public final class AgainstRelease {
  private AgainstRelease() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("usage: scripts/benchmark AgainstRelease LIB BENCHMARK [ARGUMENT]...");
      System.exit(2);
    }
    String classes = Workspace.ROOT.resolve("scripts/benchmarks/target/classes").toString();
    List<List<String>> there = table(classes + File.pathSeparator + args[0] + "/*", args);
    List<List<String>> here = table(System.getProperty("java.class.path"), args);
    for (int i = 0; i < here.size(); i++) {
      List<String> cells = new ArrayList<>(here.get(i));
      List<String> old = there.get(i).subList(cells.size() - 2, cells.size());
      if (i == 0) {
        old.forEach(title -> cells.add(title + " there"));
        cells.add("Time here / there");
        Sheet.header(cells.toArray(String[]::new));
      } else {
        double ratio =
            Double.parseDouble(cells.get(cells.size() - 1)) / Double.parseDouble(old.get(1));
        cells.addAll(old);
        cells.add(Sheet.number(ratio, 2));
        Sheet.row(cells.toArray());
      }
    }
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
