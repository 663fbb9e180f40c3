package org.layerbench.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.layerbench.algorithm.Deadline;
import org.layerbench.algorithm.RunFailedException;

/**
 * A command, a worker or a jar's JVM, from its start to its end. Its processes and its temporary
 * folder are removed together, on closing and when Layerbench exits.
 *
 * <p>One thread reads all its output and another writes its input, so neither side waits on a full
 * pipe. A run only waits in {@link #await}, which has a deadline.
 */
final class RunningProgram implements AutoCloseable {
  /** How long a process gets to finish: after its time limit, a signal, or the end of its input. */
  static final Duration GRACE = Duration.ofMillis(500);

  private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

  /** The most that one run may write to one stream or file. */
  private static final int MAX_BYTES = 64 << 20;

  private static final Set<RunningProgram> OPEN = ConcurrentHashMap.newKeySet();
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "layerbench-pipe");
            thread.setDaemon(true);
            return thread;
          });

  /** Guarded by {@link #OPEN}. */
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(RunningProgram::closeAll));
  }

  final Path folder;
  final ErrorLog errors;
  final ProcessTree tree;

  /** It ignores a program that no longer reads: the output and the exit code then say why. */
  private final PrintStream input;

  private final AtomicLong bytesOfRun = new AtomicLong();
  private CompletableFuture<?> written = CompletableFuture.completedFuture(null);
  private Future<Boolean> read = CompletableFuture.completedFuture(false);

  /** Says what to start, and may put files for it in the folder. */
  interface Setup {
    ProcessBuilder prepare(Path folder) throws IOException;
  }

  /** Reads the output to its end. */
  interface Reading {
    void readAll(InputStream output) throws IOException;
  }

  /** Something to wait for, in the manner of {@link Process#waitFor(long, TimeUnit)}. */
  interface Event {
    boolean happensWithin(long time, TimeUnit unit) throws InterruptedException;
  }

  /** Starts it. Its standard error goes to {@link #errors}, unless the setup sends it elsewhere. */
  RunningProgram(Setup setup) throws IOException {
    folder = Files.createTempDirectory("layerbench-run").toAbsolutePath();
    errors = new ErrorLog(folder.resolve("log").toFile());
    try {
      ProcessBuilder builder = setup.prepare(folder);
      Path scratch = Files.createDirectory(folder.resolve("scratch"));
      builder.environment().put("LAYERBENCH_SCRATCH", scratch.toString());
      // What Python holds in its buffer would never reach us from a worker, or a killed program.
      builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
      if (builder.redirectError().equals(ProcessBuilder.Redirect.PIPE)) {
        builder.redirectError(ProcessBuilder.Redirect.appendTo(errors.file()));
      }
      synchronized (OPEN) {
        if (exiting) {
          throw new IOException("Layerbench is exiting");
        }
        tree = new ProcessTree(builder);
        input = new PrintStream(tree.root.getOutputStream(), true, UTF_8);
        OPEN.add(this);
      }
    } catch (IOException | RuntimeException e) {
      delete(folder.toFile());
      throw e;
    }
  }

  /** Starts the thread that reads. Call it once. */
  void readOutput(Reading reading) {
    read = THREADS.submit(() -> readNow(tree.root.getInputStream(), reading));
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

  /** Fails the run if the output could not be read. */
  private boolean outputEnds(long time, TimeUnit unit) throws InterruptedException {
    try {
      return read.get(time, unit);
    } catch (TimeoutException stillOpen) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RunFailedException known
          ? known
          : new RunFailedException("its output could not be read: " + e.getCause(), e);
    }
  }

  /** Writes the line in one piece. */
  void write(String line) {
    afterWrites(() -> input.writeBytes((line + "\n").getBytes(UTF_8)));
  }

  private synchronized void afterWrites(Runnable step) {
    written = written.thenRunAsync(step, THREADS);
  }

  /** Forgets what earlier runs have written. */
  void beginNextRun() {
    bytesOfRun.set(0);
    errors.clear();
  }

  /** Whether the event happens within the time. Fails the run if too much is written meanwhile. */
  boolean await(Duration atMost, Event event) {
    Deadline deadline = Deadline.after(atMost);
    try {
      do {
        long pause = Math.min(POLL_INTERVAL.toNanos(), deadline.remaining().toNanos());
        boolean happened = event.happensWithin(pause, NANOSECONDS);
        requireWithinLimit(errors.file().length());
        if (happened) {
          return true;
        }
        outputEnds(0, NANOSECONDS);
        tree.noteDescendants();
      } while (!deadline.passed());
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("it was interrupted.", e);
    }
  }

  /** Reads the last of the output. A filter such as tee gets a moment, and is then killed. */
  void finishOutput() {
    if (!await(POLL_INTERVAL, this::outputEnds)) {
      tree.kill();
      await(GRACE, this::outputEnds);
    }
  }

  static void requireWithinLimit(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new RunFailedException(
          "it wrote past the output limit of " + (MAX_BYTES >> 20) + " MiB, and was ended.");
    }
  }

  /** The cause of a failure, if the process has exited with a code other than 0. */
  Optional<String> exitFault() {
    return tree.root.isAlive() || tree.root.exitValue() == 0
        ? Optional.empty()
        : Optional.of("it exited with code " + tree.root.exitValue() + ".");
  }

  private static void closeAll() {
    synchronized (OPEN) {
      exiting = true;
    }
    closeAfterInput(List.copyOf(OPEN));
  }

  /** Ends each program's input, and gives them a moment to exit by themselves before closing. */
  static void closeAfterInput(List<RunningProgram> programs) {
    programs.forEach(program -> program.afterWrites(program.input::close));
    Deadline deadline = Deadline.after(GRACE);
    for (RunningProgram program : programs) {
      try (program) {
        program.tree.root.waitFor(deadline.remaining().toNanos(), NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    tree.kill();
    delete(folder.toFile());
    OPEN.remove(this);
  }

  /** A symbolic link is not followed. What cannot be deleted is left to the system's cleaning. */
  private static void delete(File file) {
    File[] inside = file.delete() || Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (inside != null) {
      List.of(inside).forEach(RunningProgram::delete);
      file.delete();
    }
  }
}
