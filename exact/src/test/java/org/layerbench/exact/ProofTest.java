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

/**
 * Each way to lower an upper bound, tried with no search before it, so that there is room to err.
 */
class ProofTest {
  private static Proof start(Instance instance, Goal goal) {
    return new Proof(
        Network.of(instance), goal, new SolverBudget(Double.MAX_VALUE, Deadline.never()));
  }

  private static Scope reduced(Proof proof, int level) {
    return Scope.reduced(level, new LabelClasses(proof.network, proof.goal.decoding()));
  }

  private static Proof.Subproblem<PathModel> build(Proof proof, Scope scope) {
    return proof
        .build(
            scope.top(),
            Program.MOST_SIZE,
            program -> new PathModel(program, proof.network, proof.goal.decoding(), scope))
        .orElseThrow();
  }

  /** Runs the step on each level before the reduced model, and holds the end to the plain one. */
  private static void assertSound(BiConsumer<Proof, Integer> step) {
    int closedByStep = 0;
    for (int seed = 0; seed < 90; seed++) {
      Instance instance =
          seed % 2 == 0
              ? new RandomNetworks(18, 9, 2.3).generate(seed)
              : new IrregularNetworks(18, false).generate(seed);
      Goal goal = Goal.values()[seed % 3];
      Proof plain = start(instance, goal);
      plain.closeLevels(plain::closePlainly);
      Proof proof = start(instance, goal);
      int[] closed = {0};
      proof.closeLevels(
          level -> {
            step.accept(proof, level);
            if (proof.isAt(level)) {
              proof.solve(
                  build(proof, reduced(proof, level)), Use.CODE_AND_BOUND, Tuning.CLAUSES, 9);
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
        (proof, level) ->
            proof.solve(
                build(proof, reduced(proof, level).nearSource(1 + level % 2)),
                Use.BOUND,
                Tuning.CLAUSES,
                9));
  }

  @Test
  void theBoundFromPairsNeverCutsOffTheOptimum() {
    assertSound((proof, level) -> proof.boundByConflicts(build(proof, reduced(proof, level)), 1));
  }
}
