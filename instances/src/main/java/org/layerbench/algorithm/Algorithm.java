package org.layerbench.algorithm;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.layerbench.code.Decoding;
import org.layerbench.network.Instance;

/**
 * Turns an instance into a code. It does not report rates: the checker derives them.
 *
 * <p>One object serves many threads at once, and gives the same code for the same instance and seed
 * unless its result says that the time limit struck.
 */
@API(status = STABLE)
public interface Algorithm {
  /** The name on the command line: lower-case letters, digits and hyphens. */
  String name();

  /**
   * Finds a code for the instance. A long run should stop at the deadline in the settings, and
   * return the best code that it has.
   */
  Result solve(Instance instance, Settings settings);

  /** Whether its codes may decode inside the network. */
  default Decoding decoding() {
    return Decoding.RECEIVERS_ONLY;
  }

  /**
   * Whether this is one of Layerbench's own exact methods, or a wrapper of one. The bound in any
   * other algorithm's result is ignored, because nothing here has checked its proof. Do not
   * override this outside Layerbench.
   */
  @API(status = API.Status.INTERNAL)
  default boolean provesBounds() {
    return false;
  }

  /**
   * The fair optimum that it proves, or to whose codes it keeps. Grading goes by this, and not by
   * the name. Nothing checks it, so do not override it outside Layerbench.
   */
  @API(status = API.Status.INTERNAL)
  default Optional<OptimumKind> seeks() {
    return Optional.empty();
  }

  /**
   * The codes that a stored optimum's certificate must cover for it to stand in for a run; empty if
   * none may. Do not override this outside Layerbench.
   */
  @API(status = API.Status.INTERNAL)
  default Optional<CodeClass> storedOptimumScope() {
    return Optional.empty();
  }
}
