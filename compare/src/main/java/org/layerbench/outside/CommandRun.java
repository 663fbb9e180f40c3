package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.layerbench.outside.RunningProgram.GRACE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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

  private static final String SAVED = "solution.json";
  private static final int MAX_SAVED_VERSIONS = 4;

  /** Without this, Node drops what does not fit in the pipe when a program calls its exit. */
  private static final String UNBUFFERED_NODE = "process.stdout._handle?.setBlocking?.(true);";

  private final RunningProgram program;
  private final File printed;
  private final File saved;

  /** What the solution file has held, in order. A program may be killed as it writes it anew. */
  private final Deque<String> savedVersions = new ArrayDeque<>();

  private List<Long> savedSizeAndTime = List.of();
  private List<ProcessHandle> askedToStop = List.of();

  private CommandRun(RunningProgram program) {
    this.program = program;
    printed = program.folder.resolve("printed").toFile();
    saved = program.folder.resolve(SAVED).toFile();
  }

  static Result solve(List<String> words, String options, Answers answers, Settings settings) {
    try (var program = new RunningProgram(in -> prepare(in, words, options, answers, settings))) {
      var run = new CommandRun(program);
      boolean inTime = run.finish(settings.deadline().remaining());
      return answers.lastLegal(run.solutions(inTime), !inTime);
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    }
  }

  private static ProcessBuilder prepare(
      Path folder, List<String> words, String options, Answers answers, Settings settings)
      throws IOException {
    Path input =
        Files.writeString(folder.resolve("instance.json"), InstanceJson.text(answers.instance()));
    String saved = folder.resolve(SAVED).toString();
    var builder =
        new ProcessBuilder(
            words.stream()
                .map(w -> w.replace(INSTANCE, input.toString()).replace(SOLUTION, saved))
                .toList());
    Map<String, String> environment = builder.environment();
    String preload = Files.writeString(folder.resolve("node.cjs"), UNBUFFERED_NODE).toString();
    environment.merge(
        "NODE_OPTIONS", " --require \"" + preload.replace('\\', '/') + '"', String::concat);
    environment.put("LAYERBENCH_OPTIONS", options);
    environment.put("LAYERBENCH_SEED", Integer.toString(OutsideAlgorithm.programSeed(settings)));
    environment.put(
        "LAYERBENCH_TIME_LIMIT_MS", Long.toString(settings.deadline().remaining().toMillis()));
    return builder.redirectInput(input.toFile());
  }

  /** Sees the processes to their end, and tells whether the program exited within the limit. */
  private boolean finish(Duration limit) {
    program.readOutput(output -> Files.copy(output, printed.toPath()));
    boolean inTime = program.await(limit, this::ends);
    if (!inTime && !program.await(GRACE, this::ends)) {
      askedToStop = program.tree.requestStop();
      program.await(askedToStop.isEmpty() ? Duration.ZERO : GRACE, this::ends);
    }
    program.finishOutput();
    return inTime;
  }

  private boolean ends(long time, TimeUnit unit) throws InterruptedException {
    noteSaved();
    if (!program.tree.root.isAlive() && !askedToStop.isEmpty()) {
      unit.sleep(time);
    }
    return program.tree.root.waitFor(time, unit)
        && askedToStop.stream().noneMatch(ProcessHandle::isAlive);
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
  private List<PrintedObject> solutions(boolean inTime) throws IOException {
    String output = read(saved.length() > 0 ? saved : printed);
    List<PrintedObject> solutions = new ArrayList<>();
    savedVersions.stream()
        .filter(version -> !inTime && !version.equals(output))
        .forEach(version -> solutions.addAll(PrintedObject.solutionsIn(version)));
    solutions.addAll(PrintedObject.solutionsIn(output));
    Optional<String> crash = program.exitFault().filter(fault -> inTime);
    if (crash.isEmpty() && !solutions.isEmpty()) {
      return solutions;
    }
    String fault = crash.orElse(inTime ? "it wrote no solution." : OutsideAlgorithm.TOO_SLOW);
    String lastLog = output.stripTrailing().lines().reduce("", (earlier, later) -> later);
    return PrintedObject.allIn(output).stream()
        .filter(object -> inTime && crash.isEmpty())
        .max(Comparator.comparingInt(object -> object.end() - object.start()))
        .map(List::of)
        .orElseThrow(() -> new RunFailedException(fault + program.errors.excerpt(lastLog)));
  }

  private static String read(File file) throws IOException {
    RunningProgram.requireWithinLimit(file.length());
    byte[] bytes = file.length() == 0 ? new byte[0] : Files.readAllBytes(file.toPath());
    try {
      return TextFile.decode(bytes, "its output", warning -> {});
    } catch (BadInputException logIsNotText) {
      return new String(bytes, UTF_8);
    }
  }
}
