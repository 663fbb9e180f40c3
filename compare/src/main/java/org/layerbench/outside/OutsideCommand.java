package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.InstanceJson;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;
import org.layerbench.text.TextFile;

/**
 * A program in any language that reads an instance and writes a solution (docs/own-algorithm.md).
 * It is started once for each run, without a shell.
 *
 * @param words the program and its arguments. In them, {@code {instance}} stands for a file with
 *     the instance, and {@code {solution}} for a file to write in place of standard output.
 */
@API(status = STABLE)
public record OutsideCommand(List<String> words) {
  private static final String INSTANCE = "{instance}";
  private static final String SOLUTION = "{solution}";
  private static final long POLL_MILLIS = 50;

  /**
   * Copies the words.
   *
   * @throws BadInputException if there are none
   */
  public OutsideCommand {
    words = List.copyOf(words);
    if (words.isEmpty()) {
      throw new BadInputException("the command is empty.");
    }
  }

  /**
   * The program as an algorithm. Its codes are checked under the given rule on decoding, and a run
   * fails if the program exits with an error, outlasts its time limit or states false rates.
   */
  public Algorithm algorithm(String name, Decoding decoding) {
    return new OutsideAlgorithm(name, decoding, this::solve, ProgramDigest.ofCommand(words));
  }

  private OutsideAlgorithm.Reply solve(Instance instance, Settings settings) {
    try (var temporary = new TemporaryFolder()) {
      File input = temporary.file("instance.json");
      File solution = temporary.file("solution.json");
      File log = temporary.file("log");
      boolean toFile = words.stream().anyMatch(word -> word.contains(SOLUTION));
      File printed = toFile ? temporary.file("printed") : solution;
      Files.writeString(input.toPath(), InstanceJson.text(instance));
      var builder =
          new ProcessBuilder(
              words.stream()
                  .map(
                      w ->
                          w.replace(INSTANCE, input.getPath())
                              .replace(SOLUTION, solution.getPath()))
                  .toList());
      builder.redirectInput(input).redirectOutput(printed).redirectError(log);
      builder.environment().put("LAYERBENCH_SEED", Long.toString(settings.seed()));
      builder
          .environment()
          .put(
              "LAYERBENCH_TIME_LIMIT_MS",
              Long.toString(settings.deadline().remaining().toMillis()));
      int exitCode =
          run(
              builder,
              OutsideAlgorithm.killDeadline(settings.deadline().remaining()),
              List.of(solution, printed, log));
      if (exitCode != 0 || solution.length() == 0) {
        String fault = exitCode != 0 ? "it exited with code " + exitCode : "it wrote no solution";
        throw new RunFailedException(fault + "." + TemporaryFolder.lastLogLine(log));
      }
      String text = TextFile.decode(Files.readAllBytes(solution.toPath()), "its output", w -> {});
      return new OutsideAlgorithm.Reply(
          toFile ? text : PrintedSolution.within(text), settings.deadline().passed(), Map.of());
    } catch (IOException e) {
      throw new RunFailedException("it could not be run: " + BadInputException.reason(e), e);
    } catch (BadInputException e) {
      throw new RunFailedException(e.getMessage(), e);
    }
  }

  private static int run(ProcessBuilder builder, Deadline killDeadline, List<File> outputs)
      throws IOException {
    try (var tree = new ProcessTree(builder)) {
      while (true) {
        boolean exited = tree.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (outputs.stream().anyMatch(file -> file.length() > OutsideAlgorithm.MAX_OUTPUT_BYTES)) {
          throw OutsideAlgorithm.tooLong();
        }
        if (exited) {
          return tree.process().exitValue();
        }
        if (killDeadline.passed()) {
          throw OutsideAlgorithm.tooSlow();
        }
        tree.noteDescendants();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("it was interrupted.", e);
    }
  }
}
