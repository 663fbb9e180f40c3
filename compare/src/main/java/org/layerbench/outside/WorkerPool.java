package org.layerbench.outside;

import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.layerbench.algorithm.RunFailedException;

/**
 * The processes of one worker or jar. One is started only when all others are busy, so there are
 * never more than jobs. Thread-safe.
 */
final class WorkerPool implements AutoCloseable {
  private final RunningProgram.Setup setup;
  private final Consumer<String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();
  private volatile boolean reuses = true;

  WorkerPool(RunningProgram.Setup setup, Consumer<String> warnings) {
    this.setup = setup;
    this.warnings = warnings;
  }

  /**
   * Lends a process to a run. If the run fails on one that has served before, the earlier run may
   * be to blame, so it is tried once more on a new one.
   */
  <T> T run(String name, Function<WorkerProcess, T> run) {
    WorkerProcess process = idle.poll();
    if (process != null && !reuses) {
      process.program.close();
    } else if (process != null) {
      boolean hasServed = process.hasServed();
      try {
        return lend(process, run);
      } catch (RunFailedException e) {
        if (!hasServed || Thread.currentThread().isInterrupted()) {
          throw e;
        }
        warnOnce(
            "again",
            "%s failed after an earlier run, so a new worker was started to try again. The first such fault: %s"
                .formatted(name, e.getMessage()));
      }
    }
    return lend(new WorkerProcess(setup), run);
  }

  /** The process is killed if the run throws, and otherwise kept for the next. */
  private <T> T lend(WorkerProcess process, Function<WorkerProcess, T> run) {
    try {
      T result = run.apply(process);
      idle.add(process);
      return result;
    } catch (RuntimeException | Error e) {
      process.program.close();
      throw e;
    }
  }

  /** From now on, each run gets a new process. */
  void stopReusing() {
    reuses = false;
  }

  void warnOnce(String kind, String warning) {
    if (warned.add(kind)) {
      warnings.accept(warning);
    }
  }

  /** Ends the processes that are waiting for a run. */
  @Override
  public void close() {
    RunningProgram.closeAfterInput(
        Stream.generate(idle::poll).takeWhile(Objects::nonNull).map(it -> it.program).toList());
  }
}
