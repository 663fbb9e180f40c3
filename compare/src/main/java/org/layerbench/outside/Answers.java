package org.layerbench.outside;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.RunFailedException;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Decoding;
import org.layerbench.code.IllegalCodeException;
import org.layerbench.json.SolutionJson;
import org.layerbench.json.StatedSolution;
import org.layerbench.network.Instance;
import org.layerbench.text.BadInputException;

/**
 * Takes a run's result from solutions that were made outside. Only the code and the counters are
 * believed. Stated rates must be those that the checker derives, and a status counts for nothing.
 */
public record Answers(Instance instance, Decoding decoding) {
  /** Counter: the faulty solutions that a program wrote after the one that counts. */
  private static final String SOLUTIONS_REJECTED = "solutionsRejected";

  /** Counters that decide how a run is graded or marked, and that only Layerbench may set. */
  private static final Set<String> RESERVED =
      Set.of(
          Result.REUSED,
          Result.FROM_FILE,
          Result.OPTIMAL_ON_PART,
          Result.LINKS_LEFT_OUT,
          SOLUTIONS_REJECTED);

  /** The last legal code. If there is none, the run fails with the fault of the last solution. */
  Result lastLegal(List<PrintedObject> solutions, boolean timeLimitReached) {
    RuntimeException faultOfLast = null;
    for (int rejected = 0; rejected < solutions.size(); rejected++) {
      PrintedObject solution = solutions.get(solutions.size() - 1 - rejected);
      try {
        return result(
            SolutionJson.parse(
                rejected == 0 ? solution.textInPlace() : solution.text(), "its output"),
            timeLimitReached,
            rejected == 0 ? Map.of() : Map.of(SOLUTIONS_REJECTED, (long) rejected));
      } catch (RunFailedException | BadInputException e) {
        faultOfLast = faultOfLast == null ? e : faultOfLast;
      }
    }
    String cause = String.valueOf(Objects.requireNonNull(faultOfLast).getMessage());
    throw new RunFailedException(cause, faultOfLast);
  }

  /**
   * The result, with our own counters added. A reserved counter of the solution's gets another
   * name: {@code reused} becomes {@code statedReused}.
   *
   * @throws RunFailedException if the solution is faulty
   */
  public Result result(StatedSolution solution, boolean timeLimitReached, Map<String, Long> own) {
    StatedSolution stated = solution.withDecoding(decoding);
    Map<String, Long> counters = new HashMap<>(own);
    stated.counters().forEach((name, value) -> counters.put(unreserved(name), value));
    try {
      Solution derived = stated.check(instance);
      List<String> falseClaims =
          stated.rates().isPresent() ? stated.falseClaims(derived) : List.of();
      if (!falseClaims.isEmpty()) {
        throw new RunFailedException("it made a false claim: " + falseClaims.get(0));
      }
      return new Result(derived.code(), Optional.empty(), timeLimitReached, counters);
    } catch (IllegalCodeException e) {
      throw new RunFailedException("its code is illegal: " + e.getMessage(), e);
    }
  }

  private static String unreserved(String counter) {
    return RESERVED.contains(counter)
        ? "stated" + counter.substring(0, 1).toUpperCase(Locale.ROOT) + counter.substring(1)
        : counter;
  }
}
