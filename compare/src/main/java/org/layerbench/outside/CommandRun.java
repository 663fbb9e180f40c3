package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.json.InstanceJson;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * One run of an {@link OutsideCommand}. Nothing is sent at the time limit. Half a second later
 * comes SIGTERM, and after another half the end. The last legal code counts.
 */
final class CommandRun {
  static final String INSTANCE = "{instance}";
  static final String SOLUTION = "{solution}";

  private static final int MAX_SAVED_VERSIONS = 4;

  /** Without this, Node drops what does not fit in the pipe when a program calls its exit. */
  private static final String UNBUFFERED_NODE = "process.stdout._handle?.setBlocking?.(true);";

  private final TemporaryFolder folder;
  private final File printed;
  private final File saved;

  /** What the solution file has held, in order. A program may be killed as it writes it anew. */
  private final Deque<String> savedVersions = new ArrayDeque<>();

  private List<Long> savedSizeAndTime = List.of();

  private CommandRun(TemporaryFolder folder) {
    this.folder = folder;
    printed = folder.file("printed");
    saved = folder.file("solution.json");
  }

  static Result solve(List<String> words, String options, Answers answers, Settings settings) {
    try (var folder = new TemporaryFolder()) {
      var run = new CommandRun(folder);
      try (var tree = new ProcessTree(run.prepare(words, options, answers, settings), folder)) {
        tree.pipes().readOutput(output -> Files.copy(output, run.printed.toPath()));
        boolean inTime = run.finish(tree, settings.deadline());
        return answers.lastLegal(run.solutions(tree, inTime), !inTime);
      }
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    } catch (InterruptedException e) {
      throw OutsideAlgorithm.interrupted(e);
    }
  }

  private ProcessBuilder prepare(
      List<String> words, String options, Answers answers, Settings settings) throws IOException {
    File input = folder.file("instance.json");
    Files.writeString(input.toPath(), InstanceJson.text(answers.instance()));
    var builder =
        new ProcessBuilder(
            words.stream()
                .map(w -> w.replace(INSTANCE, input.getPath()).replace(SOLUTION, saved.getPath()))
                .toList());
    Map<String, String> environment = builder.environment();
    String preload =
        Files.writeString(folder.file("node.cjs").toPath(), UNBUFFERED_NODE).toString();
    environment.merge(
        "NODE_OPTIONS", " --require \"" + preload.replace('\\', '/') + '"', String::concat);
    environment.put("LAYERBENCH_OPTIONS", options);
    environment.put("LAYERBENCH_SEED", Integer.toString(OutsideAlgorithm.programSeed(settings)));
    environment.put(
        "LAYERBENCH_TIME_LIMIT_MS", Long.toString(settings.deadline().remaining().toMillis()));
    return builder.redirectInput(input);
  }

  /** Sees the processes to their end, and tells whether the program exited before the deadline. */
  private boolean finish(ProcessTree tree, Deadline deadline) throws InterruptedException {
    boolean inTime = await(tree, deadline, List.of());
    if (!inTime && !await(tree, Deadline.after(ProcessTree.GRACE), List.of())) {
      List<ProcessHandle> asked = tree.requestStop();
      if (!asked.isEmpty()) {
        await(tree, Deadline.after(ProcessTree.GRACE), asked);
      }
    }
    // A filter such as tee may outlive the program by a moment.
    if (!tree.pipes().awaitOutput(ProcessTree.POLL_INTERVAL)) {
      tree.kill();
      tree.pipes().awaitOutput(ProcessTree.GRACE);
    }
    return inTime;
  }

  /** Whether the program and the other processes exited before the deadline. */
  private boolean await(ProcessTree tree, Deadline deadline, List<ProcessHandle> others)
      throws InterruptedException {
    Process process = tree.process();
    while (true) {
      if (process.isAlive()) {
        process.waitFor(ProcessTree.pause(deadline), TimeUnit.NANOSECONDS);
      } else if (!others.isEmpty()) {
        TimeUnit.NANOSECONDS.sleep(ProcessTree.pause(deadline));
      }
      boolean done = !process.isAlive() && others.stream().noneMatch(ProcessHandle::isAlive);
      tree.watch();
      Pipes.requireWithinLimit(saved.length());
      if (done || deadline.passed()) {
        return done;
      }
      noteSaved();
    }
  }

  private void noteSaved() {
    List<Long> sizeAndTime = List.of(saved.length(), saved.lastModified());
    if (!sizeAndTime.equals(savedSizeAndTime)) {
      savedSizeAndTime = sizeAndTime;
      try {
        String text = read(saved);
        if (PrintedObject.solutionsIn(text).stream().anyMatch(PrintedObject::isWhole)) {
          savedVersions.addLast(text);
        }
        if (savedVersions.size() > MAX_SAVED_VERSIONS) {
          savedVersions.removeFirst();
        }
      } catch (IOException beingWritten) {
        savedSizeAndTime = List.of();
      }
    }
  }

  /** The solutions in the order of writing, or else the object that comes nearest to being one. */
  private List<PrintedObject> solutions(ProcessTree tree, boolean inTime) throws IOException {
    String output = read(saved.length() > 0 ? saved : printed);
    List<PrintedObject> solutions = new ArrayList<>();
    savedVersions.stream()
        .filter(version -> !inTime && !version.equals(output))
        .forEach(version -> solutions.addAll(PrintedObject.solutionsIn(version)));
    solutions.addAll(PrintedObject.solutionsIn(output));
    Optional<String> crash = tree.exitFault().filter(fault -> inTime);
    if (crash.isEmpty() && !solutions.isEmpty()) {
      return solutions;
    }
    String fault = crash.orElse(inTime ? "it wrote no solution." : OutsideAlgorithm.TOO_SLOW);
    String lastLog = output.stripTrailing().lines().reduce("", (earlier, later) -> later);
    return PrintedObject.allIn(output).stream()
        .filter(object -> inTime && crash.isEmpty())
        .max(Comparator.comparingInt(object -> object.end() - object.start()))
        .map(List::of)
        .orElseThrow(() -> new RunFailedException(fault + tree.errors().excerpt(lastLog)));
  }

  private static String read(File file) throws IOException {
    byte[] bytes = file.length() == 0 ? new byte[0] : Files.readAllBytes(file.toPath());
    try {
      return TextFile.decode(bytes, "its output", warning -> {});
    } catch (BadInputException logIsNotText) {
      return new String(bytes, UTF_8);
    }
  }
}
