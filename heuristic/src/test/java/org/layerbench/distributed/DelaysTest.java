package org.layerbench.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layerbench.algorithm.Options;
import org.layerbench.text.BadInputException;

class DelaysTest {
  @Test
  void readsANumberOrARange() {
    assertThat(Delays.from(new Options("a"))).isEqualTo(Delays.UNIT);
    assertThat(Delays.from(new Options("a:delay=5"))).isEqualTo(new Delays(5, 5));
    assertThat(Delays.from(new Options("a:delay=1..10"))).isEqualTo(new Delays(1, 10));
  }

  @Test
  void refusesAllElse() {
    for (String bad : List.of("", "0", "-1", "1.5", "9..2", "1..", "1-10", "99999999999")) {
      assertThatThrownBy(() -> Delays.from(new Options("a:delay=" + bad)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("such as 1..10");
    }
  }

  @Test
  void drawsTheWholeRange() {
    assertThat(IntStream.range(1, 100).map(head -> new Delays(3, 6).between(0, head, 1)).boxed())
        .containsOnly(3, 4, 5, 6);
  }
}
