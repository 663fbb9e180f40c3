package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;

/**
 * What is known of one optimum of an instance: it lies between the best code and a bound.
 *
 * @param objective the order in which rates are compared
 * @param best the ascending rates of the best code found; zeros if there is none
 * @param bound ascending rates that no code beats
 * @param amongPaths whether the bound holds only among codes made of paths
 */
@API(status = STABLE)
public record Optimum(Objective objective, Rates best, Rates bound, boolean amongPaths) {
  /** From the rates of some codes and at least one proved bound. */
  static Optimum between(
      Objective objective, List<Rates> codes, List<Rates> bounds, boolean amongPaths) {
    Comparator<Rates> order = objective::compare;
    Rates bound = bounds.stream().min(order).orElseThrow().sorted();
    Rates best = codes.stream().max(order).orElse(Rates.of(new int[bound.size()])).sorted();
    return new Optimum(objective, best, bound, amongPaths);
  }

  /** Whether the best code meets the bound. The proof's scope is narrower if {@code amongPaths}. */
  public boolean proved() {
    return objective.compare(best, bound) == 0;
  }
}
