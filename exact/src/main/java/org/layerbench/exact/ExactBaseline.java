package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/**
 * Finds the max-min fair rates of routing or of intra-layer coding, and proves them
 * (docs/algorithms.md). Each is the yardstick of the heuristic of that name, and is never behind
 * it.
 *
 * <p>The paper compares with these kinds of code only through heuristics. The method is that of
 * {@link Exact}: one level at a time, by cut generation. It takes exponential time at worst, works
 * with cycles, and uses one core. Deterministic and thread-safe.
 *
 * @param among {@link CodeClass#ROUTING} or {@link CodeClass#INTRA_LAYER}
 * @param work a deterministic limit, in units of roughly a second
 */
@API(status = STABLE)
public record ExactBaseline(CodeClass among, double work) implements Algorithm {
  /** Refuses any other class of codes. */
  public ExactBaseline {
    if (among != CodeClass.ROUTING && among != CodeClass.INTRA_LAYER) {
      throw new IllegalArgumentException("among must be routing or intra-layer, not " + among);
    }
  }

  /** With no limit on work. */
  public ExactBaseline(CodeClass among) {
    this(among, Double.MAX_VALUE);
  }

  @Override
  public String name() {
    return among == CodeClass.ROUTING ? "exact-routing" : "exact-intra-layer";
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean provesBounds() {
    return true;
  }

  /** Returns the best code found, with a proved upper bound. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    var budget = new SolverBudget(work, settings.deadline());
    return new BaselineProver(Network.of(instance), among, budget, settings).solve();
  }
}
