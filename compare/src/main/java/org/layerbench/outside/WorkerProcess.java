package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.layerbench.outside.RunningProgram.GRACE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.layerbench.algorithm.RunFailedException;

/**
 * Our end of a process that answers each line of its input with a line of its output: an {@link
 * OutsideWorker} or a {@link PluginHost}. It serves one run at a time, and none after a failure.
 */
final class WorkerProcess {
  final RunningProgram program;

  /** Gets a permit for each reply, and one at the end of the output. */
  private final Semaphore replyOrEnd = new Semaphore(0);

  private volatile Predicate<String> isReply = line -> false;
  private volatile String reply = "";
  private volatile String lastLog = "";
  private boolean hasReplied;
  private boolean hasServed;

  WorkerProcess(RunningProgram.Setup setup) {
    try {
      program = new RunningProgram(setup);
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    }
  }

  /** Whether it has been asked for a run. The empty request, which greets a host, is none. */
  boolean hasServed() {
    return hasServed;
  }

  boolean hasReplied() {
    return hasReplied;
  }

  /**
   * Sends the request, and waits for the reply until the limit and the grace have passed.
   *
   * @param isReply is shown each line of output until the next request, on the thread that reads
   *     them. It accepts at most one. The others are log.
   */
  String exchange(String request, Predicate<String> isReply, Duration limit) {
    reply = "";
    lastLog = "";
    this.isReply = isReply;
    if (hasReplied) {
      program.beginNextRun();
    } else {
      program.readOutput(this::readLines);
    }
    program.write(request);
    hasServed |= !request.isEmpty();
    try {
      awaitReply(limit.plus(GRACE));
    } catch (RunFailedException e) {
      throw new RunFailedException(e.getMessage() + program.errors.excerpt(lastLog), e);
    }
    hasReplied = true;
    return reply;
  }

  private void awaitReply(Duration limit) {
    Process root = program.tree.root;
    if (!program.await(
        limit, (time, unit) -> replyOrEnd.tryAcquire(time, unit) || !root.isAlive())) {
      throw new RunFailedException(OutsideAlgorithm.TOO_SLOW);
    }
    if (reply.isEmpty()) {
      program.await(GRACE, root::waitFor);
      program.finishOutput();
      if (reply.isEmpty()) {
        throw new RunFailedException(
            program.exitFault().orElse("it ended, and wrote no solution."));
      }
    }
  }

  private void readLines(InputStream output) throws IOException {
    try (var lines = new BufferedReader(new InputStreamReader(output, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (isReply.test(line)) {
          reply = line;
          replyOrEnd.release();
        } else if (!line.isBlank()) {
          lastLog = line;
        }
      }
    } finally {
      replyOrEnd.release();
    }
  }
}
