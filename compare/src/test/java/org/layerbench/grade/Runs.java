package org.layerbench.grade;

import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.CodeClass;
import org.layerbench.algorithm.Objective;
import org.layerbench.algorithm.Status;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;

/** Made-up runs that take one second. */
public final class Runs {
  private Runs() {}

  public static Run.Finished heuristic(String name, Rates rates, int linksUsed) {
    return new Run.Finished(
        name,
        Decoding.RECEIVERS_ONLY,
        Status.HEURISTIC,
        rates,
        Optional.empty(),
        linksUsed,
        1,
        false,
        Map.of());
  }

  public static Run.Finished exact(String name, Rates rates, Rates bound, CodeClass among) {
    return heuristic(name, rates, 1)
        .withBound(new Bound(Objective.FAIRNESS, bound, Bound.Proof.SOLVER, among));
  }
}
