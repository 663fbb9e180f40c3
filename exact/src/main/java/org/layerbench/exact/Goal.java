package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.proof.Problem;

/** Which optimum is sought. docs/model.md says over which codes each is taken. */
@API(status = STABLE)
public enum Goal {
  /** The max-min fair rates without interior decoding. */
  FAIR("exact", Problem.FAIR),
  /** The largest total, with every reachable receiver at least at the smallest max-flow. */
  SUM("exact-sum", Problem.SUM),
  /** The max-min fair rates where any node may decode. */
  DECODING("exact-decoding", Problem.DECODING);

  private final String algorithm;
  private final Problem problem;

  Goal(String algorithm, Problem problem) {
    this.algorithm = algorithm;
    this.problem = problem;
  }

  /** The name of the algorithm that seeks it. */
  public String algorithm() {
    return algorithm;
  }

  Problem problem() {
    return problem;
  }
}
