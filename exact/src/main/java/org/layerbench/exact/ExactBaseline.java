package org.layerbench.exact;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.network.Instance;

/**
 * Finds the max-min fair rates of routing or of intra-layer coding, and proves them
 * (docs/algorithms.md). Each is the yardstick of the heuristic of that name, and is behind it only
 * if the time limit strikes.
 *
 * <p>The paper compares with these kinds of code only through heuristics. The method is that of
 * {@link Exact}: the same prover, with the techniques of its class. It takes exponential time at
 * worst, works with cycles, and uses one core. Deterministic and thread-safe.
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
    return problem().algorithm();
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public Optional<OptimumKind> seeks() {
    return Optional.of(problem());
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean provesBounds() {
    return true;
  }

  /** Returns the best code found, with a proved upper bound. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    return run(false).solve(instance, settings);
  }

  /** With the options {@code model=fast|plain} and {@code work=N}. */
  public static Algorithm of(CodeClass among, Options options) {
    boolean plain = options.choice("model", "fast", "plain").equals("plain");
    var fast = new ExactBaseline(among, options.number("work", Double.MAX_VALUE));
    return plain ? new Plain(fast) : fast;
  }

  private ExactRun run(boolean plain) {
    return new ExactRun(problem(), plain, false, work);
  }

  private OptimumKind problem() {
    return among == CodeClass.ROUTING ? OptimumKind.ROUTING : OptimumKind.INTRA_LAYER;
  }

  /** Solves the class's integer program as it is defined. */
  private record Plain(ExactBaseline baseline) implements Algorithm {
    @Override
    public String name() {
      return baseline.name();
    }

    @Override
    public Optional<OptimumKind> seeks() {
      return baseline.seeks();
    }

    @Override
    public boolean provesBounds() {
      return true;
    }

    @Override
    public Result solve(Instance instance, Settings settings) {
      return baseline.run(true).solve(instance, settings);
    }
  }
}
