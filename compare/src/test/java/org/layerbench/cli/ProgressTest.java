package org.layerbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String shown(boolean terminal, int steps, Duration each) {
    var err = new StringWriter();
    var clock = new AtomicLong();
    try (var progress = new Progress(new PrintWriter(err), steps, terminal, clock::get)) {
      for (int i = 0; i < steps; i++) {
        clock.addAndGet(each.toNanos());
        progress.step();
      }
    }
    return err.toString();
  }

  @Test
  void aShortCommandLogsNothing() {
    assertThat(shown(false, 900, Duration.ofMillis(10))).isEmpty();
  }

  @Test
  void aLongOneLogsTheTimeLeftNowAndThen() {
    assertThat(shown(false, 4000, Duration.ofSeconds(1)).lines())
        .startsWith("progress: 10/4000, 1:06:30 left")
        .hasSizeBetween(15, 30);
  }

  @Test
  void workOfUnknownLengthLogsItsStepsAndText() {
    var err = new StringWriter();
    var clock = new AtomicLong();
    try (var progress = new Progress(new PrintWriter(err), Progress.UNKNOWN, false, clock::get)) {
      progress.step("9 nodes");
      clock.addAndGet(Duration.ofSeconds(10).toNanos());
      progress.step("7 nodes");
    }
    assertThat(err.toString().lines()).containsExactly("progress: step 2, 7 nodes");
  }

  @Test
  void aTerminalGetsABarThatIsErasedAtTheEnd() {
    assertThat(shown(true, 2, Duration.ofSeconds(65)))
        .contains("#-", "] 1/2, 1:05 left")
        .doesNotContain("\n")
        .endsWith(" \r");
  }
}
