package org.layerbench.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void partChargesItsParentAndGetsNoMoreThanIsLeft() {
    Budget whole = Budget.of(10);
    Budget part = whole.part(4);
    part.spend(4);
    assertThat(part.isSpent()).isTrue();
    assertThat(whole.isSpent()).isFalse();
    assertThat(whole.part(100).left()).isEqualTo(6);
  }

  @Test
  void deadlineCountsOnlyWhereItStoppedSomething() {
    Budget whole = Budget.until(Deadline.after(Duration.ZERO));
    assertThat(whole.part(0).isSpent()).isTrue();
    assertThat(whole.timeLimitReached()).isFalse();
    assertThat(whole.part(1).isSpent()).isTrue();
    assertThat(whole.timeLimitReached()).isTrue();
  }
}
