package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.text.BadInputException;

/**
 * A program in any language that stays alive between runs (docs/own-algorithm.md). For each run it
 * reads a line with the instance, and prints a line with a solution.
 *
 * <p>It is started once for each thread that uses it at a time, and again after a failed run. A run
 * that fails on a process that has served before is tried once more on a new one. Its input ends
 * only on closing, or with Layerbench, and all its processes then end. Thread-safe.
 */
@API(status = STABLE)
public final class OutsideWorker implements AutoCloseable {
  private static final String PROTOCOL =
      "A worker answers each line of its input with a solution, a JSON object with \"links\" or"
          + " \"labels\" on one line, and flushes it.";

  private static final String SEVERAL =
      "several solutions for one run, where a worker must print one. ";

  /** Log that looks like this is worth a warning, which may save a wait until the time limit. */
  private static final Pattern NEAR_MISS =
      Pattern.compile("[\"'](links|labels|paths)[\"']: *[\\[{]");

  private final List<String> words;
  private final WorkerPool pool;
  private final AtomicLong lastId = new AtomicLong();

  /**
   * Starts nothing until the first run.
   *
   * @param words the program and its arguments, which no shell reads
   * @param warnings is told once of each fault that fails no run, such as a second solution
   * @throws BadInputException if there are no words, or one stands for a file of a single run
   */
  public OutsideWorker(List<String> words, Consumer<String> warnings) {
    this.words = new OutsideCommand(words).words();
    for (String file : List.of(CommandRun.INSTANCE, CommandRun.SOLUTION)) {
      if (words.stream().anyMatch(word -> word.contains(file))) {
        throw new BadInputException(
            "a worker uses standard input and output, and gets no %s. Use --command for files."
                .formatted(file));
      }
    }
    pool = new WorkerPool(folder -> new ProcessBuilder(this.words), warnings);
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
        (answers, settings) -> solve(name, json, answers, settings),
        ProgramDigest.ofCommand(words, options.values()));
  }

  private Result solve(String name, String options, Answers answers, Settings settings) {
    Duration limit = settings.deadline().remaining();
    long id = lastId.incrementAndGet();
    String request =
        "{\"instance\": %s, \"seed\": %s, \"timeLimitMs\": %s, \"id\": %s, \"options\": %s}"
            .formatted(
                InstanceJson.text(answers.instance()).replace("\n", ""),
                OutsideAlgorithm.programSeed(settings),
                limit.toMillis(),
                id,
                options);
    return pool.run(
        name,
        process -> {
          Deadline deadline = Deadline.after(limit);
          List<PrintedObject> solutions = new CopyOnWriteArrayList<>();
          try {
            process.exchange(request, line -> isReply(line, name, id, solutions), limit);
          } catch (RunFailedException e) {
            throw process.hasReplied()
                ? e
                : new RunFailedException(e.getMessage() + " (" + PROTOCOL + ")", e);
          }
          return answers.lastLegal(solutions, deadline.passed());
        });
  }

  /** Whether the line is the first with solutions to the request, which then go into the list. */
  private boolean isReply(String line, String name, long id, List<PrintedObject> solutions) {
    List<PrintedObject> found =
        PrintedObject.solutionsIn(line).stream().filter(PrintedObject::isWhole).toList();
    List<PrintedObject> own = found.stream().filter(each -> each.mayAnswer(id)).toList();
    if (own.size() < found.size()) {
      warn(name, "id", "a solution whose \"id\" is not its request's. It is passed over.");
    } else if (found.isEmpty() && solutions.isEmpty() && NEAR_MISS.matcher(line).find()) {
      warn(name, "log", "\"" + ErrorLog.shorten(line) + "\", which is taken for log. " + PROTOCOL);
    }
    if (solutions.isEmpty()) {
      return solutions.addAll(own);
    }
    if (own.stream().anyMatch(each -> each.id().isEmpty())) {
      pool.stopReusing();
      warn(
          name,
          "second",
          SEVERAL + "One may have counted for the next, so each gets a new worker.");
    } else if (!own.isEmpty()) {
      warn(name, "second with id", SEVERAL + "The first counts.");
    }
    return false;
  }

  private void warn(String name, String kind, String printed) {
    pool.warnOnce(kind, name + " printed " + printed);
  }

  /** Ends the processes that are waiting for a run. Call it once all runs have returned. */
  @Override
  public void close() {
    pool.close();
  }
}
