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
 * @param among the codes for which that was shown; one outside them may be better
 */
@API(status = STABLE)
public record Bound(Objective objective, Rates rates, Proof proof, CodeClass among) {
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

  /** A bound on all codes, but a solver's bound on the total holds among codes made of paths. */
  public Bound(Objective objective, Rates rates, Proof proof) {
    this(
        objective,
        rates,
        proof,
        proof == Proof.SOLVER && objective == Objective.TOTAL ? CodeClass.PATHS : CodeClass.ALL);
  }
}
