package org.layerbench.outside;

import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.JsonOutput;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * An algorithm that runs in another process. A run that fails throws {@link RunFailedException}.
 */
record OutsideAlgorithm(
    String name, Decoding decoding, BiFunction<Answers, Settings, Result> run, ProgramDigest digest)
    implements Algorithm {
  static final String TOO_SLOW = "it did not finish within the time limit, and was ended.";

  @Override
  public Result solve(Instance instance, Settings settings) {
    return run.apply(new Answers(instance, decoding), settings);
  }

  /** The low 31 bits of the run's seed, which every language and library takes. */
  static int programSeed(Settings settings) {
    return (int) (settings.seed() & Integer.MAX_VALUE);
  }

  /** The options as a JSON object on one line. It is ASCII, which no locale can spoil. */
  static String json(Map<String, String> options) {
    JsonOutput.Fields fields =
        json -> {
          json.setHighestNonEscapedChar(Byte.MAX_VALUE);
          for (Map.Entry<String, String> option : options.entrySet()) {
            json.writeStringField(option.getKey(), option.getValue());
          }
        };
    return JsonOutput.text(fields).replaceAll("\n *", "");
  }

  static RunFailedException notRun(IOException cause) {
    return new RunFailedException("it could not be run: " + BadInputException.reason(cause), cause);
  }
}
