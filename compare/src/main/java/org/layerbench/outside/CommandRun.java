package org.layerbench.outside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * One run of an {@link OutsideCommand}: starts it, stops it at its limit, gathers its solutions.
 */
final class CommandRun {
  static final String INSTANCE = "{instance}";
  static final String SOLUTION = "{solution}";

  private static final int MAX_SAVED_VERSIONS = 4;

  private final File input;
  private final File printed;
  private final File saved;
  private final ErrorLog log;

  /**
   * What the solution file has held, newest first. A program may be killed as it writes it anew.
   */
  private final Deque<String> savedVersions = new ArrayDeque<>();

  private List<Long> savedSizeAndTime = List.of();

  private CommandRun(TemporaryFolder folder) {
    input = folder.file("instance.json");
    printed = folder.file("printed");
    saved = folder.file("solution.json");
    log = new ErrorLog(folder.file("log"));
  }

  static OutsideAlgorithm.Reply solve(
      List<String> words, String options, Instance instance, Settings settings) {
    try (var folder = new TemporaryFolder()) {
      var run = new CommandRun(folder);
      try (var tree = new ProcessTree(run.prepare(words, options, instance, settings), folder)) {
        return run.finish(tree, settings.deadline());
      }
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    } catch (BadInputException e) {
      throw new RunFailedException(e.getMessage(), e);
    } catch (InterruptedException e) {
      throw OutsideAlgorithm.interrupted(e);
    }
  }

  private ProcessBuilder prepare(
      List<String> words, String options, Instance instance, Settings settings) throws IOException {
    Files.writeString(input.toPath(), InstanceJson.text(instance));
    var builder =
        new ProcessBuilder(
            words.stream()
                .map(w -> w.replace(INSTANCE, input.getPath()).replace(SOLUTION, saved.getPath()))
                .toList());
    Map<String, String> environment = builder.environment();
    environment.put("LAYERBENCH_OPTIONS", options);
    environment.put("LAYERBENCH_SEED", Integer.toString(OutsideAlgorithm.programSeed(settings)));
    environment.put(
        "LAYERBENCH_TIME_LIMIT_MS", Long.toString(settings.deadline().remaining().toMillis()));
    return builder.redirectInput(input).redirectOutput(printed).redirectError(log.redirect());
  }

  private OutsideAlgorithm.Reply finish(ProcessTree tree, Deadline deadline)
      throws IOException, InterruptedException {
    Process process = tree.process();
    boolean inTime = watch(tree, deadline, () -> !process.isAlive());
    if (!inTime) {
      List<ProcessHandle> asked = tree.requestStop();
      watch(
          tree,
          OutsideAlgorithm.killDeadline(Duration.ZERO),
          () -> !process.isAlive() && asked.stream().noneMatch(ProcessTree::isRunning));
      tree.kill();
    } else if (process.exitValue() != 0) {
      throw failure("it exited with code " + process.exitValue() + ".");
    }
    String output = read(saved.length() > 0 ? saved : printed);
    List<String> solutions = new ArrayList<>(PrintedSolution.lastFirst(output));
    if (!inTime) {
      savedVersions.stream()
          .filter(version -> !version.equals(output))
          .forEach(version -> solutions.addAll(PrintedSolution.lastFirst(version)));
    }
    if (solutions.isEmpty() && (!inTime || output.isEmpty())) {
      throw failure(inTime ? "it wrote no solution." : OutsideAlgorithm.TOO_SLOW);
    }
    return new OutsideAlgorithm.Reply(
        solutions.isEmpty() ? List.of(PrintedSolution.nearest(output)) : solutions,
        deadline.passed(),
        Map.of());
  }

  /** Whether the processes were done before the deadline. */
  private boolean watch(ProcessTree tree, Deadline deadline, BooleanSupplier done)
      throws InterruptedException {
    while (true) {
      long pause = OutsideAlgorithm.pollNanos(deadline);
      if (tree.process().isAlive()) {
        tree.process().waitFor(pause, TimeUnit.NANOSECONDS);
      } else if (!done.getAsBoolean()) {
        TimeUnit.NANOSECONDS.sleep(pause);
      }
      boolean isDone = done.getAsBoolean();
      if (Stream.of(printed, saved, log.file()).anyMatch(OutsideAlgorithm::isTooLong)) {
        throw OutsideAlgorithm.tooLong();
      }
      if (isDone || deadline.passed()) {
        return isDone;
      }
      tree.noteDescendants();
      noteSaved();
    }
  }

  private void noteSaved() {
    List<Long> sizeAndTime = List.of(saved.length(), saved.lastModified());
    if (!sizeAndTime.equals(savedSizeAndTime)) {
      savedSizeAndTime = sizeAndTime;
      try {
        String text = read(saved);
        if (PrintedSolution.hasWhole(text)) {
          savedVersions.addFirst(text);
        }
        if (savedVersions.size() > MAX_SAVED_VERSIONS) {
          savedVersions.removeLast();
        }
      } catch (IOException | BadInputException beingWritten) {
        savedSizeAndTime = List.of();
      }
    }
  }

  private static String read(File file) throws IOException {
    return file.length() == 0
        ? ""
        : TextFile.decode(Files.readAllBytes(file.toPath()), "its output", warning -> {});
  }

  private RunFailedException failure(String fault) {
    return new RunFailedException(fault + log.excerpt());
  }
}
