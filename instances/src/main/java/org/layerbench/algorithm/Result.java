package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.layerbench.code.Code;

/**
 * What an algorithm returns.
 *
 * @param code what each used link carries; not yet checked
 * @param bound what an exact method has proved; ignored unless the method is built in
 * @param timeLimitReached whether the wall clock cut the run short, so that another run may differ
 * @param counters deterministic measures of effort by name, such as {@link #MESSAGES}
 * @param costBound what it has proved of the cost of its rates; ignored as {@code bound} is
 */
@API(status = STABLE)
public record Result(
    Code code,
    Optional<Bound> bound,
    boolean timeLimitReached,
    Map<String, Long> counters,
    Optional<CostBound> costBound) {
  /** Messages that a protocol sent. */
  public static final String MESSAGES = "messages";

  /** Simulated time at which a protocol ended, in ticks. */
  public static final String SIMULATED_TIME = "simulatedTime";

  /** CP-SAT's deterministic time, in millionths. */
  public static final String SOLVER_WORK = "solverWork";

  /** Models that an exact method did not solve, because they were too large for memory. */
  public static final String MODELS_DECLINED = "modelsDeclined";

  /** Steps of local search. */
  public static final String SEARCH_WORK = "searchWork";

  /** Steps of the search for the least cost. */
  public static final String COST_WORK = "costWork";

  /** Is 1 if a stored optimum stood in for the run, whose time is then that of checking it. */
  public static final String REUSED = "reused";

  /** Is 1 if the code was read from a user's file, so that the run's time is that of reading it. */
  @API(status = API.Status.INTERNAL)
  public static final String FROM_FILE = "fromFile";

  /**
   * Links outside the acyclic part on which the algorithm ran. Only a run on such a part of a
   * network with cycles has this counter.
   */
  public static final String LINKS_LEFT_OUT = "linksLeftOut";

  /** Counter: 1 if no linear code is fairer on the acyclic part on which the algorithm ran. */
  public static final String OPTIMAL_ON_PART = "optimalOnPart";

  /** Copies the counters, and sorts them by name. */
  public Result {
    counters = Collections.unmodifiableMap(new TreeMap<>(counters));
  }

  /** A result that proves nothing of the cost. */
  public Result(
      Code code, Optional<Bound> bound, boolean timeLimitReached, Map<String, Long> counters) {
    this(code, bound, timeLimitReached, counters, Optional.empty());
  }

  /** A heuristic's code. */
  public static Result of(Code code) {
    return new Result(code, Optional.empty(), false, Map.of());
  }

  Result withoutBound() {
    return new Result(code, Optional.empty(), timeLimitReached, counters);
  }
}
