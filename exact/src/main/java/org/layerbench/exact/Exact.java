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
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;

/**
 * Finds an optimal code and proves it, with local search, cut generation and CP-SAT
 * (docs/exact.md).
 *
 * <p>It always returns a code and a proved bound. The two meet unless time or work ran out, or a
 * model was too large for memory. The code is then at least as good as Min-Req's. It is at least as
 * good as ML-MaxFlow's too, except that a time limit may stop that heuristic on a stream of many
 * units. The problem is NP-hard. Each run uses one core. Thread-safe.
 *
 * <p>The problem is that of Widmer, Capalbo, Fernández Anta and Banchs (2015); docs/model.md
 * defines the integer program solved here. Fairness is optimised one level at a time, from the
 * lowest up, where a <em>level</em> is a layer at which receivers are counted. The worst case takes
 * exponential time.
 *
 * @param goal which optimum is sought
 * @param plain whether to solve the model as it is defined, with no search, reduction or tuning.
 *     That is the baseline, and the cross-check of the fast way.
 * @param work a deterministic limit, in units of roughly a second
 * @param among with layer rates, the fewest codes that a fair optimum may be limited to: {@link
 *     CodeClass#PATHS}, or {@link CodeClass#GENERIC}, which can take far longer
 */
@API(status = STABLE)
public record Exact(Goal goal, boolean plain, double work, CodeClass among) implements Algorithm {

  /** Refuses a class of codes that it cannot insist on. */
  public Exact {
    if (among != CodeClass.PATHS && among != CodeClass.GENERIC) {
      throw new IllegalArgumentException("among must be paths or generic, not " + among);
    }
  }

  /** Content with an optimum among codes made of paths, where a wider proof would take long. */
  public Exact(Goal goal, boolean plain, double work) {
    this(goal, plain, work, CodeClass.PATHS);
  }

  /** The fast way, with no limit on work. */
  public Exact(Goal goal) {
    this(goal, false, Double.MAX_VALUE);
  }

  /**
   * With the options {@code model=fast|plain}, {@code work=N} and, for {@code exact}, {@code
   * among=paths|generic}.
   */
  public static Exact of(Goal goal, Options options) {
    boolean plain = options.choice("model", "fast", "plain").equals("plain");
    double work = options.number("work", Double.MAX_VALUE);
    boolean generic =
        goal == Goal.FAIR && options.choice("among", "paths", "generic").equals("generic");
    return new Exact(goal, plain, work, generic ? CodeClass.GENERIC : CodeClass.PATHS);
  }

  /** The name of the goal's algorithm, such as {@code exact-sum}. */
  @Override
  public String name() {
    return goal.algorithm();
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public Optional<OptimumKind> seeks() {
    return goal == Goal.FAIR ? Optional.of(OptimumKind.ACROSS_LAYERS) : Optional.empty();
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public Optional<CodeClass> storedOptimumScope() {
    return goal == Goal.FAIR && !plain ? Optional.of(among) : Optional.empty();
  }

  /** Where the goal allows decoding. */
  @Override
  public Decoding decoding() {
    return goal.problem().decoding();
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean provesBounds() {
    return true;
  }

  /** Returns the best code found, with a proved upper bound. */
  @Override
  public Result solve(Instance instance, Settings settings) {
    boolean requireGenericProof = plain || among == CodeClass.GENERIC;
    return new ExactRun(goal.problem(), plain, requireGenericProof, work).solve(instance, settings);
  }
}
