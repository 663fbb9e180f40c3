package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Objective;
import org.layerbench.code.Decoding;

/** Which optimum is sought. docs/model.md says over which codes each is taken. */
@API(status = STABLE)
public enum Goal {
  /** The max-min fair rates without interior decoding. */
  FAIR("exact", Objective.FAIRNESS, Decoding.RECEIVERS_ONLY),
  /** The largest total, with every reachable receiver at least at the smallest max-flow. */
  SUM("exact-sum", Objective.TOTAL, Decoding.RECEIVERS_ONLY),
  /** The max-min fair rates where any node may decode. */
  DECODING("exact-decoding", Objective.FAIRNESS, Decoding.INTERIOR);

  private final String algorithm;
  private final Objective objective;
  private final Decoding decoding;

  Goal(String algorithm, Objective objective, Decoding decoding) {
    this.algorithm = algorithm;
    this.objective = objective;
    this.decoding = decoding;
  }

  /** The name of the algorithm that seeks it. */
  public String algorithm() {
    return algorithm;
  }

  Objective objective() {
    return objective;
  }

  Decoding decoding() {
    return decoding;
  }
}
