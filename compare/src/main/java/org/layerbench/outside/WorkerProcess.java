package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;

/**
 * Our end of a process that answers each line of its input with a line of its output: an {@link
 * OutsideWorker} or a {@link PluginHost}. It serves one run at a time, and none after a failure.
 */
final class WorkerProcess {
  private final ProcessTree tree;

  /** The replies, and then an empty one when the output has ended. */
  private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

  private volatile Predicate<String> isReply = line -> false;
  private volatile String lastLog = "";
  private boolean hasReplied;
  private boolean hasServed;

  WorkerProcess(ProcessBuilder builder) {
    try {
      tree = new ProcessTree(builder, new TemporaryFolder());
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    }
  }

  ProcessTree tree() {
    return tree;
  }

  boolean hasReplied() {
    return hasReplied;
  }

  /** Whether it has been sent a request. */
  boolean hasServed() {
    return hasServed;
  }

  /**
   * Sends the request, unless it is empty, and waits for the reply until the limit and the grace
   * have passed.
   *
   * @param isReply is shown each line of output until the next request, on the thread that reads
   *     them. It accepts at most one. The others are log.
   */
  String exchange(String request, Predicate<String> isReply, Duration limit) {
    this.isReply = isReply;
    lastLog = "";
    try {
      if (hasReplied) {
        tree.pipes().resetCount();
        tree.errors().clear();
      } else {
        tree.pipes().readOutput(this::readLines);
      }
      if (!request.isEmpty()) {
        tree.pipes().write(request + "\n", false);
        hasServed = true;
      }
      String reply = await(Deadline.after(limit.plus(ProcessTree.GRACE)));
      hasReplied = true;
      return reply;
    } catch (RunFailedException e) {
      throw new RunFailedException(e.getMessage() + tree.errors().excerpt(lastLog), e);
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    } catch (InterruptedException e) {
      throw OutsideAlgorithm.interrupted(e);
    }
  }

  private String await(Deadline deadline) throws InterruptedException {
    Optional<String> reply;
    while ((reply = replies.poll(ProcessTree.pause(deadline), TimeUnit.NANOSECONDS)) == null) {
      if (deadline.passed()) {
        throw new RunFailedException(OutsideAlgorithm.TOO_SLOW);
      }
      tree.watch();
      if (!tree.process().isAlive()) {
        // A child that it left behind would hold the pipe open.
        tree.kill();
      }
    }
    if (reply.isPresent()) {
      return reply.get();
    }
    tree.pipes().awaitOutput(ProcessTree.GRACE);
    tree.process().waitFor(ProcessTree.GRACE.toNanos(), TimeUnit.NANOSECONDS);
    throw new RunFailedException(tree.exitFault().orElse("it ended, and wrote no solution."));
  }

  private void readLines(InputStream output) throws IOException {
    try (var lines = new BufferedReader(new InputStreamReader(output, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (isReply.test(line)) {
          replies.add(Optional.of(line));
        } else if (!line.isBlank()) {
          lastLog = line;
        }
      }
    } finally {
      replies.add(Optional.empty());
    }
  }
}
