package org.layerbench.ilp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Deadline;

/** The released members of {@link Program} and {@link Sum}. */
class ProgramTest {
  @Test
  void everyKindOfRowReachesTheFile() {
    Program program = Program.toExport();
    int a = program.bool(() -> "a");
    int b = program.bool(() -> "b");
    int n = program.integer(5, () -> "n");
    program.atMost(Sum.of(n).plus(-3, a), 1);
    program.atLeast(new Sum().plus(a).plus(Program.ABSENT).plus(0, n).plus(b), 1);
    program.equal(Sum.of(n).minus(b), 2);
    program.implies(a, b);
    program.fix(a);
    program.atMost(new Sum(), 4);
    program.reward(10_000_000_001L, Sum.of(a).plus(2, n));
    program.reward(1, Sum.of(a));

    assertThat(List.of(program.variableCount(), program.rowCount())).containsExactly(3, 5);
    assertThat(ProgramFormat.LP.write(program, List.of("A remark.")))
        .isEqualTo(
            """
            \\ A remark.
            Maximize
             worth: + 10000000002 a + 20000000002 n
            Subject To
             c0: + 1 n - 3 a <= 1
             c1: + 1 a + 1 b >= 1
             c2: + 1 n - 1 b = 2
             c3: + 1 a - 1 b <= 0
             c4: + 1 a = 1
            Bounds
             0 <= a <= 1
             0 <= b <= 1
             0 <= n <= 5
            Generals
             a
             b
             n
            End
            """);
  }

  @Test
  void buildingIsAbandonedPastTheSize() {
    Program small = Program.toSolve(Deadline.never(), 2);
    int a = small.bool(() -> "a");
    int b = small.bool(() -> "b");
    assertThatExceptionOfType(Program.AbandonedException.class)
        .isThrownBy(() -> small.implies(a, b))
        .matches(e -> !e.outOfTime());

    Program largest = Program.toSolve(Deadline.never(), Long.MAX_VALUE);
    largest.grow(Program.MOST_SIZE);
    assertThatExceptionOfType(Program.AbandonedException.class).isThrownBy(() -> largest.grow(1));

    Program exported = Program.toExport();
    exported.grow(Program.MOST_EXPORTED_SIZE);
    assertThatExceptionOfType(Program.AbandonedException.class).isThrownBy(() -> exported.grow(1));
  }

  @Test
  void buildingIsAbandonedPastTheDeadline() {
    Program late = Program.toSolve(Deadline.after(Duration.ZERO), Program.MOST_SIZE);
    assertThatExceptionOfType(Program.AbandonedException.class)
        .isThrownBy(() -> late.grow(100_000))
        .matches(Program.AbandonedException::outOfTime);
  }
}
