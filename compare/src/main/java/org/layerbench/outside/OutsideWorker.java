package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * A program in any language that stays alive between runs (docs/own-algorithm.md). For each run it
 * reads a line with the instance, and prints a line with a solution.
 *
 * <p>It is started once for each thread that uses it at a time, and again after a crash or a missed
 * time limit. All its processes end on closing, or with Layerbench. Thread-safe.
 *
 * <p>A line without a solution may be a solver's log, or all that a faulty worker will print. To
 * tell which before the time limit, the worker's input is ended: it then answers or exits. Once it
 * has answered after such lines, they are taken for a log.
 */
@API(status = STABLE)
public final class OutsideWorker implements AutoCloseable {
  /** Also matches a solution that is not JSON, such as a Python dictionary, so as to refuse it. */
  private static final Predicate<String> IS_SOLUTION =
      Pattern.compile("links[\"']\\s*+:\\s*+\\[").asPredicate();

  private static final Duration TIME_BEFORE_ENDING_INPUT = Duration.ofSeconds(1);
  private static final String RULE =
      " A worker answers each line of its input with a solution on one line, and flushes it.";

  private final List<String> words;
  private final Consumer<String> warnings;
  private final WorkerPool pool;
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile boolean printsLog;

  /**
   * Starts nothing until the first run.
   *
   * @param words the program and its arguments, which no shell reads
   * @param warnings is told if the program is seen to print two solutions for one run
   * @throws BadInputException if there are no words, or one stands for a file of a single run
   */
  public OutsideWorker(List<String> words, Consumer<String> warnings) {
    this.words = new OutsideCommand(words).words();
    this.warnings = warnings;
    for (String file : List.of(CommandRun.INSTANCE, CommandRun.SOLUTION)) {
      if (words.stream().anyMatch(word -> word.contains(file))) {
        throw new BadInputException(
            "a worker uses standard input and output, and gets no %s. Use --command for files."
                .formatted(file));
      }
    }
    pool = new WorkerPool(() -> new WorkerProcess(new ProcessBuilder(this.words), IS_SOLUTION));
  }

  /** The program as an algorithm. Its codes are checked under the given rule on decoding. */
  public Algorithm algorithm(String name, Decoding decoding) {
    return algorithm(name, decoding, Map.of());
  }

  /** The same, with options that the program finds in each request. */
  public Algorithm algorithm(String name, Decoding decoding, Map<String, String> options) {
    String json = OutsideAlgorithm.json(options);
    return new OutsideAlgorithm(
        name,
        decoding,
        (instance, settings) -> solve(name, json, instance, settings),
        ProgramDigest.ofCommand(words, options.values()));
  }

  private OutsideAlgorithm.Reply solve(
      String name, String options, Instance instance, Settings settings) {
    Duration limit = settings.deadline().remaining();
    String request =
        "{\"instance\": %s, \"seed\": %s, \"timeLimitMs\": %s, \"options\": %s}"
            .formatted(
                InstanceJson.text(instance).replace("\n", ""),
                OutsideAlgorithm.programSeed(settings),
                limit.toMillis(),
                options);
    Optional<String> line = Optional.empty();
    while (line.isEmpty()) {
      // The time that an earlier run has held a process is not this run's.
      Deadline killDeadline = OutsideAlgorithm.killDeadline(limit);
      line = pool.lend(process -> ask(name, process, request, killDeadline));
    }
    return new OutsideAlgorithm.Reply(
        PrintedSolution.lastFirst(line.get()), settings.deadline().passed(), Map.of());
  }

  /** Empty if an earlier run has left the process unfit, so that another should be asked. */
  private Optional<String> ask(
      String name, WorkerProcess process, String request, Deadline killDeadline) {
    Deadline patience = Deadline.after(TIME_BEFORE_ENDING_INPUT);
    WorkerProcess.Outcome outcome =
        process.exchange(
            request,
            killDeadline,
            () -> {
              if (!printsLog && patience.passed() && !process.otherOutput().isEmpty()) {
                process.endInput();
              }
            });
    if (outcome instanceof WorkerProcess.Replied reply) {
      return Optional.of(solutionIn(reply.line(), process));
    }
    if (outcome instanceof WorkerProcess.SurplusReply) {
      warnOfSurplus(name);
      process.endInput();
      return Optional.empty();
    }
    if (!(outcome instanceof WorkerProcess.Ended ended)) {
      throw failure(OutsideAlgorithm.TOO_SLOW + (process.hasReplied() ? "" : RULE), process);
    }
    if (ended.exitCode().orElse(0) != 0) {
      throw failure("it exited with code " + ended.exitCode().getAsInt() + ".", process);
    }
    if (process.hasReplied() && !process.inputEnded()) {
      // It may have been about to exit after its last run.
      process.endInput();
      return Optional.empty();
    }
    throw failure("it wrote no solution." + RULE, process);
  }

  private void warnOfSurplus(String name) {
    if (!warned.getAndSet(true)) {
      warnings.accept(
          name
              + " printed several solutions for one run. A worker must print one: any other may be"
              + " taken for the next run's. With --command, the last one counts.");
    }
  }

  private String solutionIn(String line, WorkerProcess process) {
    if (!PrintedSolution.hasWhole(line)) {
      throw new RunFailedException(
          "its solution is not JSON on one line: " + ErrorLog.shorten(line));
    }
    if (!process.otherOutput().isEmpty()) {
      printsLog = true;
    }
    return line;
  }

  private static RunFailedException failure(String fault, WorkerProcess process) {
    String printed = ErrorLog.shorten(process.otherOutput());
    return new RunFailedException(
        fault
            + (printed.isEmpty() ? "" : " It printed \"" + printed + "\".")
            + process.errorExcerpt());
  }

  /** Ends the processes that are waiting for a run. Call it once all runs have returned. */
  @Override
  public void close() {
    pool.close();
  }
}
