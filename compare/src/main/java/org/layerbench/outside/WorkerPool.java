package org.layerbench.outside;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The processes of one worker or jar. One is started only when all others are busy, so there are
 * never more than jobs. Thread-safe.
 */
final class WorkerPool implements AutoCloseable {
  private final Supplier<WorkerProcess> starter;
  private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();

  WorkerPool(Supplier<WorkerProcess> starter) {
    this.starter = starter;
  }

  /**
   * Lends a process to one run. It is killed if the run throws, and otherwise kept for the next.
   */
  <T> T lend(Function<WorkerProcess, T> run) {
    WorkerProcess process = take();
    boolean keep = false;
    try {
      T result = run.apply(process);
      keep = process.takesRequests();
      return result;
    } finally {
      if (keep) {
        idle.add(process);
      } else {
        process.close();
      }
    }
  }

  private WorkerProcess take() {
    for (WorkerProcess process = idle.poll(); process != null; process = idle.poll()) {
      if (process.takesRequests()) {
        return process;
      }
      process.close();
    }
    return starter.get();
  }

  /** Ends the processes that are waiting for a run. */
  @Override
  public void close() {
    ProcessTree.closeAfterInput(
        Stream.generate(idle::poll)
            .takeWhile(Objects::nonNull)
            .map(WorkerProcess::release)
            .toList());
  }
}
