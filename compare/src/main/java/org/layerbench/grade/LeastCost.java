package org.layerbench.grade;

import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.CostBound;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/**
 * What one search found of the least cost for some rates. It serves every run that has those rates.
 *
 * @param decoding that of the run whose cost it had to beat
 * @param cost of the cheapest checked code that it knew
 * @param bound its highest bound
 * @param boundForAll its highest that holds for all codes
 * @param work the limit under which it ran
 */
public record LeastCost(
    Rates rates,
    Decoding decoding,
    long cost,
    CostBound bound,
    long boundForAll,
    double work,
    boolean timeLimitReached) {
  /** Whether it is for the run's rates, and the run could have had its code. */
  public boolean serves(Run.Finished run) {
    return rates.equals(run.rates()) && run.isServedBy(rates, decoding);
  }

  /** Whether another search for the run, with this much work, would add nothing. */
  public boolean settles(Run.Finished run, double allowedWork) {
    return serves(run) && (cost == bound.cost() || work >= allowedWork);
  }

  CostBound wideBound() {
    return new CostBound(boundForAll, CodeClass.ALL);
  }
}
