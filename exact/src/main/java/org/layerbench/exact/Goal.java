package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.OptimumKind;

/** Which optimum is sought. docs/model.md says over which codes each is taken. */
@API(status = STABLE)
public enum Goal {
  /** The max-min fair rates without interior decoding. */
  FAIR(OptimumKind.ACROSS_LAYERS),
  /** The largest total, with every reachable receiver at least at the smallest max-flow. */
  SUM(OptimumKind.LARGEST_TOTAL),
  /** The max-min fair rates where any node may decode. */
  DECODING(OptimumKind.WITH_DECODING);

  private final OptimumKind problem;

  Goal(OptimumKind problem) {
    this.problem = problem;
  }

  /** The name of the algorithm that seeks it. */
  public String algorithm() {
    return problem.algorithm();
  }

  OptimumKind problem() {
    return problem;
  }
}
