package org.layerbench.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Code;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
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

  static final String TOO_SLOW = "it did not finish within the time limit, and was ended.";

  /** Counter: the faulty solutions that a program wrote after the one that counts. */
  private static final String SOLUTIONS_REJECTED = "solutionsRejected";

  /** How long past its time limit a run may take to hand over its code. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final JsonFactory ASCII_JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

  /**
   * What a run wrote, and what it says of itself.
   *
   * @param solutions the texts of one or more solution files, the last one written first
   */
  record Reply(List<String> solutions, boolean timeLimitReached, Map<String, Long> counters) {}

  /** Gets a reply, or throws {@link RunFailedException}. */
  @FunctionalInterface
  interface RemoteCall {
    Reply solve(Instance instance, Settings settings);
  }

  /** The last legal code. If there is none, the run fails with the fault of the last solution. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    Reply reply = call.solve(instance, settings);
    Map<String, Long> counters = new HashMap<>(reply.counters());
    RuntimeException faultOfLast = null;
    for (String solution : reply.solutions()) {
      try {
        Code code = codeOf(solution, instance, reply.solutions().size() > 1);
        return new Result(code, Optional.empty(), reply.timeLimitReached(), counters);
      } catch (RunFailedException | IllegalCodeException e) {
        faultOfLast = faultOfLast == null ? e : faultOfLast;
        counters.merge(SOLUTIONS_REJECTED, 1L, Long::sum);
      }
    }
    throw Objects.requireNonNull(faultOfLast);
  }

  /**
   * Whoever makes a solution of the code checks it, so here only a choice or a claim needs that.
   */
  private Code codeOf(String solution, Instance instance, boolean hasAlternative) {
    StatedSolution stated;
    try {
      stated = SolutionJson.parse(solution, "its output").withDecoding(decoding);
    } catch (BadInputException e) {
      throw new RunFailedException(e.getMessage(), e);
    }
    if (hasAlternative || stated.rates().isPresent()) {
      Solution derived = stated.check(instance);
      List<String> falseClaims =
          stated.rates().isPresent() ? stated.falseClaims(derived) : List.of();
      if (!falseClaims.isEmpty()) {
        throw new RunFailedException("it made a false claim: " + falseClaims.get(0));
      }
    }
    return stated.code();
  }

  /** The low 31 bits of the run's seed, which every language and library takes. */
  static int programSeed(Settings settings) {
    return (int) (settings.seed() & Integer.MAX_VALUE);
  }

  /** The options as a JSON object on one line. It is ASCII, which no locale can spoil. */
  static String json(Map<String, String> options) {
    var text = new StringWriter();
    try (JsonGenerator json = ASCII_JSON.createGenerator(text)) {
      json.writeStartObject();
      for (Map.Entry<String, String> option : options.entrySet()) {
        json.writeStringField(option.getKey(), option.getValue());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** When the process is ended. */
  static Deadline killDeadline(Duration limit) {
    return Deadline.after(limit.plus(GRACE));
  }

  /** How long to wait for a process before looking at it again. */
  static long pollNanos(Deadline deadline) {
    return Math.min(POLL_INTERVAL.toNanos(), deadline.remaining().toNanos());
  }

  static boolean isTooLong(File output) {
    return output.length() > MAX_OUTPUT_BYTES;
  }

  static RunFailedException notRun(IOException cause) {
    return new RunFailedException("it could not be run: " + BadInputException.reason(cause), cause);
  }

  /** Also restores the thread's interrupt. */
  static RunFailedException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new RunFailedException("it was interrupted.", cause);
  }

  static RunFailedException tooLong() {
    return new RunFailedException(
        "it wrote past the output limit of " + (MAX_OUTPUT_BYTES >> 20) + " MiB, and was ended.");
  }
}
