package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.layerbench.algorithm.RunFailedException;

/**
 * The input and output of a process. One thread reads all its output and another writes its input,
 * so neither side waits on a full pipe, and no method here blocks for long.
 */
final class Pipes {
  /** The most that one run may write to one stream or file. */
  private static final int MAX_BYTES = 64 << 20;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "layerbench-pipe");
            thread.setDaemon(true);
            return thread;
          });

  private final Process process;
  private final AtomicLong bytesOfRun = new AtomicLong();
  private CompletableFuture<?> written = CompletableFuture.completedFuture(null);
  private Future<Boolean> read = CompletableFuture.completedFuture(false);

  Pipes(Process process) {
    this.process = process;
  }

  /** Reads the output to its end. */
  interface Reading {
    void readAll(InputStream output) throws IOException;
  }

  /** Starts the thread that reads. Call it once. */
  void readOutput(Reading reading) {
    read = THREADS.submit(() -> readNow(process.getInputStream(), reading));
  }

  private boolean readNow(InputStream output, Reading reading) throws IOException {
    // Java needs this lock to close the pipe when the process exits. Its children may write on.
    synchronized (output) {
      reading.readAll(
          new FilterInputStream(output) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
              int count = super.read(buffer, offset, length);
              requireWithinLimit(bytesOfRun.addAndGet(Math.max(0, count)));
              return count;
            }
          });
    }
    return true;
  }

  /** Whether the output ends within the time. Fails the run if it could not be read. */
  boolean awaitOutput(Duration atMost) throws InterruptedException {
    try {
      return read.get(atMost.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException stillOpen) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RunFailedException known
          ? known
          : new RunFailedException("its output could not be read: " + e.getCause(), e);
    }
  }

  /** Writes the text in one piece, after any that was given before, and perhaps ends the input. */
  synchronized void write(String text, boolean isLast) {
    written = written.thenRunAsync(() -> writeNow(text.getBytes(UTF_8), isLast), THREADS);
  }

  private void writeNow(byte[] bytes, boolean isLast) {
    OutputStream input = process.getOutputStream();
    try {
      input.write(bytes);
      input.flush();
      if (isLast) {
        input.close();
      }
    } catch (IOException noLongerReading) {
      // The output and the exit code say why.
    }
  }

  /** Begins the count of bytes for a new run. */
  void resetCount() {
    bytesOfRun.set(0);
  }

  static void requireWithinLimit(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new RunFailedException(
          "it wrote past the output limit of " + (MAX_BYTES >> 20) + " MiB, and was ended.");
    }
  }
}
