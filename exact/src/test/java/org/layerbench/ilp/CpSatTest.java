package org.layerbench.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.SatParameters;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layerbench.algorithm.Deadline;
import org.layerbench.ilp.CpSat.Tuning;
import org.layerbench.seed.Seeds;

class CpSatTest {
  private static final int VARIABLES = 10;

  @ParameterizedTest
  @EnumSource
  void noTuningPresolvesOrStopsAtAGap(Tuning tuning) {
    NativeLibrary.load();
    SatParameters.Builder parameters = CpSat.tune(SatParameters.newBuilder(), tuning);
    assertThat(parameters.getCpModelPresolve()).isFalse();
    assertThat(parameters.getAbsoluteGapLimit()).isZero();
    assertThat(parameters.getRelativeGapLimit()).isZero();
  }

  /** Knapsacks that must reach some value, which about half of them cannot. */
  @ParameterizedTest
  @EnumSource
  void answersAgreeWithTryingEveryAssignment(Tuning tuning) {
    int infeasible = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = Seeds.random(seed);
      int[] weights = random.ints(VARIABLES, 1, 20).toArray();
      int[] values = random.ints(VARIABLES, 1, 20).toArray();
      int best =
          IntStream.range(0, 1 << VARIABLES)
              .filter(set -> total(weights, set) <= 40)
              .map(set -> total(values, set))
              .max()
              .orElseThrow();
      int least = best - 2 + random.nextInt(6);
      Program program = Program.toSolve(Deadline.never(), Program.MOST_SIZE);
      IntStream.range(0, VARIABLES).forEach(it -> program.bool(() -> ""));
      program.atMost(sum(weights), 40);
      program.atLeast(sum(values), least);
      program.reward(1, sum(values));
      int expected = best < least ? 0 : best;
      Answer answer = CpSat.solve(program, tuning, 10, Deadline.never());
      assertThat(answer.finished()).isTrue();
      assertThat(answer.bound()).isEqualTo(answer.objective()).isEqualTo(expected);
      for (double work : new double[] {0, 1e-6, 1e-5}) {
        assertThat(CpSat.solve(program, tuning, work, Deadline.never()).bound())
            .isGreaterThanOrEqualTo(expected);
      }
      infeasible += expected == 0 ? 1 : 0;
    }
    assertThat(infeasible).isBetween(5, 35);
  }

  private static int total(int[] factors, int set) {
    return IntStream.range(0, VARIABLES).map(it -> (set >> it & 1) * factors[it]).sum();
  }

  private static Sum sum(int[] factors) {
    var sum = new Sum();
    IntStream.range(0, VARIABLES).forEach(it -> sum.plus(factors[it], it));
    return sum;
  }
}
