package org.layerbench.outside;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Decoding;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * An algorithm that runs in another process, and of whose answer only the code is believed. Rates
 * that it states must be those that the checker derives, and its status counts for nothing.
 */
record OutsideAlgorithm(String name, Decoding decoding, RemoteCall call, ProgramDigest digest)
    implements Algorithm {
  /** The maximum size of what one run writes. */
  static final int MAX_OUTPUT_BYTES = 64 << 20;

  /** How long past its time limit a run may take to hand over its code. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** The text of a solution file, and what the run says of itself. */
  record Reply(String solution, boolean timeLimitReached, Map<String, Long> counters) {}

  /** Gets a reply, or throws {@link RunFailedException}. */
  @FunctionalInterface
  interface RemoteCall {
    Reply solve(Instance instance, Settings settings);
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    Reply reply = call.solve(instance, settings);
    StatedSolution stated;
    try {
      stated = SolutionJson.parse(reply.solution(), "its output").withDecoding(decoding);
    } catch (BadInputException e) {
      throw new RunFailedException(e.getMessage(), e);
    }
    // The code is checked again by whoever makes a solution of it; here only claims call for it.
    List<String> falseClaims =
        stated.rates().isPresent() ? stated.falseClaims(stated.check(instance)) : List.of();
    if (!falseClaims.isEmpty()) {
      throw new RunFailedException("it made a false claim: " + falseClaims.get(0));
    }
    return new Result(stated.code(), Optional.empty(), reply.timeLimitReached(), reply.counters());
  }

  /** When the process is ended. */
  static Deadline killDeadline(Duration limit) {
    return Deadline.after(limit.plus(GRACE));
  }

  static RunFailedException tooSlow() {
    return new RunFailedException("it did not finish within the time limit, and was ended.");
  }

  static RunFailedException tooLong() {
    return new RunFailedException(
        "it wrote past the output limit of " + (MAX_OUTPUT_BYTES >> 20) + " MiB, and was ended.");
  }
}
