package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;

/**
 * Our end of a process that answers each line of its input with a line of its output: an {@link
 * OutsideWorker} or a {@link PluginHost}. It serves one run at a time.
 *
 * <p>The pipes are used by a thread of their own, because a read or a write cannot be interrupted.
 */
final class WorkerProcess implements AutoCloseable {
  /** How long a process that has closed its output gets to exit. */
  private static final long EXIT_MILLIS = 500;

  /** What a pipe holds. More can be read only from a process that is still writing. */
  private static final int MAX_UNREAD_CHARS = 1 << 16;

  private static final long MIN_PAUSE_NANOS = 20_000;
  private static final long MAX_PAUSE_NANOS = 5_000_000;

  private final Predicate<String> isReply;
  private final ErrorLog log;
  private final ProcessTree tree;
  private final LimitedInput bytes;
  private final BufferedReader lines;
  private final ExecutorService pipeThread =
      Executors.newSingleThreadExecutor(
          task -> {
            var thread = new Thread(task, "layerbench-worker");
            thread.setDaemon(true);
            return thread;
          });
  private volatile String otherOutput = "";
  private boolean hasReplied;
  private boolean inputEnded;

  /** What came of a request. */
  sealed interface Outcome {}

  record Replied(String line) implements Outcome {}

  /** The output ended without a reply. The exit code is empty if the process lives on. */
  record Ended(OptionalInt exitCode) implements Outcome {}

  record TimedOut() implements Outcome {}

  /** The request was not sent, because the one before it has had a second reply. */
  record SurplusReply() implements Outcome {}

  /**
   * Starts the process. Its standard error goes to the log, unless the builder sends it elsewhere.
   *
   * @param isReply tells a reply from other lines of output, which are passed over
   */
  WorkerProcess(ProcessBuilder builder, Predicate<String> isReply) {
    this.isReply = isReply;
    try {
      var folder = new TemporaryFolder();
      log = new ErrorLog(folder.file("log"));
      if (builder.redirectError().equals(ProcessBuilder.Redirect.PIPE)) {
        builder.redirectError(log.redirect());
      }
      tree = new ProcessTree(builder, folder);
    } catch (IOException e) {
      throw OutsideAlgorithm.notRun(e);
    }
    bytes = new LimitedInput(tree.process().getInputStream());
    lines = new BufferedReader(new InputStreamReader(bytes, UTF_8));
  }

  /**
   * Sends the request, unless it is empty, and waits for the reply.
   *
   * @param whileWaiting is called some times a second
   * @throws RunFailedException if the process writes too much, or this thread is interrupted
   */
  Outcome exchange(String request, Deadline killDeadline, Runnable whileWaiting) {
    otherOutput = "";
    Future<Outcome> roundTrip = pipeThread.submit(() -> sendAndReceive(request));
    while (true) {
      try {
        Outcome outcome =
            roundTrip.get(OutsideAlgorithm.pollNanos(killDeadline), TimeUnit.NANOSECONDS);
        hasReplied |= outcome instanceof Replied;
        return outcome;
      } catch (TimeoutException e) {
        if (killDeadline.passed()) {
          return new TimedOut();
        }
        watch();
        whileWaiting.run();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RunFailedException known
            ? known
            : new RunFailedException("its output could not be read: " + e.getCause(), e);
      } catch (InterruptedException e) {
        throw OutsideAlgorithm.interrupted(e);
      }
    }
  }

  private void watch() {
    if (OutsideAlgorithm.isTooLong(log.file())) {
      throw OutsideAlgorithm.tooLong();
    }
    if (tree.process().isAlive()) {
      tree.noteDescendants();
    } else {
      // A child that it left behind would hold the pipe open.
      tree.kill();
    }
  }

  private Outcome sendAndReceive(String request) throws IOException, InterruptedException {
    bytes.count = 0;
    // Only a process that reads again has printed all that it will for the run before.
    int opening = hasReplied ? Math.min(1, request.length()) : 0;
    if (hasReplied) {
      send(request.substring(0, opening));
      if (outputUntilItReads().lines().anyMatch(isReply)) {
        return new SurplusReply();
      }
      log.clear();
    }
    if (!request.isEmpty()) {
      send(request.substring(opening) + "\n");
    }
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (isReply.test(line)) {
        return new Replied(line);
      }
      otherOutput = line.isBlank() ? otherOutput : line;
    }
    Process process = tree.process();
    return new Ended(
        process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS)
            ? OptionalInt.of(process.exitValue())
            : OptionalInt.empty());
  }

  private void send(String text) {
    try {
      OutputStream out = tree.process().getOutputStream();
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException noLongerReading) {
      // The output and the exit code say why.
    }
  }

  private String outputUntilItReads() throws IOException {
    var output = new StringBuilder();
    boolean busy = true;
    for (long pause = MIN_PAUSE_NANOS; busy; pause = Math.min(2 * pause, MAX_PAUSE_NANOS)) {
      busy = tree.hasUnreadInput();
      int before = output.length();
      while (output.length() - before < MAX_UNREAD_CHARS && lines.ready()) {
        output.append((char) lines.read());
      }
      if (busy) {
        LockSupport.parkNanos(pause);
      }
    }
    return output.toString();
  }

  /**
   * The last line before the reply, or in place of it, that was not blank; "" if there was none.
   */
  String otherOutput() {
    return otherOutput;
  }

  /** Its standard error since the last request, to follow an error message. */
  String errorExcerpt() {
    return log.excerpt();
  }

  boolean hasReplied() {
    return hasReplied;
  }

  /** Tells the process that no more requests follow. */
  void endInput() {
    if (!inputEnded) {
      inputEnded = true;
      tree.endInput();
    }
  }

  boolean inputEnded() {
    return inputEnded;
  }

  boolean takesRequests() {
    return !inputEnded && tree.process().isAlive();
  }

  /** Gives up the pipes, and leaves the processes to the caller to close. */
  ProcessTree release() {
    pipeThread.shutdown();
    return tree;
  }

  @Override
  public void close() {
    release().close();
    endInput();
  }

  /** Counts the bytes of one run, so that a line without end cannot fill the memory. */
  private static final class LimitedInput extends FilterInputStream {
    long count;

    LimitedInput(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(0, read);
      if (count > OutsideAlgorithm.MAX_OUTPUT_BYTES) {
        throw OutsideAlgorithm.tooLong();
      }
      return read;
    }
  }
}
