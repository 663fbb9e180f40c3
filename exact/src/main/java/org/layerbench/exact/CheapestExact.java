package org.layerbench.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.layerbench.algorithm.Algorithm;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Options;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Code;
import org.layerbench.code.Rates;
import org.layerbench.cost.CostStage;
import org.layerbench.network.Instance;
import org.layerbench.proof.SolverBudget;
import org.layerbench.symbol.CodeEvaluation;

/**
 * An exact algorithm with {@code cost=least}. It finds the fairest rates, and then spends the time
 * and work that are left on the cheapest code for them. Thread-safe.
 */
public record CheapestExact(Algorithm exact, double work) implements Algorithm {
  /**
   * The algorithm, or its cheapest code if it has the option {@code cost=least} and is given it.
   */
  public static Algorithm of(Algorithm exact, Options options) {
    boolean hasOption =
        exact
            .seeks()
            .filter(kind -> kind == OptimumKind.ACROSS_LAYERS || kind == OptimumKind.ROUTING)
            .isPresent();
    return hasOption && options.choice("cost", "any", "least").equals("least")
        ? new CheapestExact(exact, options.number("work", Double.MAX_VALUE))
        : exact;
  }

  @Override
  public String name() {
    return exact.name();
  }

  @Override
  public Optional<OptimumKind> seeks() {
    return exact.seeks();
  }

  @Override
  public boolean provesBounds() {
    return true;
  }

  @Override
  public Result solve(Instance instance, Settings settings) {
    Result fairest = exact.solve(instance, settings);
    Rates rates = new CodeEvaluation(instance, fairest.code()).rates();
    var spent = new SolverBudget(work, settings.deadline());
    spent.charge(fairest);
    var stage =
        new CostStage(instance, rates, fairest.code().cost(instance), spent.workLeft(), settings);
    CostStage.Outcome outcome = stage.improve(fairest.code(), seeks());
    // Both bounds speak of the rates that were found, so a code with higher ones cannot be used.
    Code code =
        outcome
            .code()
            .filter(it -> new CodeEvaluation(instance, it).rates().equals(rates))
            .orElse(fairest.code());
    Map<String, Long> counters = new HashMap<>(fairest.counters());
    counters.put(Result.COST_WORK, outcome.steps());
    return new Result(
        code,
        fairest.bound(),
        fairest.timeLimitReached() || outcome.timeLimitReached(),
        counters,
        Optional.of(outcome.bound()));
  }
}
