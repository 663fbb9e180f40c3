package org.layerbench.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  private static void awaitInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  @Test
  void eachTaskRunsOnce() {
    Queue<Long> ran = new ConcurrentLinkedQueue<>();
    assertThat(Workers.run(4, 500, ran::add)).isTrue();
    assertThat(ran.stream().sorted()).isEqualTo(LongStream.range(0, 500).boxed().toList());
  }

  @Test
  void aTaskThatThrowsStopsTheOthers() {
    assertThatThrownBy(
            () ->
                Workers.run(
                    2,
                    100,
                    task -> {
                      if (task == 1) {
                        throw new IllegalStateException("broken");
                      }
                      awaitInterrupt();
                    }))
        .hasMessage("broken");
  }

  @Test
  void anInterruptOfTheCallerReachesTheTasksAndStartsNoMore() {
    Thread caller = Thread.currentThread();
    var started = new AtomicInteger();
    boolean finished =
        Workers.run(
            1,
            100,
            task -> {
              started.incrementAndGet();
              caller.interrupt();
              awaitInterrupt();
            });
    assertThat(finished).isFalse();
    assertThat(started).hasValue(1);
  }
}
