package org.layerbench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.OptimumKind;
import org.layerbench.algorithm.Settings;
import org.layerbench.algorithm.Solution;
import org.layerbench.code.Rates;
import org.layerbench.cut.CutSubsolver;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.generate.SizedNetworks;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;
import org.layerbench.primal.RouteSubsolver;
import org.layerbench.search.MlSearch;

/** Reserving more time than there is makes a run pause at once, so nothing here is timed. */
class ReservedTimeTest {
  private static final Duration HOUR = Duration.ofHours(1);

  private static Proof proof(Instance instance, double work) {
    var budget = new SolverBudget(work, Deadline.after(HOUR));
    return new Proof(
        Network.of(instance), OptimumKind.ACROSS_LAYERS, budget, Settings.unlimited().seed());
  }

  @Test
  void thePauseFinishesTheSearchOfMlSearch() {
    int paused = 0;
    for (int seed = 0; seed < 6; seed++) {
      var shape = new RandomNetworks(24, 12, 2.6);
      Instance instance =
          (seed % 2 == 0 ? shape : new SizedNetworks(shape, 1, 6, List.of())).generate(seed);
      Proof proof = proof(instance, Double.MAX_VALUE);
      var routes = new RouteSubsolver(proof);
      if (!proof.isClosed()) {
        paused++;
        routes.useReservedTime(proof.subproblem());
      }
      Rates searched = Solution.solve(new MlSearch(), instance, Settings.unlimited()).rates();
      assertThat(proof.rates().compareFairness(searched)).as("%s", instance).isNotNegative();
    }
    assertThat(paused).isGreaterThan(3);
  }

  @Test
  void afterAPauseEverySubsolverBeginsTheLevelAndTheProofGoesOn() {
    Proof proof = proof(new RandomNetworks(80, 40, 3).generate(1), Double.MAX_VALUE);
    List<String> calls = new ArrayList<>();
    Map<String, Subsolver> subsolvers = new LinkedHashMap<>();
    subsolvers.put(
        "Pausing",
        new Subsolver() {
          @Override
          public void begin(Subproblem subproblem) {
            if (calls.isEmpty()) {
              proof.budget().reserve(HOUR);
            }
            calls.add("begin");
          }

          @Override
          public void takeTurn(Subproblem subproblem, double work) {
            calls.add("turn");
          }

          @Override
          public boolean mayClose() {
            return false;
          }

          @Override
          public void useReservedTime(Subproblem subproblem) {
            calls.add("reserved");
          }
        });
    subsolvers.put("Cuts", new CutSubsolver(proof));
    new Prover(proof, subsolvers).run();
    assertThat(calls).startsWith("begin", "reserved", "begin", "turn");
    assertThat(proof.isClosed()).isTrue();
    assertThat(proof.result().timeLimitReached()).isTrue();
  }

  @Test
  void aRunThatIsCutShortFillsInTheHigherLayers() {
    int raised = 0;
    for (int seed = 0; seed < 6; seed++) {
      Proof proof =
          proof(new RandomNetworks(300, 150, RandomNetworks.PAPER_DENSITY).generate(seed), 0.06);
      Map<String, Subsolver> subsolvers = new LinkedHashMap<>();
      subsolvers.put("Cuts", new CutSubsolver(proof));
      subsolvers.put("Routes", new RouteSubsolver(proof));
      var prover = new Prover(proof, subsolvers);
      prover.run();
      Rates before = proof.rates();
      prover.finish();
      assertThat(proof.rates().compareFairness(before)).isNotNegative();
      assertThat(proof.result().timeLimitReached()).isFalse();
      raised += proof.rates().total() > before.total() + 10 ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(1);
  }

  @Test
  void aLevelThatHasJustOpenedIsFilledIn() {
    Proof proof =
        proof(
            new RandomNetworks(600, 300, RandomNetworks.PAPER_DENSITY).generate(5),
            Double.MAX_VALUE);
    var routes = new RouteSubsolver(proof);
    var prover = new Prover(proof, Map.of("Cuts", new CutSubsolver(proof)));
    while (proof.openLevel() == 2) {
      prover.round();
    }
    Rates before = proof.rates();
    assertThat(before.countAtLeast(3)).isLessThan(30);

    routes.finish();

    assertThat(proof.rates().countAtLeast(2)).isEqualTo(before.countAtLeast(2));
    assertThat(proof.rates().countAtLeast(3)).isGreaterThan(150);
  }
}
