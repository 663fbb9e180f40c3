package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Checker;
import org.layerbench.code.Rates;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Instance;

/**
 * Each way to find a code or lower a bound, with no search before it, so that it has room to err.
 */
class TechniqueTest {
  private static Instance network(int seed) {
    return switch (seed % 5) {
      case 0 -> new RandomNetworks(18, 9, 2.3).generate(seed);
      case 1 -> new IrregularNetworks(18, false).generate(seed);
      case 2 -> new IrregularNetworks(10, true).generate(seed);
      case 3 -> new IrregularNetworks(12, false).generateWithCycles(seed);
      default -> new SizedNetworks(new RandomNetworks(10, 5, 1.8), 1, 4, List.of()).generate(seed);
    };
  }

  private static void assertClosesAlone(Set<Technique> techniques, int networks) {
    int solved = 0;
    for (int seed = 0; seed < networks; seed++) {
      Instance instance = network(seed);
      Goal goal = Goal.values()[seed % 3];
      if (goal == Goal.DECODING && instance.hasCycles()) {
        continue;
      }
      Result plain = new Exact(goal, true, Double.MAX_VALUE).solve(instance, Settings.unlimited());
      Result result = new Exact(goal).solve(instance, Settings.unlimited(), techniques);
      Rates optimum = plain.bound().orElseThrow().rates();
      Rates found = Checker.rates(instance, result.code(), goal.decoding());
      for (Rates rates : List.of(found, result.bound().orElseThrow().rates())) {
        assertThat(goal.objective().compare(rates, optimum)).as("%s, %s", goal, instance).isZero();
      }
      solved += result.counters().get(Result.SOLVER_WORK) > 0 ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(networks / 5);
  }

  @Test
  void cutGeneration() {
    assertClosesAlone(EnumSet.of(Technique.CUT_GENERATION), 150);
  }

  @Test
  void theEdgeModel() {
    assertClosesAlone(EnumSet.of(Technique.EDGE_MODEL), 75);
  }

  /** Clauses alone would take exponential time to count these receivers. */
  @Test
  void theConflictGraphClosesACoverNetwork() {
    Instance instance = ExactTest.coverNetwork(70, 210, 0);
    var exact = new Exact(Goal.FAIR, false, 1);
    Result with = exact.solve(instance, Settings.unlimited());
    Result program =
        new Exact(Goal.FAIR)
            .solve(instance, Settings.unlimited(), EnumSet.of(Technique.EDGE_MODEL));
    assertThat(with.bound().orElseThrow().rates())
        .isEqualTo(Checker.rates(instance, with.code(), exact.decoding()).sorted())
        .isEqualTo(program.bound().orElseThrow().rates());
  }
}
