package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layerbench.algorithm.Bound;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Result;
import org.layerbench.algorithm.Settings;
import org.layerbench.code.Checker;
import org.layerbench.code.Decoding;
import org.layerbench.code.Rates;
import org.layerbench.crosscheck.SeparatingNetworks;
import org.layerbench.fixture.CyclicNetworks;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Edge;
import org.layerbench.network.Instance;
import org.layerbench.network.Layers;

/** Techniques with nothing beside them, so that they have room to err. */
class TechniqueTest {
  private static Instance network(int seed) {
    return switch (seed % 6) {
      case 0 -> new RandomNetworks(18, 9, 2.3).generate(seed);
      case 1 -> new IrregularNetworks(18, false).generate(seed);
      case 2 -> new IrregularNetworks(10, true).generate(seed);
      case 3 -> new CyclicNetworks(new IrregularNetworks(12, false)).generate(seed);
      case 4 -> SeparatingNetworks.generate(seed / 6);
      default -> new SizedNetworks(new RandomNetworks(10, 5, 1.8), 1, 4, List.of()).generate(seed);
    };
  }

  private static Result solve(
      OptimumKind problem, Instance instance, double work, Technique... techniques) {
    return new ExactRun(problem, false, false, work, Set.of(techniques))
        .solve(instance, Settings.unlimited());
  }

  @ParameterizedTest
  @CsvSource({"CUT_GENERATION, 150", "INTEGER_PROGRAM, 75"})
  void aCompleteTechniqueClosesAlone(Technique technique, int networks) {
    int solved = 0;
    for (int seed = 0; seed < networks; seed++) {
      Instance instance = network(seed);
      Goal goal = Goal.values()[seed / 6 % 3];
      if (goal == Goal.DECODING && instance.hasCycles()) {
        continue;
      }
      OptimumKind problem = goal.problem();
      Result plain = new Exact(goal, true, Double.MAX_VALUE).solve(instance, Settings.unlimited());
      Result result = solve(problem, instance, Double.MAX_VALUE, technique);
      Rates optimum = plain.bound().orElseThrow().rates();
      Rates found = Checker.rates(instance, result.code(), problem.decoding());
      for (Rates rates : List.of(found, result.bound().orElseThrow().rates())) {
        assertThat(problem.objective().compare(rates, optimum))
            .as("%s, %s", goal, instance)
            .isZero();
      }
      solved += result.counters().get(Result.SOLVER_WORK) > 0 ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(networks / 5);
  }

  /** Beside the tree search, it only lowers bounds, which must stay above the optimum. */
  @ParameterizedTest
  @CsvSource({"ROUTING", "INTRA_LAYER"})
  void theWiderClassNeverCutsTheOptimumOff(OptimumKind problem) {
    int closed = 0;
    for (int seed = 0; seed < 80; seed++) {
      Instance instance = SeparatingNetworks.generate(seed);
      Rates optimum =
          solve(problem, instance, 10, Technique.CUT_GENERATION).bound().orElseThrow().rates();
      Bound bound =
          solve(problem, instance, 1, Technique.WIDER_CLASS, Technique.TREE_SEARCH)
              .bound()
              .orElseThrow();
      assertThat(bound.rates().compareFairness(optimum)).as("%s", instance).isNotNegative();
      closed += bound.proof() == Bound.Proof.SOLVER && bound.rates().equals(optimum) ? 1 : 0;
    }
    assertThat(closed).isGreaterThan(10);
  }

  /** Clauses alone would take exponential time to count these receivers. */
  @Test
  void theConflictGraphClosesACoverNetwork() {
    Instance instance = ExactTest.coverNetwork(70, 210, 0);
    Result with =
        solve(
            OptimumKind.ACROSS_LAYERS,
            instance,
            1,
            Technique.CONFLICT_GRAPH,
            Technique.ROUTE_SEARCH);
    Result program =
        solve(OptimumKind.ACROSS_LAYERS, instance, Double.MAX_VALUE, Technique.INTEGER_PROGRAM);
    assertThat(with.counters()).containsEntry("closedByConflictGraph", 1L);
    assertThat(with.bound().orElseThrow().rates())
        .isEqualTo(Checker.rates(instance, with.code(), Decoding.RECEIVERS_ONLY).sorted())
        .isEqualTo(program.bound().orElseThrow().rates());
  }

  /** The example of docs/model.md, with long chains of wide edges in place of two links. */
  @Test
  void theIntegerProgramClosesALevelThatIsTooLargeForTheMaster() {
    int units = 500;
    List<Edge> edges = new ArrayList<>();
    for (String side : List.of("a", "b")) {
      String tail = "s";
      for (int i = 0; i < 300; i++) {
        edges.add(new Edge(tail, side + i, units));
        tail = side + i;
      }
      edges.addAll(List.of(new Edge(tail, side, units), new Edge(tail, "t", units)));
    }
    Instance instance =
        new Instance("wide", "s", List.of("a", "b", "t"), edges)
            .withLayers(Layers.withRates(List.of(units, units)));
    Result result =
        solve(
            OptimumKind.ACROSS_LAYERS,
            instance,
            9,
            Technique.CUT_GENERATION,
            Technique.INTEGER_PROGRAM);
    assertThat(result.counters()).containsEntry("closedByIntegerProgram", 1L);
    assertThat(result.bound().orElseThrow().rates()).isEqualTo(Rates.of(1, 1, 1));
  }
}
