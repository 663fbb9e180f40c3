package org.layerbench.grade;

import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.Solution;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/** How one algorithm did on one instance, without its code. */
public sealed interface Run {
  String algorithm();

  /** The figures of a checked {@link Solution}. */
  record Finished(
      String algorithm,
      Decoding decoding,
      Status status,
      Rates rates,
      Optional<Bound> bound,
      int linksUsed,
      double seconds,
      boolean timeLimitReached,
      Map<String, Long> counters)
      implements Run {
    public static Finished of(Solution solution) {
      return new Finished(
          solution.algorithm(),
          solution.decoding(),
          solution.status(),
          solution.rates(),
          solution.bound(),
          solution.linksUsed(),
          solution.seconds(),
          solution.timeLimitReached(),
          solution.counters());
    }
  }

  /** A run that gave no legal code. */
  record Failed(String algorithm, String cause) implements Run {}
}
