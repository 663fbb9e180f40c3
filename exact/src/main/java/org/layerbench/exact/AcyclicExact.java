package org.layerbench.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Rates;
import org.layerbench.network.Instance;
import org.layerbench.orientation.AcyclicPart;
import org.layerbench.symbol.CodeEvaluation;

/**
 * The fair optimum of the acyclic part on which the paper's algorithms run. Its distance from the
 * optimum of the whole network is what they lose by needing a DAG, however good they are. On a
 * network with cycles it proves nothing of the whole, and so returns no bound. Thread-safe.
 */
public record AcyclicExact(Exact exact) implements Algorithm {
  @Override
  public String name() {
    return OptimumKind.ACYCLIC_PART.algorithm();
  }

  @Override
  public Optional<OptimumKind> seeks() {
    return Optional.of(OptimumKind.ACYCLIC_PART);
  }

  @Override
  public boolean provesBounds() {
    return true;
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    return AcyclicPart.solve(
        instance,
        part ->
            instance.hasCycles() ? markedIfOptimal(part, settings) : exact.solve(part, settings));
  }

  /** The bound will be dropped, so a counter keeps the fact that it was met. */
  private Result markedIfOptimal(Instance part, Settings settings) {
    Result result = exact.solve(part, settings);
    Bound bound = result.bound().orElseThrow();
    Rates rates = new CodeEvaluation(part, result.code()).rates();
    Map<String, Long> counters = new HashMap<>(result.counters());
    if (rates.compareFairness(bound.rates()) == 0 && !bound.among().isLimited()) {
      counters.put(Result.OPTIMAL_ON_PART, 1L);
    }
    return new Result(result.code(), result.bound(), result.timeLimitReached(), counters);
  }
}
