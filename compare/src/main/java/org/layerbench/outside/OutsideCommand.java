package org.layerbench.outside;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.code.Decoding;
import org.layerbench.text.BadInputException;

/**
 * A program in any language that reads an instance and writes a solution (docs/own-algorithm.md).
 * It is started once for each run, without a shell.
 *
 * @param words the program and its arguments. In them, {@code {instance}} stands for a file with
 *     the instance, and {@code {solution}} for a file to write in place of standard output.
 */
@API(status = STABLE)
public record OutsideCommand(List<String> words) {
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
   * The program as an algorithm. The last legal code that it prints or saves counts, under the
   * given rule on decoding. Half a second after the time limit it is stopped. A run fails if there
   * is no such code, or the program exits with an error before the limit.
   */
  public Algorithm algorithm(String name, Decoding decoding) {
    return algorithm(name, decoding, Map.of());
  }

  /** The same, with options that the program finds in {@code LAYERBENCH_OPTIONS}. */
  public Algorithm algorithm(String name, Decoding decoding, Map<String, String> options) {
    String json = OutsideAlgorithm.json(options);
    return new OutsideAlgorithm(
        name,
        decoding,
        (answers, settings) -> CommandRun.solve(words, json, answers, settings),
        ProgramDigest.ofCommand(words, options.values()));
  }
}
