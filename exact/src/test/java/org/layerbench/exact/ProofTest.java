package org.layerbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Deadline;
import org.layerbench.code.Rates;
import org.layerbench.exact.Proof.Use;
import org.layerbench.generate.IrregularNetworks;
import org.layerbench.generate.RandomNetworks;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.ilp.Program;
import org.layerbench.network.Instance;
import org.layerbench.network.Network;

/** Each way to lower a ceiling, tried with no search before it, so that there is room to err. */
class ProofTest {
  private static Proof start(Instance instance, Goal goal) {
    return new Proof(
        Network.of(instance), goal, new SolverBudget(Double.MAX_VALUE, Deadline.never()));
  }

  private static Scope reduced(Proof proof, int rung) {
    return Scope.reduced(rung, new LabelClasses(proof.network, proof.goal.decoding()));
  }

  private static Proof.Question<PathModel> pose(Proof proof, Scope scope) {
    return proof
        .pose(
            scope.top(),
            Program.MOST_SIZE,
            program -> new PathModel(program, proof.network, proof.goal.decoding(), scope))
        .orElseThrow();
  }

  /** Runs the step on each rung before the reduced model, and holds the end to the plain one. */
  private static void assertSound(BiConsumer<Proof, Integer> step) {
    int closedByStep = 0;
    for (int seed = 0; seed < 90; seed++) {
      Instance instance =
          seed % 2 == 0
              ? new RandomNetworks(18, 9, 2.3).generate(seed)
              : new IrregularNetworks(18, false).generate(seed);
      Goal goal = Goal.values()[seed % 3];
      Proof plain = start(instance, goal);
      plain.climb(plain::closePlainly);
      Proof proof = start(instance, goal);
      int[] closed = {0};
      proof.climb(
          rung -> {
            step.accept(proof, rung);
            if (proof.isAt(rung)) {
              proof.settle(
                  pose(proof, reduced(proof, rung)), Use.CODE_AND_BOUND, Tuning.CLAUSES, 9);
            } else {
              closed[0]++;
            }
          });
      closedByStep += closed[0];
      for (Rates rates : new Rates[] {proof.bound(), proof.incumbent.rates()}) {
        assertThat(goal.objective().compare(rates, plain.bound())).as("%s", instance).isZero();
      }
    }
    assertThat(closedByStep).isPositive();
  }

  @Test
  void aRelaxationNearTheSourceNeverCutsOffTheOptimum() {
    assertSound(
        (proof, rung) ->
            proof.settle(
                pose(proof, reduced(proof, rung).nearSource(1 + rung % 2)),
                Use.BOUND,
                Tuning.CLAUSES,
                9));
  }

  @Test
  void theBoundFromPairsNeverCutsOffTheOptimum() {
    assertSound((proof, rung) -> proof.boundByPairs(pose(proof, reduced(proof, rung)), 1));
  }
}
