package org.layerbench.algorithm;

import org.layerbench.code.Rates;

/**
 * A proved limit: no allocation is better than {@code rates} by the objective. A code is optimal
 * exactly when the checker finds that it meets such a limit.
 *
 * @param rates ascending
 */
public record Bound(Objective objective, Rates rates, Proof proof) {
  /** Why the bound holds. */
  public enum Proof {
    /** It is each receiver's max-flow bound. */
    BOUND_MET,
    /** A solver ruled out everything better. */
    SOLVER
  }

  public Bound {
    rates = rates.sorted();
  }
}
