package org.layerbench.ilp;

import java.util.List;
import java.util.Optional;

/**
 * What a solver found for a program whose objective must be positive.
 *
 * @param values the best solution found, by variable
 * @param objective the value of that solution; 0 if there is none
 * @param bound no solution's objective is higher: 0 if there is none, and {@link Long#MAX_VALUE} if
 *     nothing is known
 * @param finished whether the search was complete
 * @param work the solver's deterministic time
 */
public record Answer(
    Optional<List<Long>> values, int objective, long bound, boolean finished, double work) {
  /** Nothing was learnt. */
  public static final Answer NONE = new Answer(Optional.empty(), 0, Long.MAX_VALUE, false, 0);
}
