package org.layerbench.grade;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Rates;

/**
 * What is known of one optimum of an instance: it lies between the best code and a bound.
 *
 * @param objective the order in which rates are compared
 * @param best the ascending rates of the best code found; zeros if there is none
 * @param bound ascending rates that no code beats
 * @param among the codes for which the bound holds; one outside them may be better
 * @param certified whether a checked certificate proves the bound, and not only a solver's word
 */
@API(status = STABLE)
public record Optimum(
    Objective objective, Rates best, Rates bound, CodeClass among, boolean certified) {
  /** An optimum that has no certificate. */
  public Optimum(Objective objective, Rates best, Rates bound, CodeClass among) {
    this(objective, best, bound, among, false);
  }

  /** With a bound that holds either among codes made of paths or among all codes. */
  public Optimum(Objective objective, Rates best, Rates bound, boolean amongPaths) {
    this(objective, best, bound, amongPaths ? CodeClass.PATHS : CodeClass.ALL);
  }

  /**
   * From the rates of some codes and at least one proved bound. The lowest bound is taken, and of
   * equal ones that which holds for the most codes.
   */
  static Optimum between(Objective objective, List<Rates> codes, List<Bound> bounds) {
    Comparator<Rates> order = objective::compare;
    Bound bound =
        Collections.min(
            bounds, Comparator.comparing(Bound::rates, order).thenComparing(Bound::among));
    Rates best = codes.stream().max(order).orElse(Rates.of(new int[bound.rates().size()])).sorted();
    return new Optimum(objective, best, bound.rates(), bound.among());
  }

  /** Whether the best code meets the bound, so that no code {@link #among} its class is better. */
  public boolean proved() {
    return objective.compare(best, bound) == 0;
  }

  /** Whether the bound holds only among codes made of paths. {@link #among} tells of any limit. */
  public boolean amongPaths() {
    return among == CodeClass.PATHS;
  }
}
