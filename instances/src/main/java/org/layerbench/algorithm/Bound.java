package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.code.Rates;

/**
 * A proved upper bound: no allocation is better than {@code rates} by the objective. A code is
 * optimal exactly when the checker finds that it meets such a bound.
 *
 * @param objective the order in which allocations are compared
 * @param rates the best rates that may be possible, in ascending order
 * @param proof why no allocation is better
 */
@API(status = STABLE)
public record Bound(Objective objective, Rates rates, Proof proof) {
  /** Why the bound holds. */
  @API(status = STABLE)
  public enum Proof {
    /** It is each receiver's max-flow bound. */
    BOUND_MET,
    /** A solver ruled out everything better. */
    SOLVER
  }

  /** Sorts the rates, because a bound does not say which receiver gets which. */
  public Bound {
    rates = rates.sorted();
  }
}
